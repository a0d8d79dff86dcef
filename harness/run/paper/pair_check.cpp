#include "harness/run/paper/pair_check.hpp"

#include <fmt/core.h>

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/likeness.hpp"

namespace dotproof::run {
namespace {

using suite::Relation;

constexpr double least_darker = 1.05;  // Two prints of one job differ by less.

/// Blames what was drawn last at `box` of the first sheet.
void fail(const Script& script, const Pairing& pair, Box box, std::string kind, std::string message,
          reports::CaseRecord& record) {
  reports::Finding finding{std::move(kind), inspect::to_array(box)};
  finding.message = std::move(message);
  finding.sheet = static_cast<int>(pair.first) + 1;
  const ExpectedSheet& sheet = script.sheets[pair.first];
  for (const Element& element : sheet.expectation.sheet.elements) {
    if ((element.box & box).empty() || std::ranges::count(sheet.frame, element.box) > 0) continue;
    finding.command = element.source.command;
    finding.offset = element.source.offset;
  }
  finding.settings = record.covers;
  record.findings.push_back(std::move(finding));
  record.verdict = reports::Verdict::fail;
}

void check_pair(const Script& script, const Pairing& pair, const inspect::Rectified& first,
                const inspect::Rectified& second, reports::CaseRecord& record) {
  const ExpectedSheet& one = script.sheets[pair.first];
  const ExpectedSheet& other = script.sheets[pair.second];
  const Box area = one.expectation.bounds() & other.expectation.bounds();
  std::vector<Box> frames = one.frame;
  frames.insert(frames.end(), other.frame.begin(), other.frame.end());
  const std::string sheets = fmt::format("sheets {} and {}", pair.first + 1, pair.second + 1);
  record.verdict = reports::combined(record.verdict, reports::Verdict::pass);
  if (pair.relation == Relation::darker_than) {
    const double ratio =
        inspect::ink_weight(first, area, frames) / std::max(inspect::ink_weight(second, area, frames), 1e-6);
    const std::string measured = fmt::format("of {}, the first has {:.2f} times the ink of the second", sheets, ratio);
    if (ratio < least_darker) return fail(script, pair, area, "not-darker", measured, record);
    record.observations.push_back(measured);
    return;
  }
  const std::vector<Box> unlike = inspect::unlike_areas(first, second, area, frames);
  if (pair.relation == Relation::differs_from && unlike.empty())
    fail(script, pair, area, "not-different", sheets + " should differ, but print the same", record);
  if (pair.relation != Relation::same_as || unlike.empty()) return;
  const Box largest = std::ranges::max(unlike, {}, [](Box box) { return box.width * box.height; });
  fail(script, pair, largest, "not-same",
       fmt::format("{} should print the same, but differ in {} place{}", sheets, unlike.size(),
                   unlike.size() == 1 ? "" : "s"),
       record);
}

/// The way from the head to the blade is unknown, but is the same for both sheets.
void check_lengths(const Script& script, const Pairing& pair, std::optional<int> first_end,
                   std::optional<int> second_end, reports::CaseRecord& record) {
  constexpr int edge_error_dots = 12;
  constexpr double feed_error = 0.03;
  if (!first_end || !second_end) {
    record.verdict = reports::combined(record.verdict, reports::Verdict::inconclusive);
    record.reason = "the captures do not show where the paper ends";
    return;
  }
  const Box bounds = script.sheets[pair.first].expectation.bounds();
  const int expected = bounds.height - script.sheets[pair.second].expectation.bounds().height;
  const int measured = *first_end - *second_end;
  const std::string message = fmt::format("sheet {} should be {} dots longer than sheet {}, and is {}", pair.first + 1,
                                          expected, pair.second + 1, measured);
  if (std::abs(measured - expected) > edge_error_dots + feed_error * expected)
    return fail(script, pair, {}, "not-longer", message, record);
  record.observations.push_back(message);
}

}  // namespace

void check_pairs(const Script& script, const std::map<std::size_t, SeenSheet>& views, reports::CaseRecord& record) {
  for (const Pairing& pair : script.pairings) {
    if (views.contains(pair.first) && views.contains(pair.second)) {
      if (pair.relation == Relation::longer_than) {
        check_lengths(script, pair, views.at(pair.first).paper_end, views.at(pair.second).paper_end, record);
      } else {
        check_pair(script, pair, views.at(pair.first).view, views.at(pair.second).view, record);
      }
      continue;
    }
    record.verdict = reports::combined(record.verdict, reports::Verdict::inconclusive);
    if (record.reason.empty())
      record.reason =
          fmt::format("sheets {} and {} cannot be compared: one was not aligned", pair.first + 1, pair.second + 1);
  }
}

}  // namespace dotproof::run
