#include <boost/property_tree/json_parser.hpp>
#include <boost/property_tree/xml_parser.hpp>
#include <boost/test/unit_test.hpp>
#include <sstream>

#include "reports/html/pictures.hpp"
#include "reports/junit/junit.hpp"
#include "reports/record/json.hpp"
#include "reports/record/markup.hpp"

using namespace dotproof::reports;
namespace tree = boost::property_tree;

namespace {

constexpr std::string_view hostile = "<script>\"&'{{cases}}\x01\xff";

RunRecord sample_run() {
  RunRecord run;
  run.stations.push_back({"bench", "model", "virtual://", "virtual://", true, {}});
  for (const Verdict verdict : {Verdict::pass, Verdict::observed, Verdict::inconclusive, Verdict::fail}) {
    CaseRecord& record = run.cases.emplace_back();
    record.id = "suite/" + std::string(name_of(verdict));
    record.station = "bench";
    record.number = run.cases.size();
    record.title = hostile;
    record.verdict = verdict;
  }
  run.cases.back().findings.push_back({"shifted", {1, 2, 3, 4}, "text", 17, {"ESC 3"}, std::string(hostile), 1});
  run.cases.back().sheets.emplace_back().diff_image = "evidence/a b#.png";
  run.planned_cases = run.cases.size();
  return run;
}

tree::ptree parsed_junit(const RunRecord& run) {
  std::stringstream stream;
  write_junit(stream, run.source());
  tree::ptree xml;
  tree::read_xml(stream, xml);
  return xml.get_child("testsuites");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(reports_test)

BOOST_AUTO_TEST_CASE(a_whole_is_as_bad_as_its_worst_part) {
  BOOST_TEST(name_of(combined(Verdict::inconclusive, Verdict::fail)) == "fail");
  BOOST_TEST(name_of(combined(Verdict::pass, Verdict::inconclusive)) == "inconclusive");
  BOOST_TEST(name_of(combined(Verdict::skipped, Verdict::observed)) == "observed");
  RunRecord run = sample_run();
  run.cases.resize(1);
  BOOST_TEST(name_of(run.verdict()) == "inconclusive");
  BOOST_TEST(run.tally() == "1 pass, 3 not run");
  BOOST_TEST(parsed_junit(run).get<int>("<xmlattr>.errors") == 1);
}

BOOST_AUTO_TEST_CASE(text_stays_text) {
  BOOST_TEST(escaped("<a href='x'>&\"") == "&lt;a href=&#39;x&#39;&gt;&amp;&quot;");
  BOOST_TEST(escaped("é한\x1d\xc3 \xc0\x80\xed\xa0\x80") == R"(é한\x1d\xc3 \xc0\x80\xed\xa0\x80)");
  BOOST_TEST(csv_field("a,\"b\"\r\n") == "\"a,\"\"b\"\"\\x0d\n\"");
  for (const std::string formula : {"=1+1", "+1", "-1", "@SUM(A1)", " \t=1"})
    BOOST_TEST(csv_field(formula) == "\"'" + formula + "\"");
}

BOOST_AUTO_TEST_CASE(junit_keeps_failures_errors_and_the_rest_apart) {
  const tree::ptree xml = parsed_junit(sample_run());
  for (const std::string count : {"failures", "errors", "skipped"}) BOOST_TEST(xml.get<int>("<xmlattr>." + count) == 1);
  BOOST_TEST(xml.get_child("testsuite").back().second.get<std::string>("failure.<xmlattr>.message") ==
             R"(shifted (text under ESC 3) at [1, 2, 3, 4]: <script>"&'{{cases}}\x01\xff)");
}

BOOST_AUTO_TEST_CASE(json_has_the_promised_fields_and_reads_back) {
  const std::string text = to_json(sample_run());
  std::istringstream stream(text);
  tree::ptree json;
  tree::read_json(stream, json);
  const tree::ptree& failed = json.get_child("cases").back().second;
  BOOST_TEST(json.get<int>("format") == 1);
  BOOST_TEST(failed.get<std::string>("id") == "suite/fail");
  BOOST_TEST(failed.get<std::string>("station") == "bench");
  BOOST_TEST(failed.get<std::string>("verdict") == "fail");
  BOOST_TEST(failed.get_child("findings").front().second.get_child("box").size() == 4U);
  BOOST_TEST(to_json(run_from_json(text)) == text);
  BOOST_CHECK_THROW(run_from_json(text.substr(0, 100)), std::runtime_error);
}

BOOST_AUTO_TEST_CASE(no_text_can_end_the_data_of_a_page_or_lead_to_another_host) {
  RunRecord run = sample_run();
  run.cases[0].reason = "</script><!--";
  run.cases[0].job_file = "//example.invalid/a b#";
  std::ostringstream page;
  write_report(page, run.source(), [](const std::string&) { return std::nullopt; });
  write_statement(page, run.source());
  for (const std::string part : {"</script><!--", "<script>\"&", "//example"})
    BOOST_TEST(page.str().find(part) == std::string::npos, part);
  BOOST_TEST(page.str().find("%2F/example.invalid/a%20b%23") != std::string::npos);
  BOOST_TEST(page.str().find("&lt;script&gt;&quot;&amp;&#39;{{cases}}") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(pictures_are_embedded_as_rfc_4648_has_it) {
  for (const auto& [bytes, text] :
       {std::pair{"f", "Zg=="}, {"fo", "Zm8="}, {"foobar", "Zm9vYmFy"}, {"\xff\xfe", "//4="}})
    BOOST_TEST(png_url(bytes) == std::string("data:image/png;base64,") + text);
}

BOOST_AUTO_TEST_CASE(a_flaky_case_is_a_pass_in_junit_with_its_failure_beside_it) {
  RunRecord run = sample_run();
  run.cases[0].attempts = {run.cases[3]};
  const tree::ptree xml = parsed_junit(run);
  BOOST_TEST(xml.get<int>("<xmlattr>.failures") == 1);
  BOOST_TEST(xml.get<std::string>("testsuite.testcase.flakyFailure.<xmlattr>.type") == "fail");
  BOOST_TEST(run.tally() == "1 fail, 1 inconclusive, 1 observed, 1 pass (1 flaky)");
}

BOOST_AUTO_TEST_CASE(a_record_without_the_fields_of_real_devices_opens) {
  const RunRecord run = run_from_json(R"({"format": 1, "tool_version": "0.1.0", "started": "", "fingerprint": "",
    "planned_cases": 1,
    "stations": [{"name": "a", "model": "m", "printer": "", "capture": "none", "virtual": false, "faults": []}],
    "cases": [{"id": "s/a", "station": "a", "verdict": "pass", "reason": "", "findings": [], "title": "", "source": "",
      "covers": [], "unverified": [], "observations": [], "job_file": "", "expected_reply": "", "reply": "",
      "seconds": 0, "sheets": [{"number": 1, "verdict": "pass", "reason": "", "pixels_per_dot": 3, "sensitivity": "",
        "unverified": [], "observations": [], "symbols": [], "expected_image": "", "capture_image": "",
        "aligned_image": "", "diff_image": ""}]}]})");
  BOOST_TEST(run.tally() == "1 pass");
  BOOST_TEST(!run.cases[0].awaits_paper);
}

BOOST_AUTO_TEST_CASE(a_barcode_keeps_its_measures_and_its_grade_and_an_older_one_needs_none) {
  RunRecord run = sample_run();
  const Grade grade{"ISO/IEC 15416", "B", 3.2, 1.6, {{"decode", {}, "A"}, {"defects", 0.18, "B"}}, {"gaps"}};
  run.cases.back().sheets.back().symbols = {
      {"Code 39", "AB", {1, 2, 3, 4}, "decoder", 2.0, 2.5, 50.0, std::array{24, 9, 30, 9}, 12.0, grade}};
  BOOST_TEST(to_json(run_from_json(to_json(run))) == to_json(run));
  std::string older = to_json(run);
  for (const std::string name :
       {"read_by", "module_dots", "ratio", "height_dots", "quiet_zone_dots", "quiet_zone_modules", "indicative_grade"})
    older.insert(older.find('"' + name + '"') + 1, "no_");
  const Reading reading = run_from_json(older).cases.back().sheets.back().symbols.at(0);
  BOOST_TEST((reading.data == "AB" && !reading.module_dots && !reading.indicative_grade));
}

BOOST_AUTO_TEST_SUITE_END()
