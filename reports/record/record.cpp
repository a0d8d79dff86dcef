#include "reports/record/record.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace dotproof::reports {

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 6> names{"pass", "fail", "inconclusive", "skipped", "waived", "observed"};
  return names.at(static_cast<std::size_t>(verdict));
}

Verdict combined(Verdict a, Verdict b) {
  for (const Verdict verdict :
       {Verdict::fail, Verdict::inconclusive, Verdict::waived, Verdict::pass, Verdict::observed}) {
    if (a == verdict || b == verdict) return verdict;
  }
  return Verdict::skipped;
}

std::string Identity::text() const {
  std::vector<std::string> parts;
  if (!model.empty()) parts.push_back(model);
  if (!firmware.empty()) parts.push_back("firmware " + firmware);
  if (!serial_number.empty()) parts.push_back("serial number " + serial_number);
  return fmt::format("{}", fmt::join(parts, ", "));
}

int RunRecord::count(Verdict verdict) const {
  return static_cast<int>(std::ranges::count(cases, verdict, &CaseRecord::verdict));
}

Verdict RunRecord::verdict() const {
  Verdict whole = complete() ? Verdict::skipped : Verdict::inconclusive;
  for (const CaseRecord& record : cases) whole = combined(whole, record.verdict);
  return whole;
}

std::string RunRecord::tally() const {
  std::vector<std::string> parts;
  for (const Verdict each : verdicts_by_urgency) {
    if (count(each) > 0) parts.push_back(fmt::format("{} {}", count(each), name_of(each)));
  }
  if (!complete()) parts.push_back(fmt::format("{} not run", planned_cases - cases.size()));
  return parts.empty() ? "no cases" : fmt::format("{}", fmt::join(parts, ", "));
}

std::string blame(const Finding& finding) {
  std::vector<std::string> others = finding.settings;
  std::erase(others, finding.command);
  return others.empty() ? finding.command : fmt::format("{} under {}", finding.command, fmt::join(others, ", "));
}

std::string summary(const Finding& finding) {
  const std::string command = finding.command.empty() ? "" : fmt::format(" ({})", blame(finding));
  const std::string place = finding.box[2] > 0 ? fmt::format(" at [{}]", fmt::join(finding.box, ", ")) : "";
  return fmt::format("{}{}{}: {}", finding.kind, command, place, finding.message);
}

}  // namespace dotproof::reports
