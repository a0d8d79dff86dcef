#include "harness/tests/shell.hpp"
#include "harness/tests/support.hpp"
#include "rig/links/tcp_link.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

constexpr const char* label = "SW200\r\nSL100,0\r\nBD10,10,190,90,B,4\r\nT30,30,2,1,1,0,0,N,N,'Hello'\r\nP1\r\n";

}  // namespace

BOOST_FIXTURE_TEST_SUITE(cli_test, Shell)

BOOST_AUTO_TEST_CASE(render_writes_sheets_and_a_printout) {
  write_file(path("job"), "SW4\r\nSL2,0\r\nBD1,0,3,1,O\r\nZZ\r\n^cp\r\nP2\r\n");
  BOOST_TEST(run({"render", "job", "--model", "sato-pv3", "--out", "o"}) == 0);
  BOOST_TEST(picture(sheet("o/sheet-0002.png")) == ".##.\n....\n");
  CHECK_CONTAINS(text("stderr"), "job, byte 25: error: \"ZZ\" is not a known command");
  const nlohmann::json printout = json("o/printout.json");
  BOOST_TEST(printout["sheets"].size() == 2U);
  BOOST_TEST(printout["replies"] == "0000");
  BOOST_TEST(printout["diagnostics"][0]["code"] == "unknown-command");
  BOOST_TEST(printout["diagnostics"][0]["offset"] == 25);
  write_file(path("job"), "ZZ\r\nP1\r\n");
  BOOST_TEST(run({"render", "job", "--model", "sato-pv3", "--out", "o", "--strict"}) == 1);
  BOOST_TEST(!exists(path("o/sheet-0002.png")));
}

BOOST_AUTO_TEST_CASE(check_has_an_exit_status_for_each_verdict) {
  write_file(path("job"), label);
  write_file(path("other"), changed(label, "Hello", "Wagon"));
  write_file(path("blank.png"), rig::encode_png(cv::Mat(cv::Mat1b(300, 300, 230))));
  BOOST_TEST(run({"render", "job", "--model", "sato-pv3", "--out", "o"}) == 0);
  BOOST_TEST(run({"check", "job", "o/sheet-0001.png", "--model", "sato-pv3", "--out", "c"}) == 0);
  BOOST_TEST(json("c/results.json")["cases"][0]["verdict"] == "pass");
  BOOST_TEST(run({"check", "o/sheet-0001.png", "o/sheet-0001.png"}) == 0);
  BOOST_TEST(run({"check", "other", "o/sheet-0001.png", "--model", "sato-pv3", "--json"}) == 1);
  BOOST_TEST(json("stdout")["findings"][0]["kind"] == "wrong-text");
  BOOST_TEST(run({"check", "job", "blank.png", "--model", "sato-pv3", "--json"}) == 3);
  BOOST_TEST(json("stdout")["verdict"] == "inconclusive");
}

BOOST_AUTO_TEST_CASE(bad_input_exits_with_2_names_the_cause_and_writes_nothing) {
  write_file(path("job"), label);
  write_file(path("bad.yaml"), "format: 1\nsuite: [\n");
  const std::vector<std::pair<std::vector<std::string>, std::string>> attempts{
      {{"render", "job", "--model", "sato", "--out", "o"}, "unknown model \"sato\""},
      {{"render", "gone", "--model", "sato-pv3", "--out", "o"}, "gone: cannot be opened"},
      {{"check", "job", "job", "--model", "sato-pv3", "--out", "o"}, "job: is not an image"},
      {{"check", "job", "job"}, "a job needs --model"},
      {{"run", "bad.yaml", "--model", "sato-pv3", "--out", "o"}, "bad.yaml:3:1: not valid YAML"},
      {{"run", "--model", "sato-pv3", "--fault", "none", "--out", "o"}, "unknown fault"},
      {{"run", "--out", "o"}, "run needs --rig"},
      {{"emulate", "--model", "sato-pv3", "--listen", "9100", "--out", "o"}, "is not a device address"},
      {{"rendr"}, "did you mean \"render\"?"},
      {{"render"}, "is required"}};
  for (const auto& [arguments, cause] : attempts) {
    BOOST_TEST(run(arguments) == 2);
    CHECK_CONTAINS(text("stderr"), cause);
    BOOST_TEST(!exists(path("o")));
  }
}

BOOST_AUTO_TEST_CASE(run_writes_its_reports_and_no_command_overwrites_them) {
  write_file(path("s.yaml"), "format: 1\nsuite: s\nlanguage: slcs\ncases:\n  - {id: ../../x, job: ^cp}\n");
  write_file(path("job"), label);
  BOOST_TEST(run({"run", "s.yaml", "--model", "sato-pv3", "--fault", "short-status", "--out", "o"}) == 1);
  CHECK_CONTAINS(text("stdout"), "[1/1] fail");
  CHECK_CONTAINS(text("o/junit.xml"), "wrong-reply (^cp)");
  CHECK_CONTAINS(text("o/statement.html"), "Virtual printer");
  const std::string results = text("o/results.json");
  BOOST_TEST(run({"run", "s.yaml", "--model", "sato-pv3", "--out", "o"}) == 2);
  BOOST_TEST(run({"render", "job", "--model", "sato-pv3", "--out", "o"}) == 2);
  BOOST_TEST(text("o/results.json") == results);
}

BOOST_AUTO_TEST_CASE(emulate_prints_for_one_client_after_another_and_answers_them) {
  const pid_t process = start({"emulate", "--model", "epson-tm-t88v", "--listen", "tcp://127.0.0.1:0", "--out", "o"});
  BOOST_CHECK_NO_THROW({
    const rig::TcpAddress address = rig::TcpAddress::parse(await("tcp://"));
    rig::connect_tcp(address, 5s)->write("never cut\n", 5s);
    const std::unique_ptr<rig::Link> link = rig::connect_tcp(address, 5s);
    link->write("cut\n\n\035V1\020\004\001", 5s);
    BOOST_TEST(link->read(30s) == "\x12");
  });
  kill(process, SIGTERM);
  BOOST_TEST(wait_for(process) == 0);
  BOOST_TEST(sheet("o/sheet-0001.png").size() == (Size{512, 30}));
  BOOST_TEST(sheet("o/sheet-0002.png").size() == (Size{512, 60}));
  BOOST_TEST(json("o/printout.json")["replies"] == "12");
}

BOOST_AUTO_TEST_CASE(the_lists_and_the_help_are_there) {
  BOOST_TEST(run({"models"}) == 0);
  CHECK_CONTAINS(text("stdout"), "epson-tm-t88v");
  BOOST_TEST(run({"faults"}) == 0);
  CHECK_CONTAINS(text("stdout"), "xor-as-or");
  BOOST_TEST(run({"check", "--help"}) == 0);
  CHECK_CONTAINS(text("stdout"), "--json");
}

BOOST_AUTO_TEST_SUITE_END()
