#pragma once

#include "harness/inspect/inspect.hpp"
#include "harness/run/runner.hpp"
#include "reference/tests/support.hpp"
#include "reports/record/conformance.hpp"

namespace dotproof {

/// The verdict and the kinds of the findings: "pass", or "fail shifted extra".
inline std::string outcome(const inspect::Inspection& inspection) {
  std::string text(name_of(inspection.record.verdict));
  for (const reports::Finding& finding : inspection.findings) text += " " + finding.kind;
  return text;
}

inline Box box_of(const reports::Finding& finding) {
  return inspect::from_array(finding.box);
}

inline inspect::Expectation expectation_of(std::string_view job, const std::string& model_name) {
  const Model model = load_model(model_name);
  return inspect::Expectation::of_sheet(*render(job, model).sheets.at(0), model.language);
}

/// `text` with the first `from` changed to `to`.
inline std::string changed(std::string text, std::string_view from, std::string_view to) {
  BOOST_REQUIRE_MESSAGE(text.find(from) != std::string::npos, from << " is not in the text");
  return text.replace(text.find(from), from.size(), to);
}

/// The cases of a suite named "s", whose first case is on line 5.
inline std::vector<suite::Case> cases(const std::string& text, const std::string& language = "slcs") {
  return suite::parse_suite("format: 1\nsuite: s\nlanguage: " + language + "\ncases:\n" + text, "s.yaml");
}

template <typename Wanted>
std::vector<suite::Case> built_in_cases(Wanted wanted) {
  static const std::vector<suite::Case> all = suite::built_in_suites();
  std::vector<suite::Case> some;
  std::ranges::copy_if(all, std::back_inserter(some), wanted);
  return some;
}

inline reports::RunRecord run_on(const run::Station& station, std::vector<suite::Case> cases,
                                 const std::filesystem::path& folder) {
  run::Plan plan{{station}, std::move(cases), false, folder};
  plan.run_number = 1;
  return run::execute(plan, [](const auto&, const auto&) {});
}

/// Runs the built-in cases that `wanted` picks on a sound virtual printer, where none may fail or stay in doubt.
template <typename Wanted>
reports::RunRecord require_sound(const std::string& model, Wanted wanted) {
  const TemporaryFolder folder;
  reports::RunRecord run = run_on(run::virtual_station(model, {}), built_in_cases(wanted), folder / "run");
  BOOST_TEST(std::ranges::count(run.cases, reports::Verdict::pass, &reports::CaseRecord::verdict) > 0, model);
  for (const reports::CaseRecord& record : run.cases) {
    BOOST_TEST((record.verdict == reports::Verdict::pass || record.verdict == reports::Verdict::observed),
               model << " " << record.id << ": " << record.reason
                     << (record.findings.empty() ? "" : record.findings[0].message));
  }
  return run;
}

/// All of them, which must leave no command of the model out.
inline void require_conformant(const std::string& model) {
  const reports::RunRecord run = require_sound(model, [](const suite::Case&) { return true; });
  BOOST_TEST(name_of(assess(run.source()).at(0).outcome()) == "conformant", model);
}

}  // namespace dotproof
