#include "harness/tests/doubles/loopback_printer.hpp"
#include "harness/tests/shell.hpp"
#include "rig/system/descriptor.hpp"
#include "rig/system/interruption.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

constexpr const char* two_label_suite =
    "  - {id: a, job: [SW240, 'SL110,0', 'BD50,30,190,60,O', 'P1,2']}\n"
    "  - {id: b, job: [SW240, 'SL110,0', 'BD50,20,190,60,O', 'BD80,30,160,50,E', P1]}\n";
constexpr const char* drawer = "  - {id: a, covers: [ESC p], job: ESC p 0 50 50}\n";

struct BenchLab : Shell {
  int run_rig(const std::string& out) const { return run({"run", "s.yaml", "--rig", "rig.yaml", "--out", out}); }
  [[nodiscard]] std::string reason(const std::string& out, int index) const {
    return json(out + "/results.json")["cases"][index]["reason"];
  }
  void keep_page(FarPrinter& printer, std::size_t sheets) const {
    printer.on_page(sheets, [this](const cv::Mat1b& page) { write_file(path("page.pgm"), encode_pgm(page)); });
  }
  [[nodiscard]] std::string pnm(const std::string& more = "") const {
    return "capture: 'sane://pnm:0?filename=" + path("page.pgm").string() + more + "'";
  }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(bench_cli_test, BenchLab)

BOOST_AUTO_TEST_CASE(a_watched_folder_takes_what_emulate_writes) {
  const Shell other;
  const pid_t printer = other.start(
      {"emulate", "--model", "sato-pv4", "--fault", "xor-as-or", "--listen", "tcp://:0", "--out", path("scans")});
  write_rig("sato-pv4", other.await("tcp://"), "capture: 'folder://scans?wait=20'");
  write_suite(two_label_suite);
  BOOST_TEST(exits(run_rig("o"), 1));
  kill(printer, SIGTERM);
  wait_for(printer);
  BOOST_TEST(verdicts("o") == "pass fail ", text("stdout"));
}

BOOST_AUTO_TEST_CASE(a_command_gives_the_captures_and_its_failure_is_the_rigs) {
  LoopbackPrinter printer("sato-pv4");
  keep_page(printer, 2);
  write_script("grab", "test \"$1\" = 'a b;&c' && cat " + path("page.pgm").string());
  write_suite(two_label_suite);
  write_rig("sato-pv4", printer.address().uri(), "capture: 'command://./grab?arg=a b;%26c'");
  BOOST_TEST(exits(run_rig("good"), 0));
  write_rig("sato-pv4", printer.address().uri(), "capture: 'command://./grab'");
  BOOST_TEST(exits(run_rig("bad"), 3));
  CHECK_CONTAINS(reason("bad", 0), "grab ended with status 1");
}

BOOST_AUTO_TEST_CASE(a_jam_and_a_stale_page_are_inconclusive_and_judge_completes_the_run) {
  LoopbackPrinter printer("sato-pv4");
  keep_page(printer, 3);
  write_suite(two_label_suite);
  write_rig("sato-pv4", printer.address().uri(), pnm("&status-jammed=yes"));
  BOOST_TEST(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "jam", "--retries", "0"}), 3));
  CHECK_CONTAINS(reason("jam", 1), "the scanner is jammed");
  BOOST_TEST(exits(run({"judge", "jam", "page.pgm"}), 0));
  printer.on_page(0, {});
  write_rig("sato-pv4", printer.address().uri(), pnm());
  BOOST_TEST(exits(run_rig("stale"), 3));
  BOOST_TEST(verdicts("stale") == "inconclusive inconclusive ");
  CHECK_CONTAINS(reason("stale", 1), "a stale frame");
}

BOOST_AUTO_TEST_CASE(the_paper_of_an_earlier_attempt_is_no_copy_too_many) {
  LoopbackPrinter printer("sato-pv4");
  keep_page(printer, 3);
  write_suite("  - {id: a, job: [SW240, 'SL120,0', 'BD50,40,190,70,O', P1]}\n");
  write_rig("sato-pv4", printer.address().uri(), pnm("&status-jammed=yes"));
  BOOST_TEST(exits(run_rig("o"), 3));
  BOOST_TEST(json("o/results.json")["cases"][0]["attempts"].size() == 2U);
  BOOST_TEST(exits(run({"judge", "o", "page.pgm"}), 0));
}

