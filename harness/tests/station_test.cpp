#include <atomic>
#include <regex>

#include "harness/run/case_run.hpp"
#include "harness/run/estimate.hpp"
#include "harness/run/station/port_changes.hpp"
#include "harness/tests/doubles/loopback_printer.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

constexpr const char* box = "  - {id: box, job: [SW240, 'SL110,0', 'BD50,30,190,60,O', P1]}\n";
constexpr const char* status = "  - {id: status, job: ^cp}\n";

class Hands final : public run::Operator {
 public:
  explicit Hands(std::function<run::Answer(const std::string&)> act) : act_(std::move(act)) {}
  [[nodiscard]] bool offers(const std::string& /*step*/) const override { return true; }
  run::Answer ask(const run::Request& request) override { return act_(request.step); }

 private:
  std::function<run::Answer(const std::string&)> act_;
};

std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

struct Lab {
  reports::RunRecord run(const LoopbackPrinter& printer, const std::string& model, const std::string& text) {
    const run::Station station{"bench", load_model(model), rig::LinkAddress::of(printer.address()), {}, false};
    out = folder / std::to_string(++runs);
    return run::execute(
        {{station}, cases(text, std::string(name_of(station.model.language))), true, out, false, around},
        [](const auto&, const auto&) {});
  }

