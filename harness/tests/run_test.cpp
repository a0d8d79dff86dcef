#include <thread>

#include "harness/run/paper/paper_check.hpp"
#include "harness/run/reply_check.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/file.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/links/tcp_server.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

suite::Case label_case(const std::string& id, const std::string& job) {
  suite::Case each;
  each.id = id;
  each.steps = {{job}};
  return each;
}

suite::Case two_labels() {
  return label_case("two", "SW320\r\nSL120,0\r\nBD60,30,200,60,O\r\nP1\r\nBD60,30,200,60,O\r\nP1\r\n");
}

reports::CaseRecord paper_verdict(const run::Script& expected, const std::vector<run::ExpectedSheet>& printed) {
  const TemporaryFolder folder;
  const run::Evidence evidence(folder / "", "case");
  reports::CaseRecord record;
  record.verdict = reports::Verdict::skipped;
  run::PaperCheck check(expected, evidence, record);
  for (const run::ExpectedSheet& sheet : printed)
    check.take({cv::Mat1b(~rig::dots_of(sheet.expectation.sheet.bitmap)), true}, "capture.png");
  check.finish("");
  return record;
}

/// Runs one case against a printer on loopback that gives `answer` to each status query.
reports::CaseRecord against_printer_that_says(const std::string& answer) {
  rig::TcpServer server(
      {"127.0.0.1", 0},
      {[&answer](std::string_view bytes) { return bytes.ends_with("^cu\r\n") ? answer : ""; }, [] {}});
  const std::jthread thread([&server] { server.run(); });
  const TemporaryFolder folder;
  const run::Plan plan{{{"real", load_model("sato-pv4"), rig::LinkAddress::of(server.address()), {}, false}},
                       {two_labels()},
                       true,
                       folder / "run",
                       false,
                       {300ms}};
  reports::CaseRecord record = run::execute(plan, [](const auto&, const auto&) {}).cases.at(0);
  server.stop();
  return record;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(run_test)

BOOST_AUTO_TEST_CASE(tags_expose_a_lost_label_and_a_stale_frame) {
  const Model model = load_model("sato-pv4");
  const run::Script script = run::write_script(two_labels(), model, {7, 3, 0});
  const std::vector<run::ExpectedSheet>& sheets = script.sheets;
  const std::vector<run::ExpectedSheet> earlier = run::write_script(two_labels(), model, {7, 2, 0}).sheets;
  BOOST_TEST(name_of(paper_verdict(script, sheets).verdict) == "pass");
  BOOST_TEST(paper_verdict(script, {sheets[1]}).findings.at(0).message == "sheet 1 of 2 did not leave the printer");
  BOOST_TEST(paper_verdict(script, {sheets[0], sheets[0], sheets[1]}).findings.at(0).message ==
             "3 sheets left the printer instead of 2");
  const reports::CaseRecord stale = paper_verdict(script, earlier);
  BOOST_TEST(name_of(stale.verdict) == "inconclusive");
  CHECK_CONTAINS(stale.reason, "paper of another run or case");
}

BOOST_AUTO_TEST_CASE(the_rigs_troubles_are_inconclusive) {
  for (const auto& [answer, reason] : {std::pair<std::string, std::string>{"", "did not answer"},
                                       {"\x80", "status 80"},
                                       {std::string(1, '\0'), "no capture device"}}) {
    const reports::CaseRecord record = against_printer_that_says(answer);
    BOOST_TEST(name_of(record.verdict) == "inconclusive");
    CHECK_CONTAINS(record.reason, reason);
  }
}

BOOST_AUTO_TEST_CASE(a_case_that_proves_nothing_is_no_pass) {
  const TemporaryFolder folder;
  const reports::RunRecord run =
      run_on(run::virtual_station("sato-pv4", {}), {label_case("idle", "CB\r\n"), label_case("odd", "RWDy\r\nP1\r\n")},
             folder / "run");
  BOOST_TEST(name_of(run.cases.at(0).verdict) == "observed");
  BOOST_TEST(name_of(run.cases.at(1).verdict) == "inconclusive");
}

BOOST_AUTO_TEST_CASE(a_run_is_never_overwritten_but_can_be_resumed) {
  const TemporaryFolder folder;
  run::Plan plan{{run::virtual_station("sato-pv4", {})},
                 {label_case("a", "^cp\r\n"), label_case("b", "^cp\r\n")},
                 true,
                 folder / "run"};
  BOOST_CHECK_THROW(run::execute(plan, [](const auto&, const auto&) { throw std::runtime_error("interrupted"); }),
                    std::runtime_error);
  const std::string before = read_file(folder / "run/results.json");
  std::string done;
  const run::Progress note = [&done](const auto&, const reports::CaseRecord& record) { done += record.id; };
  CHECK_CONTAINS(error_of([&] { run::execute(plan, note); }), "already holds results");
  plan.resume = true;
  run::Plan other = plan;
  other.cases[1].steps[0].job = "^cu\r\n";
  CHECK_CONTAINS(error_of([&] { run::execute(other, note); }), "is a run of other cases");
  BOOST_TEST(read_file(folder / "run/results.json") == before);
  BOOST_TEST(run::execute(plan, note).tally() == "2 pass");
  BOOST_TEST(done.find('a') == std::string::npos);
}

BOOST_AUTO_TEST_CASE(databar_is_read_without_making_zxing_abort) {
  std::vector<suite::Case> cases = suite::built_in_suites();
  std::erase_if(cases, [](const suite::Case& each) { return each.id != "slcs/special-barcodes/databar"; });
  cases.resize(6, cases.at(0));
  const TemporaryFolder folder;
  const reports::RunRecord run = run_on(run::virtual_station("bixolon-xt5-43", {}), cases, folder / "run");
  for (const reports::CaseRecord& record : run.cases) {
    BOOST_TEST(name_of(record.verdict) == "pass");
    BOOST_TEST(record.sheets.at(0).symbols.at(0).data == "01234567890128");
  }
}

BOOST_AUTO_TEST_CASE(a_turned_symbol_of_open_size_passes_anywhere_within_its_play) {
  const std::vector cases(
      4, label_case("turned", "SW640\r\nSL560,0\r\nB3260,160,R,4,2,1,20,10,1,'0123456789012'\r\nP1\r\n"));
  const TemporaryFolder folder;
  BOOST_TEST(run_on(run::virtual_station("bixolon-xt5-40", {}), cases, folder / "run").tally() == "4 pass");
}

BOOST_AUTO_TEST_CASE(only_the_open_bits_of_a_reply_may_differ) {
  const auto verdict = [](const std::string& reply) {
    reports::CaseRecord record;
    record.verdict = reports::Verdict::skipped;
    run::judge_reply(receipt_job("\020\004\001").events, reply, record);
    return std::string(name_of(record.verdict));
  };
  BOOST_TEST(verdict("\x12") == "pass");
  BOOST_TEST(verdict("\x16") == "pass");
  BOOST_TEST(verdict("\x1a") == "fail");
  BOOST_TEST(verdict("\x12\x12") == "fail");
}

BOOST_AUTO_TEST_SUITE_END()
