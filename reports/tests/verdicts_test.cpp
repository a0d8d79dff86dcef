#include <boost/test/unit_test.hpp>
#include <random>
#include <regex>

#include "reports/compare/history.hpp"
#include "reports/html/overviews.hpp"
#include "reports/record/waivers.hpp"

using namespace dotproof::reports;

BOOST_AUTO_TEST_SUITE(verdicts_test)

/// A letter for each case: Pass, Fail, Inconclusive, Skipped. Case n is s/n, and covers the command Cn.
RunRecord run_of(std::string_view letters, const std::string& firmware = "1.00") {
  RunRecord run;
  run.stations.push_back({"bench", "model", "usb://", "none", false, {}, {"", firmware, "", ""}});
  for (const char letter : letters) {
    CaseRecord& record = run.cases.emplace_back();
    record.id = "s/" + std::to_string(run.cases.size());
    record.covers = {run.stations[0].commands.emplace_back("C" + std::to_string(run.cases.size()))};
    record.station = "bench";
    record.verdict = static_cast<Verdict>(std::string_view("PFIS").find(letter));
    if (letter == 'F') record.findings.push_back({"missing", {}, record.covers[0]});
  }
  run.planned_cases = run.cases.size();
  return run;
}

std::string_view outcome(const RunRecord& run) {
  return name_of(assess(run.source()).at(0).outcome());
}

BOOST_AUTO_TEST_CASE(only_a_whole_run_of_every_command_is_conformant) {
  BOOST_TEST(outcome(run_of("PP")) == "conformant");
  BOOST_TEST(outcome(run_of("PFI")) == "not conformant");
  BOOST_TEST(outcome(run_of("PI")) == "incomplete");
  BOOST_TEST(outcome(run_of("PS")) == "incomplete");
  const std::vector<std::function<void(RunRecord&)>> gaps{
      [](RunRecord& run) { run.selection.filters = {"--tag smoke"}; },
      [](RunRecord& run) { run.selection.shard = run.selection.shards = 2; },
      [](RunRecord& run) { ++run.planned_cases; },
      [](RunRecord& run) { run.stations[0].commands.emplace_back("C9"); },
      [](RunRecord& run) { run.stations[0].commands.clear(); },
      [](RunRecord& run) { run.cases[0].attempts = run_of("F").cases; },
      [](RunRecord& run) {
        run.stations.push_back(run_of("PP", "1.01").stations[0]);
        run.stations[0].pool = run.stations[1].pool = "pool";
      }};
  for (const auto& make_gap : gaps) {
    RunRecord run = run_of("PP");
    make_gap(run);
    BOOST_TEST(outcome(run) == "incomplete", "gap " << &make_gap - gaps.data());
  }
  RunRecord retried = run_of("PP");
  retried.cases[0].attempts = run_of("I").cases;
  BOOST_TEST(outcome(retried) == "conformant");
}

BOOST_AUTO_TEST_CASE(versions_are_compared_as_numbers) {
  BOOST_TEST(compare_versions("1.10", "1.9") > 0);
  BOOST_TEST(compare_versions("V01.02 STD", "1.2") == 0);
  BOOST_TEST(compare_versions("30.01 ESC/POS", "30.12") < 0);
  BOOST_TEST(compare_versions("2", "2.0.1") < 0);
  BOOST_TEST(compare_versions("1.02b", "1.02A") > 0);
}

BOOST_AUTO_TEST_CASE(a_star_matches_as_in_a_regular_expression) {
  std::mt19937 chance(7);
  const auto word = [&chance](std::string_view letters) {
    std::string text(chance() % 6, ' ');
    for (char& letter : text) letter = letters[chance() % letters.size()];
    return text;
  };
  for (int round = 0; round < 500; ++round) {
    const std::string pattern = word("ab*");
    const std::string text = word("ab");
    const std::regex same(std::regex_replace(pattern, std::regex("\\*"), ".*"));
    BOOST_TEST(matches(pattern, text) == std::regex_match(text, same), pattern << " " << text);
  }
}

