#include "reports/record/record.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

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

bool CaseRecord::is_flaky() const {
  const auto is_well = [](const CaseRecord& each) {
    return each.verdict == Verdict::pass || each.verdict == Verdict::observed;
  };
  return is_well(*this) && !std::ranges::all_of(attempts, is_well);
}

bool CaseRecord::has_ever_failed() const {
  return verdict == Verdict::fail || verdict == Verdict::waived ||
         std::ranges::any_of(attempts, &CaseRecord::has_ever_failed);
}

std::vector<std::string*> CaseRecord::paths() {
  std::vector<std::string*> all{&job_file, &traffic_file, &listing_file};
  for (SheetRecord& sheet : sheets)
    all.insert(all.end(), {&sheet.expected_image, &sheet.capture_image, &sheet.aligned_image, &sheet.diff_image});
  return all;
}

const StationRecord* RunHeader::station(std::string_view name) const {
  const auto found = std::ranges::find(stations, name, &StationRecord::name);
  return found == stations.end() ? nullptr : &*found;
}

void Tally::add(const CaseRecord& record, int times) {
  counts.at(static_cast<std::size_t>(record.verdict)) += times;
  flaky += record.is_flaky() ? times : 0;
  awaiting_paper += record.awaits_paper ? times : 0;
}

std::size_t Tally::cases() const {
  return std::accumulate(counts.begin(), counts.end(), std::size_t{0});
}

Verdict Tally::verdict() const {
  Verdict whole = complete() ? Verdict::skipped : Verdict::inconclusive;
  for (const Verdict each : verdicts_by_urgency) {
    if (count(each) > 0) whole = combined(whole, each);
  }
  return whole;
}

std::string Tally::text() const {
  std::vector<std::string> parts;
  for (const Verdict each : verdicts_by_urgency) {
    if (count(each) > 0) parts.push_back(fmt::format("{} {}", count(each), name_of(each)));
  }
  if (cases() < planned) parts.push_back(fmt::format("{} not run", planned - cases()));
  if (parts.empty()) return "no cases";
  return fmt::format("{}{}", fmt::join(parts, ", "), flaky > 0 ? fmt::format(" ({} flaky)", flaky) : "");
}

RunSource RunRecord::source() const {
  RunSource whole{*this, {planned_cases}, [this](const CaseVisitor& visit) { std::ranges::for_each(cases, visit); }};
  for (const CaseRecord& record : cases) whole.tally.add(record);
  return whole;
}

std::string blame(const CaseRecord& record) {
  if (record.findings.empty()) return "";
  const Finding& first = record.findings.front();
  return first.command.empty() ? first.kind : blame(first);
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