BOOST_AUTO_TEST_CASE(no_paper_is_used_while_the_scanner_is_not_there) {
  const LoopbackPrinter printer("sato-pv4");
  write_suite(two_label_suite);
  write_rig("sato-pv4", printer.address().uri(), "capture: 'sane://other:1'");
  BOOST_TEST(exits(run_rig("o"), 3));
  CHECK_CONTAINS(reason("o", 0), "no such scanner is attached, only ");
  BOOST_TEST(printer.received().find("BD") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(a_wrong_rig_file_names_the_place_and_touches_no_device) {
  const LoopbackPrinter printer("sato-pv4");
  write_suite(two_label_suite);
  for (const auto& [second, cause] : std::vector<std::pair<std::string, std::string>>{
           {"printer: 'usb://1504'", "is not a vendor and product id"},
           {"printer: 'serial:///dev/ttyS0?baut=9600'", "did you mean \"baud\"?"},
           {"printer: 'serial:///dev/ttyS0?parity=mark'", "unknown parity"},
           {"printer: 'lpt://1'", "unknown kind of printer address"},
           {"printer: 'usb://', capture: 'sane://?dpi=fine'", "dpi must be a number"},
           {"printer: 'usb://', capture: 'command://./gone'", "is not an executable file"},
           {"printer: 'usb://', capture: 'folder://a?calibration=gone'", "calibration.yaml: cannot be opened"},
           {"printer: 'usb://', operator: 'command://true?steps=power'", "unknown step"}}) {
    write_file(path("rig.yaml"), "format: 1\nstations:\n  - {name: a, model: sato-pv4, printer: '" +
                                     printer.address().uri() + "'}\n  - {name: b, model: sato-pv4, " + second + "}\n");
    BOOST_TEST(exits(run_rig("o"), 2));
    CHECK_CONTAINS(text("stderr"), "rig.yaml:4:");
    CHECK_CONTAINS(text("stderr"), cause);
  }
  BOOST_TEST(printer.received().empty());
  BOOST_TEST(!exists(path("o")));
}

BOOST_AUTO_TEST_CASE(a_one_way_link_prints_and_skips_what_needs_a_reply) {
  write_file(path("lp"), "");
  write_suite(std::string(two_label_suite) + "  - {id: c, job: ^cp}\n");
  write_rig("sato-pv4", "file://lp?replies=no");
  BOOST_TEST(exits(run_rig("o"), 3));
  BOOST_TEST(verdicts("o") == "inconclusive inconclusive skipped ");
  BOOST_TEST(exits(run({"render", "lp", "--model", "sato-pv4", "--out", "sheets"}), 0));
  BOOST_TEST(exits(run({"judge", "o", "sheets"}), 0));
}

BOOST_AUTO_TEST_CASE(two_runs_cannot_take_one_printer_and_the_lock_dies_with_its_owner) {
  const LoopbackPrinter printer("sato-pv4");
  const Shell first;
  first.write_suite(std::string("  - {id: status, job: ^cp}\n") + two_label_suite);
  first.write_rig("sato-pv4", printer.address().uri(), "capture: 'folder://empty'");
  const pid_t owner = first.start({"run", "s.yaml", "--rig", "rig.yaml", "--out", "o"});
  BOOST_TEST(!first.await("[1/3]").empty());
  write_suite("  - {id: status, job: ^cp}\n");
  write_rig("sato-pv4", "tcp://localhost:" + std::to_string(printer.address().port));
  BOOST_TEST(exits(run_rig("o"), 3));
  CHECK_CONTAINS(text("stderr"), "is in use by another dotproof (process " + std::to_string(owner) + ")");
  BOOST_TEST(!exists(path("o")));
  BOOST_TEST(exits(run({"judge", first.path("o")}), 3));
  CHECK_CONTAINS(text("stderr"), "is in use");
  kill(owner, SIGKILL);
  wait_for(owner);
  BOOST_TEST(exits(run_rig("o"), 0));
}

BOOST_AUTO_TEST_CASE(an_interrupted_run_leaves_a_report_and_can_be_resumed) {
  LoopbackPrinter printer("sato-pv4");
  write_suite(std::string("  - {id: status, job: ^cp}\n") + two_label_suite);
  write_rig("sato-pv4", printer.address().uri(), "capture: 'folder://scans'");
  const pid_t process = start({"run", "s.yaml", "--rig", "rig.yaml", "--out", "o"});
  BOOST_TEST(!await("[1/3]").empty());
  kill(process, SIGINT);
  BOOST_TEST(wait_for(process) == 3);
  CHECK_CONTAINS(text("stdout"), "1 pass, 2 not run");
  printer.on_page(1, [this, number = 0](const cv::Mat1b& page) mutable {
    write_file(path("scans/" + std::to_string(++number) + ".pgm"), encode_pgm(page));
  });
  BOOST_TEST(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "o", "--resume"}), 0));
}

BOOST_AUTO_TEST_CASE(a_command_does_the_steps_and_only_its_own_no_is_a_failure) {
  const LoopbackPrinter printer("epson-tm-t88v");
  write_suite(std::string(drawer) + "  - {id: b, steps: [{operator: power-cycle}, {job: GS I 66}]}\n", "escpos");
  write_script("hands", "echo \"$2 $DOTPROOF_CASE\" >> " + path("asked").string() + "; exit $1");
  for (const auto& [options, outcome] : {std::pair{"arg=0", "pass pass "},
                                         {"arg=10&steps=confirm-drawer", "fail skipped "},
                                         {"arg=77", "observed skipped "},
                                         {"arg=1", "inconclusive inconclusive "}}) {
    write_rig("epson-tm-t88v", printer.address().uri(), std::string("operator: 'command://./hands?") + options + "'");
    run_rig(options);
    BOOST_TEST(verdicts(options) == outcome);
  }
  BOOST_TEST(text("asked").starts_with("confirm-drawer s/a\npower-cycle s/b\n"));
}

