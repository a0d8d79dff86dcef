#include "harness/run/paper/ledger.hpp"

#include <fmt/core.h>

#include "harness/inspect/judgement.hpp"
#include "harness/run/paper/grade_check.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

constexpr double most_skew_degrees = 45;

reports::Finding about_sheet(std::string kind, const Sheet& sheet, std::string message) {
  reports::Finding finding{std::move(kind), inspect::to_array(sheet.bitmap.bounds()), sheet.ended_by.command,
                           sheet.ended_by.offset};
  finding.message = std::move(message);
  return finding;
}

/// A label is turned together with its frame, so only the way it left the printer shows its orientation.
void judge_orientation(const Sheet& sheet, bool leading_edge_up, inspect::Inspection& inspection) {
  if (inspection.record.verdict == Verdict::inconclusive) return;
  if (!leading_edge_up) {
    inspection.record.unverified.emplace_back("which end of the sheet left the printer first");
  } else if (std::abs(inspection.rotation_degrees) > 180 - most_skew_degrees) {
    reports::Finding finding = about_sheet("rotated", sheet, "the whole sheet left the printer upside down");
    if (sheet.turned) finding.settings.emplace_back("SO");
    inspection.findings.push_back(std::move(finding));
    inspection.record.verdict = Verdict::fail;
  }
}

/// Of a list that the printer composes itself, the reference has only a guess to align on.
void take_as_it_is(inspect::Inspection& inspection) {
  if (inspection.record.verdict == Verdict::observed) return;
  inspection = {};
  inspection.record.verdict = Verdict::observed;
  inspection.record.observations.emplace_back(
      "all of the sheet is open, and it is unlike the reference's; see the capture");
}

}  // namespace

std::optional<Tag> tag_on(const ExpectedSheet& sheet, const inspect::Inspection& inspection) {
  if (!sheet.tag_box || !inspection.view) return std::nullopt;
  return read_tag(inspection.view->centres, sheet.tag_box->corner(),
                  sheet.expectation.sheet.turned ? Rotation::half : Rotation::none);
}

bool is_all_open(const Sheet& sheet) {
  return !sheet.elements.empty() && std::ranges::all_of(sheet.elements, [](const Element& element) {
    return element.certainty == Certainty::open;
  });
}

void Ledger::enter(inspect::Inspection inspection, const std::string& image, bool leading_edge_up) {
  if (!script_.pairings.empty() && inspection.view && inspection.record.verdict != Verdict::inconclusive)
    views_.emplace(next_, SeenSheet{*inspection.view, inspection.paper_end});
  const ExpectedSheet& sheet = script_.sheets.at(next_);
  if (is_all_open(sheet.expectation.sheet)) take_as_it_is(inspection);
  // Without a frame, a sheet may look the same either way up.
  if (sheet.tag_box) judge_orientation(sheet.expectation.sheet, leading_edge_up, inspection);
  if (sheet.least_grade) hold_to_grade(*sheet.least_grade, sheet.expectation.sheet, inspection);
  inspection.record.unverified.insert(inspection.record.unverified.end(), sheet.unverified.begin(),
                                      sheet.unverified.end());
  // A frame that is out of place is mostly a symptom of what else is wrong.
  std::ranges::stable_sort(inspection.findings, {},
                           [](const reports::Finding& finding) { return finding.command.ends_with(frame_suffix); });
  add(inspection, image);
}

void Ledger::enter_unseen(const std::string& reason) {
  inspect::Inspection nothing;
  nothing.record.reason = reason;
  nothing.record.unverified = script_.sheets.at(next_).unverified;
  add(nothing, "");
}

void Ledger::enter_lost() {
  inspect::Inspection nothing;
  nothing.record.verdict = Verdict::fail;
  nothing.findings.push_back(
      about_sheet("missing", script_.sheets.at(next_).expectation.sheet,
                  fmt::format("sheet {} of {} did not leave the printer", next_ + 1, script_.sheets.size())));
  add(nothing, "");
}

void Ledger::add(const inspect::Inspection& inspection, const std::string& image) {
  const Bitmap& expected = script_.sheets.at(next_++).expectation.sheet.bitmap;
  reports::SheetRecord kept = evidence_.keep(static_cast<int>(next_), expected, inspection);
  kept.capture_image = image;
  add_sheet(record_, std::move(kept), inspection.findings);
}

void Ledger::close(std::size_t surplus) {
  check_pairs(script_, views_, record_);
  if (surplus == 0) return;
  const std::vector<ExpectedSheet>& expected = script_.sheets;
  reports::Finding finding{"extra"};
  if (!expected.empty()) finding = about_sheet("extra", expected.back().expectation.sheet, "");
  finding.box = {};
  finding.message = fmt::format("{} sheets left the printer instead of {}", expected.size() + surplus, expected.size());
  record_.findings.push_back(std::move(finding));
  record_.verdict = Verdict::fail;
}

}  // namespace dotproof::run