BOOST_AUTO_TEST_CASE(a_waiver_holds_for_its_model_its_firmware_and_its_findings_only) {
  const auto with = [](const std::string& letters, const std::string& firmware,
                       const std::function<void(Waiver&)>& change) {
    RunRecord run = run_of(letters, firmware);
    change(run.waivers.emplace_back(Waiver{{"s/*"}, "known", "model", "1.2", "1.10", "2030-01-01"}));
    for (CaseRecord& record : run.cases) apply_waivers(run, record);
    return run.tally() + ": " + review_waivers(run.source()).at(0).state;
  };
  const auto as_it_is = [](Waiver&) {};
  BOOST_TEST(with("F", "1.9", as_it_is) == "1 waived: applied");
  BOOST_TEST(with("F", "1.10.3", as_it_is) == "1 waived: applied");
  for (const std::string firmware : {"1.1", "1.11", ""})
    BOOST_TEST(with("F", firmware, as_it_is) == "1 fail: not-applicable");
  BOOST_TEST(with("F", "1.9", [](Waiver& waiver) { waiver.model = "other"; }) == "1 fail: not-applicable");
  BOOST_TEST(with("F", "1.9", [](Waiver& waiver) { waiver.state = "expired"; }) == "1 fail: expired");
  BOOST_TEST(with("FF", "1.9", [](Waiver& waiver) { waiver.command = "C2"; }) == "1 fail, 1 waived: applied");
  BOOST_TEST(with("F", "1.9", [](Waiver& waiver) { waiver.kind = "extra"; }) == "1 fail: unneeded");
  BOOST_TEST(with("P", "1.9", as_it_is) == "1 pass: unneeded");
  BOOST_TEST(with("PI", "1.9", as_it_is) == "1 inconclusive, 1 pass: not-applicable");
}

BOOST_AUTO_TEST_CASE(a_comparison_names_regressions_and_fixes_and_holds_no_rig_error_against_a_printer) {
  const auto compared = [](std::string_view before, std::string_view after) {
    const std::vector<NamedRun> runs{{"old", run_of(before)}, {"new", run_of(after)}};
    const Comparison comparison = compare(runs);
    return std::string(name_of(comparison.verdict())) + ", " + summary(comparison);
  };
  BOOST_TEST(compared("PFPF", "FPPF") == "fail, 2 of 4 cases differ: 1 regression, 1 fix");
  BOOST_TEST(compared("PF", "PFF") == "pass, 0 of 3 cases differ; 1 could not be compared");
  BOOST_TEST(compared("PF", "PI") == "inconclusive, 0 of 2 cases differ; 1 could not be compared");
  BOOST_TEST(compared("PS", "SP") == "inconclusive, 0 of 2 cases differ; 2 could not be compared");
}

BOOST_AUTO_TEST_CASE(open_points_differ_only_beyond_what_a_capture_errs) {
  BOOST_TEST(!measures_differ("45 by 42 dots", "46 by 41 dots"));
  BOOST_TEST(measures_differ("45 by 42 dots", "45 by 44 dots"));
  BOOST_TEST(measures_differ("lies +1 dots across", "lies -1 dots across"));
  BOOST_TEST(!measures_differ("0% of the 40 open dots", "22% of the 58 open dots"));
  std::vector<NamedRun> runs{{"a", run_of("P")}, {"=b", run_of("P")}};
  runs[0].record.cases[0].observations = {"the far edge: 2% are black"};
  runs[1].record.cases[0].observations = {"the far edge: 97% are black"};
  BOOST_TEST(to_csv(compare(runs)) ==
             "\xef\xbb\xbf"
             R"("case","commands","difference","a","a details","'=b","'=b details")"
             "\r\n"
             R"("s/1","C1","open point","pass","the far edge: 2% are black","pass","the far edge: 97% are black")"
             "\r\n");
}

BOOST_AUTO_TEST_CASE(history_tells_a_fix_by_new_firmware_from_a_flaky_case) {
  History history;
  for (const auto& [letters, firmware] : {std::pair{"PPFP", "1"}, {"FPPP", "1"}, {"FFPI", "1"}, {"PFPP", "2"}})
    history.add("", run_of(letters, firmware));
  const Trend& trend = history.trends().at(0);
  BOOST_TEST(trend.runs[2].pass_rate().value_or(0) == 1 / 3.0);
  const auto course = [&trend](const std::string& id) {
    const Trend::Case& own = trend.cases.at(id);
    return std::to_string(own.first_failure.value_or(9)) + std::to_string(own.failing_since.value_or(9)) +
           (own.is_flaky ? " flaky" : "");
  };
  BOOST_TEST(course("s/1") == "19");
  BOOST_TEST(course("s/2") == "22");
  BOOST_TEST(course("s/3") == "09 flaky");
  BOOST_TEST(course("s/4") == "99");
}

BOOST_AUTO_TEST_SUITE_END()
