#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>

#include <atomic>

#include "harness/tests/devices/testbed.hpp"
#include "rig/system/descriptor.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

/// A printer at the far end of /dev/ttyACM0. Bytes at another speed than its own are lost.
class SerialPrinter {
 public:
  SerialPrinter(const Testbed& bed, FarPrinter& printer) : printer_(printer) {
    bed.add(
        "P: /devices/usb1/1-1/1-1:1.0/tty/ttyACM0\nN: ttyACM0\nS: serial/by-id/usb-Adapter_A1-if00\nE: SUBSYSTEM=tty\n"
        "E: DEVNAME=/dev/ttyACM0\nA: dev=166:0\nL: device=../../../1-1:1.0\n\n"
        "P: /devices/usb1/1-1/1-1:1.0\nE: SUBSYSTEM=usb\n\n"
        "P: /devices/usb1/1-1\nE: SUBSYSTEM=usb\nA: busnum=1\nA: devnum=2\nA: idVendor=1209\nA: idProduct=0002\n"
        "A: serial=A1\nA: product=Adapter\n");
    line_ = umockdev_testbed_get_dev_fd(bed.bed(), "/dev/ttyACM0");
    bed.handle("/dev/ttyACM0", [this](Client* client) { return handle(client); });
    thread_ = std::jthread([this](const std::stop_token& stop) {
      while (!stop.stop_requested()) serve();
    });
  }

  void send(std::string_view bytes) const { std::ignore = write(line_, bytes.data(), bytes.size()); }
  [[nodiscard]] termios mode() const {
    termios own{};
    tcgetattr(line_, &own);
    return own;
  }

  std::atomic<int> signals = TIOCM_DSR | TIOCM_CTS;
  std::atomic<int> bytes_lost = 0;
  /// When these bytes come, it says that it is busy for a while. It counts those that come all the same.
  std::string busy_at;
  std::atomic<bool> by_xoff = false;
  std::atomic<std::size_t> overrun = 0;
  std::atomic<int> times_busy = 0;

 private:
  int handle(Client* client) {
    const gulong request = umockdev_ioctl_client_get_request(client);
    if (request == TIOCMGET) as<int>(argument_of(client, sizeof(int))) = signals;
    if (request == TIOCMBIS) signals |= as<int>(argument_of(client, sizeof(int)));
    if (request == TIOCMBIC) signals &= ~as<int>(argument_of(client, sizeof(int)));
    if (request == TIOCMGET || request == TIOCMBIS || request == TIOCMBIC) return 0;
    int error = 0;
    const int result = umockdev_ioctl_client_execute(client, &error, nullptr);
    return result < 0 ? -error : result;
  }

  [[nodiscard]] bool is_at_own_speed() const {
    const std::map<std::string, speed_t> speeds{
        {"", B19200}, {"19200 8N1", B19200}, {"38400 8N2", B38400}, {"115200 8N1", B115200}};
    const termios own = mode();
    return cfgetospeed(&own) == speeds.at(printer_.port());
  }

  void serve() {
    std::array<char, 4096> block{};
    const bool is_ready = rig::await_ready(line_, POLLIN, rig::Clock::now() + 10ms);
    const ssize_t count = is_ready ? read(line_, block.data(), block.size()) : 0;
    if (count <= 0) return std::this_thread::sleep_for(1ms);
    const std::string_view bytes(block.data(), count);
    // A pseudo-terminal does not keep the speed that bytes were sent at, and after SP the host may have changed it.
    if (!is_at_own_speed() && bytes.find("SP") == std::string_view::npos) {
      bytes_lost += static_cast<int>(count);
      return;
    }
    send(printer_.feed(bytes));
    if (busy_at.empty() || times_busy > 0 || printer_.received().find(busy_at) == std::string::npos) return;
    ++times_busy;
    by_xoff ? send("\x13") : void(signals &= ~TIOCM_DSR);
    std::this_thread::sleep_for(100ms);
    const int before = waiting();
    std::this_thread::sleep_for(400ms);
    overrun = waiting() - before;
    by_xoff ? send("\x11") : void(signals |= TIOCM_DSR);
  }

  [[nodiscard]] int waiting() const {
    int count = 0;
    ioctl(line_, FIONREAD, &count);
    return count;
  }