  TemporaryFolder folder;
  std::filesystem::path out;
  run::Surroundings around{600ms};
  int runs = 0;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(station_test, Lab)

BOOST_AUTO_TEST_CASE(the_log_has_every_byte_with_its_time_and_the_record_has_the_printers_identity) {
  const LoopbackPrinter printer("epson-tm-t88v");
  const reports::RunRecord record = run(printer, "epson-tm-t88v", "  - {id: a, job: GS I 66}\n");
  BOOST_TEST(record.stations[0].identity.text() == "TM-T88V, firmware 1.00, serial number 0000000000");
  std::map<char, std::string> bytes;
  const std::string log = read_file(out / record.cases[0].traffic_file);
  for (const std::string_view line : split(trimmed(log), '\n')) {
    BOOST_TEST(std::regex_match(std::string(line), std::regex(R"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{6}Z [<>#] .+)")));
    bytes[line.at(28)] += from_hex(line.substr(30)).value_or("");
  }
  BOOST_TEST(bytes['>'] == printer.received());
  BOOST_TEST(bytes['<'] == render(printer.received(), load_model("epson-tm-t88v")).replies);
}

BOOST_AUTO_TEST_CASE(trouble_before_a_case_is_named_and_nothing_is_printed) {
  for (const std::string model : {"bixolon-xt5-40", "epson-tm-t88v", "yj-360t"}) {
    for (const auto& [trouble, words] :
         {std::pair{Action::paper_out, "the paper is out"}, {Action::cover_open, "the cover is open"}}) {
      LoopbackPrinter printer(model);
      printer.suffer(trouble);
      const reports::CaseRecord record = run(printer, model, "  - {id: a, job: {text: \"SD9\\r\\n\"}}\n").cases.at(0);
      BOOST_TEST(name_of(record.verdict) == "inconclusive");
      CHECK_CONTAINS(record.reason, words);
      BOOST_TEST(occurrences(printer.received(), "SD9") == 0U);
    }
  }
}

BOOST_AUTO_TEST_CASE(an_epson_that_stops_for_lack_of_paper_has_not_hung) {
  // Offline, it answers only the real-time query.
  bool is_out = false;
  const LoopbackPrinter printer("epson-tm-t88v", {}, [&is_out](auto& own, std::string_view bytes) {
    is_out = is_out || bytes.find("LAST") != std::string_view::npos;
    return is_out ? std::string(bytes.ends_with("\020\004\002") ? "\x32" : "") : own.feed(bytes);
  });
  const reports::CaseRecord record = run(printer, "epson-tm-t88v", "  - {id: a, job: {text: LAST}}\n").cases.at(0);
  BOOST_TEST(record.reason == "the printer reports trouble during the case: the paper is out (status 32)");
}

BOOST_AUTO_TEST_CASE(nor_has_a_yj_that_says_so_unasked_and_then_falls_silent) {
  bool is_out = false;
  const LoopbackPrinter printer("yj-360t", {}, [&is_out](auto& own, std::string_view bytes) -> std::string {
    if (is_out) return "";
    is_out = bytes.find("LAST") != std::string_view::npos;
    return is_out ? "A" : own.feed(bytes);  // 41 in the manual's chapter 4
  });
  const reports::CaseRecord record = run(printer, "yj-360t", "  - {id: a, job: {text: LAST}}\n").cases.at(0);
  BOOST_TEST(record.reason == "the printer reports trouble during the case: the paper is out (status 41)");
}

BOOST_AUTO_TEST_CASE(the_operator_is_called_to_mend_trouble_and_the_run_goes_on) {
  LoopbackPrinter printer("sato-pv4");
  printer.suffer(Action::paper_out);
  around.person = std::make_shared<Hands>([&printer](const std::string&) {
    printer.suffer(Action::all_clear);
    return run::Answer::yes;
  });
  const reports::CaseRecord record = run(printer, "sato-pv4", status).cases.at(0);
  BOOST_TEST(name_of(record.verdict) == "pass");
  BOOST_TEST(join(record.operator_steps) == "all-clear: done");
}

BOOST_AUTO_TEST_CASE(a_label_is_waited_for_until_the_status_says_that_it_is_out) {
  const std::string printing{'\0', '\x40'};
  int polls = 0;
  const LoopbackPrinter printer("sato-pv4", {}, [&](auto& own, std::string_view bytes) {
    const std::string reply = own.feed(bytes);
    return bytes == "^cp\r\n" && ++polls <= 3 ? printing : reply;
  });
  BOOST_TEST(run(printer, "sato-pv4", box).cases.at(0).awaits_paper);
  BOOST_TEST(occurrences(printer.received(), "^cp") == 4U);
}

BOOST_AUTO_TEST_CASE(a_hang_fails_only_if_it_comes_again_and_the_printer_comes_back) {
  const std::string text = std::string("  - {id: a, covers: [SD], job: SD7}\n") + status;
  for (const auto& [hangs, has_operator, outcome] : std::vector<std::tuple<int, bool, std::string>>{
           {2, true, "1 fail, 1 pass"}, {1, true, "1 inconclusive, 1 pass"}, {2, false, "2 inconclusive"}}) {
    std::atomic<bool> is_hung = false;
    const LoopbackPrinter printer("sato-pv4", {},
                                  [&is_hung, left = std::make_shared<int>(hangs)](auto& own, std::string_view bytes) {
                                    if (bytes.find("SD7") != std::string_view::npos && (*left)-- > 0) is_hung = true;
                                    return is_hung ? "" : own.feed(bytes);
                                  });
    around.person = !has_operator ? nullptr : std::make_shared<Hands>([&is_hung](const std::string& step) {
      if (step == "power-cycle") is_hung = false;
      return run::Answer::yes;
    });
    const reports::RunRecord record = run(printer, "sato-pv4", text);
    BOOST_TEST(record.tally() == outcome, record.cases[0].reason);
    if (hangs == 2 && has_operator) CHECK_CONTAINS(summary(record.cases[0].findings.at(0)), "hang (SD)");
  }
}

BOOST_AUTO_TEST_CASE(a_printer_that_is_always_slow_on_a_case_has_not_hung) {
  // It is silent beyond its patience and the second query's, but not for twice that.
  const LoopbackPrinter printer("sato-pv4", {}, [](auto& own, std::string_view bytes) {
    if (bytes.find("SD7") != std::string_view::npos) std::this_thread::sleep_for(1500ms);
    return own.feed(bytes);
  });
  BOOST_TEST(name_of(run(printer, "sato-pv4", "  - {id: a, job: SD7}\n").cases.at(0).verdict) == "inconclusive");
}

BOOST_AUTO_TEST_CASE(a_job_that_broke_off_is_not_sent_again_and_does_not_swallow_the_next) {
  class Cut final : public rig::Link {
   public:
    explicit Cut(std::unique_ptr<rig::Link> link) : link_(std::move(link)) {}
    std::size_t write_some(std::string_view bytes, rig::Millis timeout) override {
      if (bytes.find("HEAD") == std::string_view::npos) return link_->write_some(bytes, timeout);
      link_->write(bytes.substr(0, bytes.size() / 2), timeout);
      throw rig::LinkError("the cable was pulled");
    }
    std::string read(rig::Millis timeout) override { return link_->read(timeout); }

   private:
    std::unique_ptr<rig::Link> link_;
  };
  const LoopbackPrinter printer("epson-tm-t88v");
  around.tap_link = [](const auto& open) { return std::make_unique<Cut>(open()); };
  const reports::RunRecord record =
      run(printer, "epson-tm-t88v",
          "  - {id: a, job: '\"HEAD\" LF GS v 0 0 64 0 200 0 0xaa*12800'}\n  - {id: b, job: GS I 66}\n");
  CHECK_CONTAINS(record.cases[0].reason, "the cable was pulled, after 0 of ");
  BOOST_TEST(record.tally() == "1 inconclusive, 1 pass");
  BOOST_TEST(occurrences(printer.received(), "HEAD") == 1U);
}

BOOST_AUTO_TEST_CASE(a_step_that_the_operator_skips_leaves_the_printer_in_order) {
  LoopbackPrinter printer("sato-pv4");
  around.person = std::make_shared<Hands>([&printer](const std::string& step) {
    if (step == "head-hot") return run::Answer::cannot;
    printer.suffer(step == "all-clear" ? Action::all_clear : Action::cover_open);
    return run::Answer::yes;
  });
  const reports::CaseRecord record = run(printer, "sato-pv4",
                                         "  - {id: a, steps: [{operator: cover-open}, {job: ^cu}, {operator: "
                                         "head-hot}, {operator: all-clear}, {job: ^cu}]}\n")
                                         .cases.at(0);
  BOOST_TEST(name_of(record.verdict) == "skipped");
  BOOST_TEST(join(record.operator_steps) == "cover-open: done, all-clear: done");
}

BOOST_AUTO_TEST_CASE(a_drawer_passes_or_fails_by_the_operators_word_and_is_otherwise_unverified) {
  const LoopbackPrinter printer("epson-tm-t88v");
  for (const auto& [answer, verdict] :
       {std::pair{run::Answer::yes, "pass"}, {run::Answer::no, "fail"}, {run::Answer::cannot, "observed"}}) {
    around.person = std::make_shared<Hands>([answer = answer](const std::string&) { return answer; });
    const reports::CaseRecord record =
        run(printer, "epson-tm-t88v", "  - {id: a, covers: [ESC p], job: ESC p 0 50 50}\n").cases.at(0);
    BOOST_TEST(name_of(record.verdict) == verdict);
    BOOST_TEST(join(record.unverified) == (answer == run::Answer::cannot ? "that the pulse is given" : ""));
  }
}

BOOST_AUTO_TEST_CASE(a_change_of_the_port_is_followed_and_undone_on_a_serial_link_only) {
  const auto ports = [](const std::string& model, const std::string& uri, const std::string& job) {
    run::Station station{"bench", load_model(model), rig::LinkAddress::parse(uri), {}, false};
    const suite::Case each =
        cases("  - {id: a, job: '" + job + "'}\n", std::string(name_of(station.model.language))).at(0);
    std::vector<std::string> texts;
    for (const rig::PortSettings& port : ports_of(prepare(each, station, {}).script)) texts.push_back(port.text());
    return join(texts);
  };
  BOOST_TEST(ports("sato-pv4", "serial:///p?baud=38400", "SP0,O,7,2") == "9600 7O2, 38400 8N1");
  BOOST_TEST(ports("sato-pv4", "serial:///p?baud=38400", "SP2,N,8,1") == "");
  BOOST_TEST(ports("sato-pv4", "usb://", "SP0,O,7,2") == "");
  BOOST_TEST(ports("epson-tm-t88v", "serial:///p?baud=9600&parity=even",
                   R"(GS ( E p16[1 "IN"] GS ( E p16[11 1 "38400"] GS ( E p16[11 2 "0"] GS ( E p16[2 "OUT"])") ==
             "38400 8N1, 9600 8E1");
}

BOOST_AUTO_TEST_CASE(a_dry_run_adds_up_the_paper_and_opens_nothing) {
  const LoopbackPrinter printer("sato-pv4");
  const run::Station station{"bench", load_model("sato-pv4"), rig::LinkAddress::of(printer.address()), {}, false};
  const run::Estimate estimate =
      run::estimate(
          {{station}, cases("  - {id: a, job: ['SL812,24', 'BD9,9,50,50,O', P5]}\n  - {id: b, job: SA5}\n"), true, ""})
          .at(0);
  BOOST_TEST(estimate.sheets == 5);
  BOOST_TEST(estimate.paper_metres == 5 * (812 + 24) * 0.0254 / 203, boost::test_tools::tolerance(0.001));
  BOOST_TEST(estimate.seconds == 5 * (812 + 24) / 203.0 / 4 + 0.4, boost::test_tools::tolerance(0.001));
  BOOST_TEST(estimate.skipped.size() == 1U);
  BOOST_TEST(printer.received().empty());
}

BOOST_AUTO_TEST_SUITE_END()
