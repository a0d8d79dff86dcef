#include <atomic>

#include "harness/tests/devices/usb_printer.hpp"
#include "harness/tests/doubles/loopback_printer.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

constexpr const char* model = "bixolon-xt5-40";

struct Lab : Testbed {
  [[nodiscard]] std::string reason(const std::string& out) const {
    return json(out + "/results.json")["cases"][0]["reason"];
  }

  FarPrinter printer{model, {"xor-as-or"}};
  UsbPrinter usb{*this, printer, "1-2", "SN 1"};
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(usb_test, Lab)

BOOST_AUTO_TEST_CASE(the_smoke_suite_runs_through_libusb_and_sane) {
  write_rig(model, "usb://1504:008e", scanner_for(printer));
  BOOST_TEST(exits(run({"run", "--tag", "smoke", "--rig", "rig.yaml", "--allow", "flash,settings", "--out", "o"}), 1));
  const nlohmann::json results = json("o/results.json");
  BOOST_TEST(results["cases"].size() > 20U);
  for (const nlohmann::json& each : results["cases"])
    BOOST_TEST(each["verdict"] == (each["id"] == "slcs/shapes/blocks" ? "fail" : "pass"), each["id"] << text("stdout"));
  BOOST_TEST(results["stations"][0]["identity"]["device_id"] == "MFG:BIXOLON ;CMD:BXL_2;MODEL:XT5-40;");
  BOOST_TEST(usb.with_state([](auto& state) { return state.has_driver; }));
}

BOOST_AUTO_TEST_CASE(one_of_two_printers_is_chosen_by_its_serial_number_or_its_port) {
  FarPrinter second_printer(model, {"short-status"});
  add("P: /devices/usb1/1-3\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nN: bus/usb/001/127\nE: "
      "DEVNAME=/dev/bus/usb/001/127\n"
      "A: busnum=1\\n\nA: devnum=127\\n\nA: speed=480\\n\n"
      "H: descriptors=120100020900004009120100000100000001090212000101008032090400000009000000\n");  // A hub.
  const UsbPrinter second(*this, second_printer, "1-3.1", "SN2");
  write_suite("  - {id: a, job: ^cp}\n");
  int runs = 0;
  for (const auto& [address, status] : {std::pair{"usb://1504:008E?serial=SN%201", 0},
                                        {"usb://?serial=SN2", 1},
                                        {"usb://?port=1-3.1", 1},
                                        {"usb://04b8:0202", 3},
                                        {"usb://1504:008e", 3}}) {
    write_rig(model, address, "patience: 1");
    BOOST_TEST(exits(run_rig(std::to_string(++runs)), status));
  }
  CHECK_CONTAINS(reason("4"), "is not attached");
  CHECK_CONTAINS(reason("5"), "name one of usb://1504:008e?serial=SN%201, usb://1504:008e?serial=SN2");
}

BOOST_AUTO_TEST_CASE(the_port_status_shows_that_the_paper_is_out) {
  usb.with_state([](auto& state) { state.port_status = 0x30; });
  write_suite("  - {id: a, job: ^cp}\n");
  write_rig(model, "usb://");
  BOOST_TEST(exits(run_rig("o"), 3));
  CHECK_CONTAINS(reason("o"), "the paper is out");
  write_rig(model, "usb://?status=no");
  BOOST_TEST(exits(run_rig("ignored"), 0));
}

BOOST_AUTO_TEST_CASE(a_stall_is_cleared_and_no_byte_is_sent_twice) {
  usb.with_state([](auto& state) {
    state.mishap = [&state](int endpoint, auto) { return endpoint != 0 && state.transfers % 4 == 0 ? -EPIPE : 0; };
  });
  write_suite("  - {id: a, job: ^cp}\n");
  write_rig(model, "usb://");
  BOOST_TEST(exits(run_rig("o"), 0));
  BOOST_TEST(usb.with_state([](auto& state) { return state.stalls_cleared; }) > 2);
  BOOST_TEST(printer.received().find("^cp") == printer.received().rfind("^cp"));
}

BOOST_AUTO_TEST_CASE(a_pulled_cable_costs_one_case_and_the_run_goes_on_after_the_replug) {
  usb.with_state([](auto& state) {
    state.mishap = [](int, std::string_view bytes) {
      return bytes.find("SD7") == std::string_view::npos ? 0 : -ENODEV;
    };
  });
  write_suite("  - {id: a, job: SD7}\n  - {id: b, job: ^cp}\n");
  write_rig(model, "usb://1504:008e?serial=SN 1");
  const pid_t process = start({"run", "s.yaml", "--rig", "rig.yaml", "--out", "o", "--retries", "0"});
  BOOST_TEST(!await("a health check follows", "stderr").empty());
  usb.unplug();
  std::this_thread::sleep_for(300ms);
  usb.plug();
  BOOST_TEST(wait_for(process) == 3);
  BOOST_TEST(verdicts("o") == "inconclusive pass ", text("stdout"));
  CHECK_CONTAINS(reason("o"), "was unplugged");
}

BOOST_AUTO_TEST_CASE(no_transfer_that_fails_makes_a_verdict) {
  write_suite("  - {id: a, job: ^cp}\n");
  write_rig(model, "usb://", "patience: 1");
  // Reads that find nothing come as often as the clock lets them, so the transfers are counted from each write.
  int runs = 0;
  for (const std::string_view command : {"^cu", "^PI0", "CB"}) {
    for (const int later : {0, 1}) {
      for (const auto& [status, lasting] :
           {std::pair{-EPROTO, false}, {-EPIPE, true}, {-ETIMEDOUT, false}, {-EOVERFLOW, true}}) {
        usb.with_state([&, status = status, lasting = lasting](auto& state) {
          state.mishap = [=, count = -1](int, std::string_view bytes) mutable {
            if (count >= 0 || bytes.starts_with(command)) ++count;
            return count == later || (lasting && count > later) ? status : 0;
          };
        });
        const int outcome = run_rig(std::to_string(++runs));
        BOOST_TEST((outcome == 3 || (outcome == 0 && !lasting)), command << later << status << text("stdout"));
        BOOST_TEST(usb.with_state([](auto& state) { return state.has_driver; }));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(doctor_lists_what_is_attached_and_writes_a_rig_that_works) {
  const LoopbackPrinter on_network(model);
  BOOST_TEST(exits(run({"doctor", "--write-rig", "rig.yaml"}), 0));
  CHECK_CONTAINS(text("stdout"), "usb://1504:008e?serial=SN%201  BIXOLON XT5-40, on port 1-2; model bixolon-xt5-40");
  CHECK_CONTAINS(text("stdout"), "sane://pnm:0");
  BOOST_TEST(text("stdout").find("tcp://") == std::string::npos);
  BOOST_TEST(usb.with_state([](auto& state) { return state.transfers; }) == 0);
  BOOST_TEST(exits(run({"doctor", "--write-rig", "rig.yaml"}), 2));
  write_suite("  - {id: a, job: ^cp}\n");
  BOOST_TEST(exits(run_rig("o"), 0));
  BOOST_TEST(exits(run({"doctor", "--network", "127.0.0.1/32:" + std::to_string(on_network.address().port)}), 0));
  CHECK_CONTAINS(text("stdout"), on_network.address().uri());
  BOOST_TEST(on_network.received().empty());
}

BOOST_AUTO_TEST_SUITE_END()
