#include "harness/run/conclusion.hpp"

#include <fmt/core.h>

#include "harness/run/sending.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

bool is_explained(const reports::Finding& finding, const std::vector<Unspecified>& commands) {
  // The case itself says how two prints compare.
  if (finding.kind.starts_with("not-") && finding.kind != "not-done") return false;
  return std::ranges::any_of(commands, [&finding](const Unspecified& command) {
    // Where the reference took a value as it stands, only the size of what it draws is in question.
    return !command.carried_out ||
           (finding.kind != "wrong-data" && finding.offset.value_or(command.source.offset) == command.source.offset);
  });
}

/// No manual says what a value out of range does, so nothing that it may have caused is a fault.
void observe_unspecified(const Script& script, reports::CaseRecord& record) {
  const std::size_t explained = std::erase_if(record.findings, [&](const reports::Finding& finding) {
    if (!is_explained(finding, script.unspecified)) return false;
    record.observations.push_back("unlike the reference's guess: " + reports::summary(finding));
    return true;
  });
  if (explained == 0 && std::ranges::all_of(script.unspecified, &Unspecified::carried_out)) return;
  // A case that compares two prints has its own standard, whatever the values.
  if (explained == 0 && !script.pairings.empty()) return;
  if (explained == 0) record.observations.emplace_back("the printer did as the reference, which skips the command");
  bool unclear = record.verdict == Verdict::inconclusive;
  for (reports::SheetRecord& sheet : record.sheets) {
    unclear = unclear || sheet.verdict == Verdict::inconclusive;
    if (sheet.verdict == Verdict::fail &&
        std::ranges::count(record.findings, sheet.number, &reports::Finding::sheet) == 0)
      sheet.verdict = Verdict::observed;
  }
  if (!record.findings.empty()) return;
  record.verdict = unclear ? Verdict::inconclusive : Verdict::observed;
  const Source& first = script.unspecified.front().source;
  if (!unclear)
    record.reason = fmt::format("no manual says what {} at byte {} does with its values", first.command, first.offset);
}

/// A frame or a heading that is right says nothing of what the case is about.
bool tests_only_open_points(const Script& script, const reports::CaseRecord& record) {
  if (!script.pairings.empty()) return false;
  std::vector<Certainty> all;
  std::vector<Certainty> covered;
  for (const ExpectedSheet& sheet : script.sheets) {
    for (const Element& element : sheet.expectation.sheet.elements) {
      if (element.source.command.ends_with(frame_suffix)) continue;
      all.push_back(element.certainty);
      if (is_covered(element.source, record.covers)) covered.push_back(element.certainty);
    }
  }
  const std::vector<Certainty>& tested = covered.empty() ? all : covered;
  return !tested.empty() && std::ranges::min(tested) == Certainty::open;
}

}  // namespace

void conclude(const Script& script, reports::CaseRecord& record) {
  observe_unspecified(script, record);
  if (record.verdict == Verdict::pass && tests_only_open_points(script, record)) {
    record.verdict = Verdict::observed;
    record.reason = "what the case prints lies where it may, but the manuals leave its dots open";
  }
  if (record.verdict != Verdict::skipped) return;
  record.verdict = Verdict::observed;
  record.reason = "the printer took the job, but the job prints nothing and asks nothing";
}

}  // namespace dotproof::run
