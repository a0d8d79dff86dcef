#pragma once

#include "harness/inspect/inspect.hpp"
#include "harness/run/runner.hpp"
#include "reference/tests/support.hpp"

namespace dotproof {

/// The verdict and the kinds of the findings: "pass", or "fail shifted extra".
inline std::string outcome(const inspect::Inspection& inspection) {
  std::string text(name_of(inspection.record.verdict));
  for (const reports::Finding& finding : inspection.findings) text += " " + finding.kind;
  return text;
}

inline Box box_of(const reports::Finding& finding) {
  return {finding.box[0], finding.box[1], finding.box[2], finding.box[3]};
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

inline reports::RunRecord run_on(const run::Station& station, std::vector<suite::Case> cases,
                                 const std::filesystem::path& folder) {
  return run::execute({{station}, std::move(cases), false, folder}, [](const auto&, const auto&) {});
}

}  // namespace dotproof