BOOST_AUTO_TEST_CASE(a_person_at_a_terminal_is_asked) {
  const LoopbackPrinter printer("epson-tm-t88v");
  write_suite(drawer, "escpos");
  write_rig("epson-tm-t88v", printer.address().uri());
  const rig::Descriptor terminal(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
  BOOST_TEST_REQUIRE(unlockpt(terminal.get()) == 0);
  const rig::Descriptor kept_open(open(ptsname(terminal.get()), O_RDWR | O_NOCTTY | O_CLOEXEC));
  const pid_t process = start({"run", "s.yaml", "--rig", "rig.yaml", "--out", "o"}, ptsname(terminal.get()));
  // Enter alone is no answer to a question.
  for (const std::string_view answer : {"\n", "N\n"}) {
    std::string shown;
    for (char byte = 0; !shown.ends_with("kind]") && rig::await_input(terminal.get(), rig::Clock::now() + 30s);)
      shown.append(read(terminal.get(), &byte, 1), byte);
    BOOST_TEST(shown.find("bench, s/a: Was the drawer kicked once? [y, n,") != std::string::npos, shown);
    BOOST_TEST(write(terminal.get(), answer.data(), answer.size()) > 0);
  }
  BOOST_TEST(wait_for(process) == 1);
  BOOST_TEST(wait_for(start({"run", "s.yaml", "--rig", "rig.yaml", "--out", "u", "--unattended"},
                            ptsname(terminal.get()))) == 0);
}

BOOST_AUTO_TEST_CASE(doctor_tests_a_station_in_each_language) {
  for (const std::string model : {"sato-pv3", "epson-tm-t88v", "yj-360t", "yj-360t-citizen"}) {
    write_rig(model, "virtual://");
    BOOST_TEST(exits(run({"doctor", "--rig", "rig.yaml", "--out", model}), 0));
    CHECK_CONTAINS(text("stdout"), model == "sato-pv3" ? " 2.9" : " 3.3");  // 600 dpi over 203 or 180
    write_rig(model, "virtual://?fault=dead-heater");
    const bool has_band = !model.ends_with("citizen");
    BOOST_TEST(exits(run({"doctor", "--rig", "rig.yaml", "--out", model + "-dead"}), has_band ? 1 : 0));
    CHECK_CONTAINS(text("stdout"), has_band ? "column 150 is" : "head       skipped");
  }
}

// With these tags, the search pairs each line of the health sheet's grille with the next one.
BOOST_AUTO_TEST_CASE(a_grating_that_is_located_one_line_off_has_not_moved) {
  write_rig("yj-360t", "virtual://?fault=dead-heater");
  for (const std::string number : {"225", "350", "470"}) {
    BOOST_TEST(exits(run_numbered(number, {"doctor", "--rig", "rig.yaml", "--out", number}), 1));
    const nlohmann::json results = json(number + "/1-bench/results.json");
    BOOST_TEST(results["run_number"].dump() == number);
    BOOST_TEST(results["cases"][1]["findings"].size() == 1U, text("stdout"));
    CHECK_CONTAINS(text("stdout"), "column 150 is");
  }
}

BOOST_AUTO_TEST_CASE(a_run_number_that_no_tag_can_hold_is_refused) {
  write_suite(two_label_suite);
  for (const std::string number : {"4096", "-1", "one"}) {
    BOOST_TEST(exits(run_numbered(number, {"run", "s.yaml", "--model", "sato-pv4", "--out", "o"}), 2));
    CHECK_CONTAINS(text("stderr"), "DOTPROOF_RUN_NUMBER is \"" + number + "\", but must be");
    BOOST_TEST(!exists(path("o")));
  }
}

BOOST_AUTO_TEST_CASE(calibrate_writes_a_board_and_a_calibration_that_a_rig_can_use) {
  BOOST_TEST(exits(run({"calibrate", "--out", "lens"}), 0));
  BOOST_TEST(exits(run({"calibrate", "--out", "lens", "--board", "lens/board.png"}), 2));
  CHECK_CONTAINS(text("stderr"), "needs at least 3 pictures");
  cv::Mat1b blank(300, 400, 200);
  blank.colRange(0, 100) = 150;
  write_file(path("blank.pgm"), encode_pgm(blank));
  BOOST_TEST(exits(run({"calibrate", "--out", "lens", "--blank", "blank.pgm"}), 0));
  CHECK_CONTAINS(text("stdout"), "the darkest part has 75% of the brightest");
  BOOST_TEST(exits(run({"calibrate", "--out", "lens", "--blank", "blank.pgm"}), 2));
  LoopbackPrinter printer("sato-pv4");
  keep_page(printer, 2);
  write_suite(two_label_suite);
  write_rig("sato-pv4", printer.address().uri(), pnm("&calibration=lens"));
  BOOST_TEST(exits(run_rig("o"), 3));
  CHECK_CONTAINS(reason("o", 0), "the calibration is for 400 by 300");
}

BOOST_AUTO_TEST_SUITE_END()
