#include "reports/record/waivers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

namespace dotproof::reports {
namespace {

bool is_digit(char character) {
  return std::isdigit(static_cast<unsigned char>(character)) != 0;
}

/// Runs of digits and of letters. Numbers are padded, so that they sort as text does.
std::vector<std::string> parts_of(std::string_view version) {
  constexpr std::size_t digits = 20;
  std::vector<std::string> parts;
  char last = ' ';
  if (const std::size_t first = version.find_first_of("0123456789"); first != std::string_view::npos)
    version.remove_prefix(first);
  for (const char character : version) {
    const bool counts = std::isalnum(static_cast<unsigned char>(character)) != 0;
    if (counts && (last == ' ' || is_digit(last) != is_digit(character))) parts.emplace_back();
    if (counts) parts.back() += static_cast<char>(std::tolower(character));
    last = counts ? character : ' ';
  }
  for (std::string& part : parts) {
    if (is_digit(part.front()) && part.size() < digits) part.insert(0, digits - part.size(), '0');
  }
  return parts;
}

bool is_for(const Waiver& waiver, const RunHeader& run, const CaseRecord& record) {
  const StationRecord* const station = run.station(record.station);
  if (station == nullptr || station->model != waiver.model) return false;
  const std::string& firmware = station->identity.firmware;
  const auto is_beyond = [&firmware](const std::string& bound, int side) {
    return !bound.empty() && (firmware.empty() || compare_versions(firmware, bound) * side > 0);
  };
  return !is_beyond(waiver.firmware_from, -1) && !is_beyond(waiver.firmware_to, 1) &&
         std::ranges::any_of(waiver.cases, [&record](const std::string& id) { return matches(id, record.id); });
}

bool covers(const Waiver& waiver, const Finding& finding) {
  const bool is_blamed = finding.command == waiver.command || std::ranges::count(finding.settings, waiver.command) > 0;
  return (waiver.command.empty() || is_blamed) && (waiver.kind.empty() || finding.kind == waiver.kind);
}

}  // namespace

bool matches(std::string_view pattern, std::string_view text) {
  const std::size_t first_star = pattern.find('*');
  if (first_star == std::string_view::npos) return pattern == text;
  if (!text.starts_with(pattern.substr(0, first_star))) return false;
  text.remove_prefix(first_star);
  pattern.remove_prefix(first_star + 1);
  for (std::size_t star = pattern.find('*'); star != std::string_view::npos; star = pattern.find('*')) {
    const std::size_t found = text.find(pattern.substr(0, star));
    if (found == std::string_view::npos) return false;
    text.remove_prefix(found + star);
    pattern.remove_prefix(star + 1);
  }
  return text.ends_with(pattern);
}

int compare_versions(std::string_view version, std::string_view bound) {
  std::vector<std::string> own = parts_of(version);
  const std::vector<std::string> other = parts_of(bound);
  own.resize(other.size(), parts_of("0").front());
  return own == other ? 0 : own < other ? -1 : 1;
}

void apply_waivers(const RunHeader& run, CaseRecord& record) {
  if (record.verdict == Verdict::waived) {
    record.verdict = Verdict::fail;
    record.reason.clear();
  }
  if (record.verdict != Verdict::fail || record.findings.empty()) return;
  // A sheet that nobody has seen may hold anything.
  if (std::ranges::count(record.sheets, Verdict::inconclusive, &SheetRecord::verdict) > 0) return;
  std::vector<std::string> reasons;
  for (const Finding& finding : record.findings) {
    const auto waiver = std::ranges::find_if(run.waivers, [&](const Waiver& each) {
      return each.state != "expired" && is_for(each, run, record) && covers(each, finding);
    });
    if (waiver == run.waivers.end()) return;
    const std::string reason = fmt::format("{} (until {})", waiver->reason, waiver->expires);
    if (std::ranges::count(reasons, reason) == 0) reasons.push_back(reason);
  }
  record.verdict = Verdict::waived;
  record.reason = fmt::format("{}", fmt::join(reasons, "; "));
}

std::vector<Waiver> review_waivers(const RunSource& run) {
  std::vector<Waiver> waivers = run.header.waivers;
  if (waivers.empty()) return waivers;
  struct Use {
    int waived = 0;
    bool was_tried = false;
    bool may_be_needed = false;
  };
  std::vector<Use> uses(waivers.size());
  run.for_each_case([&](const CaseRecord& record) {
    for (std::size_t i = 0; i < waivers.size(); ++i) {
      if (record.verdict == Verdict::skipped || !is_for(waivers[i], run.header, record)) continue;
      const bool fits =
          std::ranges::any_of(record.findings, [&](const Finding& finding) { return covers(waivers[i], finding); });
      uses[i].waived += fits && record.verdict == Verdict::waived ? 1 : 0;
      uses[i].was_tried = true;
      uses[i].may_be_needed |= fits || record.verdict == Verdict::inconclusive || record.is_flaky();
    }
  });
  for (std::size_t i = 0; i < waivers.size(); ++i) {
    if (waivers[i].state == "expired") continue;
    const bool is_unneeded = uses[i].was_tried && !uses[i].may_be_needed;
    waivers[i].waived_cases = uses[i].waived;
    waivers[i].state = uses[i].waived > 0 ? "applied" : is_unneeded ? "unneeded" : "not-applicable";
  }
  return waivers;
}

std::string warning_about(const Waiver& waiver) {
  const std::string name = fmt::format("{}: the waiver of {}", waiver.place, fmt::join(waiver.cases, ", "));
  if (waiver.state == "expired") return fmt::format("{} expired on {}", name, waiver.expires);
  return waiver.state == "unneeded" ? name + " is no longer needed: none of its cases in this run fails so" : "";
}

std::string firmware_range(const Waiver& waiver) {
  const std::string& from = waiver.firmware_from;
  const std::string& to = waiver.firmware_to;
  if (from.empty()) return to.empty() ? "any" : "up to " + to;
  if (to.empty()) return "from " + from;
  return from == to ? from : fmt::format("{} to {}", from, to);
}

}  // namespace dotproof::reports