  FarPrinter& printer_;
  int line_ = -1;
  std::jthread thread_;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(serial_test, Testbed)

BOOST_AUTO_TEST_CASE(the_smoke_suite_runs_through_libserialport_and_sane) {
  FarPrinter printer("epson-tm-t88v", {"underline-ignored"});
  const SerialPrinter port(*this, printer);
  write_rig("epson-tm-t88v", "serial:///dev/serial/by-id/usb-Adapter_A1-if00?baud=19200&flow=rtscts",
            scanner_for(printer));
  BOOST_TEST(exits(run({"run", "--tag", "smoke", "--rig", "rig.yaml", "--allow", "flash,settings", "--out", "o"}), 1));
  const nlohmann::json results = json("o/results.json");
  BOOST_TEST(results["cases"].size() > 20U);
  for (const nlohmann::json& each : results["cases"]) {
    const bool underlines = each["id"] == "escpos/text/underline" || each["id"] == "escpos/own-characters/glyphs";
    BOOST_TEST(each["verdict"] == (underlines ? "fail" : "pass"), each["id"] << text("stdout"));
  }
  BOOST_TEST((port.mode().c_cflag & CRTSCTS) != 0U);
  BOOST_TEST((port.signals & TIOCM_DTR) != 0);
}

BOOST_AUTO_TEST_CASE(the_link_follows_the_printer_to_another_speed_and_leaves_it_at_the_rigs) {
  FarPrinter printer("sato-pv4", {});
  const SerialPrinter port(*this, printer);
  write_suite(
      "  - {id: a, job: ['SP2,N,8,2', ^cp], finally: 'SP4,N,8,1'}\n"
      "  - {id: seven-bits, job: ['SP0,O,7,1', ^cp]}\n"
      "  - {id: b, job: ^cp}\n");
  write_rig("sato-pv4", "serial:///dev/ttyACM0?baud=19200", "allow: [settings]");
  BOOST_TEST(exits(run_rig("o"), 0));
  // A pseudo-terminal cannot have 7 bits, and a printer that had been told to would be out of reach.
  BOOST_TEST(verdicts("o") == "pass skipped pass ", text("stdout"));
  BOOST_TEST(printer.port() == "19200 8N1");
  BOOST_TEST(port.bytes_lost == 0);
  write_rig("sato-pv4", "serial:///dev/ttyACM0?baud=9600", "patience: 1");
  BOOST_TEST(exits(run_rig("wrong-speed"), 3));
  CHECK_CONTAINS(text("stdout"), "did not answer");
}

BOOST_AUTO_TEST_CASE(nothing_is_sent_while_the_printer_holds_dsr_down) {
  FarPrinter printer("epson-tm-t88v", {});
  SerialPrinter port(*this, printer);
  port.busy_at = "MARK";
  write_suite("  - {id: a, frame: false, job: '\"MARK\" 0x00*1500 ESC @ GS I 66'}\n", "escpos");
  write_rig("epson-tm-t88v", "serial:///dev/ttyACM0?baud=19200&flow=dtrdsr");
  BOOST_TEST(exits(run_rig("o"), 0));
  BOOST_TEST(port.times_busy == 1);
  BOOST_TEST(port.overrun == 0U);
  port.signals = 0;
  write_rig("epson-tm-t88v", "serial:///dev/ttyACM0?baud=19200&flow=dtrdsr", "patience: 1");
  BOOST_TEST(exits(run_rig("off"), 3));
  CHECK_CONTAINS(text("stdout"), "took 0 of 3 bytes");
}

BOOST_AUTO_TEST_CASE(xoff_holds_the_job_back_and_is_no_part_of_a_reply) {
  FarPrinter printer("epson-tm-t88v", {});
  SerialPrinter port(*this, printer);
  port.busy_at = "\035ID";  // The last of the questions before the first case.
  port.by_xoff = true;
  write_suite("  - {id: a, job: GS I 66}\n", "escpos");
  write_rig("epson-tm-t88v", "serial:///dev/ttyACM0?baud=19200&flow=xonxoff");
  BOOST_TEST(exits(run_rig("o"), 0));
  BOOST_TEST(port.times_busy == 1);
  BOOST_TEST((port.mode().c_iflag & (IXON | IXOFF | IXANY)) == unsigned{IXON});
  BOOST_TEST(text("o/evidence/bench/0001-s_a/traffic.log").find("< 13") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(doctor_lists_the_port_by_its_lasting_name) {
  FarPrinter printer("sato-pv4", {});
  const SerialPrinter port(*this, printer);
  BOOST_TEST(exits(run({"doctor", "--write-rig", "rig.yaml"}), 0));
  CHECK_CONTAINS(text("stdout"), "serial:///dev/serial/by-id/usb-Adapter_A1-if00?baud=115200");
  BOOST_TEST(exits(run({"run", "--rig", "rig.yaml", "--tag", "smoke", "--dry-run"}), 0));
  BOOST_TEST(printer.received().empty());
}

BOOST_AUTO_TEST_SUITE_END()
