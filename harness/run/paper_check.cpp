#include "harness/run/paper_check.hpp"

#include <fmt/core.h>

#include "harness/inspect/judgement.hpp"
#include "harness/run/pair_check.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

constexpr double most_skew_degrees = 45;

std::optional<Tag> tag_on(const ExpectedSheet& sheet, const inspect::Inspection& inspection) {
  if (!sheet.tag_box || !inspection.view) return std::nullopt;
  return read_tag(inspection.view->centres, sheet.tag_box->corner(),
                  sheet.expectation.sheet.turned ? Rotation::half : Rotation::none);
}

reports::Finding about_sheet(std::string kind, const Sheet& sheet, std::string message) {
  reports::Finding finding{std::move(kind), inspect::to_array(sheet.bitmap.bounds()), sheet.ended_by.command,
                           sheet.ended_by.offset};
  finding.message = std::move(message);
  return finding;
}

/// A label is turned together with its frame, so only the way it left the printer shows its orientation.
void judge_orientation(const Sheet& sheet, const rig::Capture& capture, inspect::Inspection& inspection) {
  if (inspection.record.verdict == Verdict::inconclusive) return;
  if (!capture.leading_edge_up) {
    inspection.record.unverified.emplace_back("which end of the sheet left the printer first");
  } else if (std::abs(inspection.rotation_degrees) > 180 - most_skew_degrees) {
    reports::Finding finding = about_sheet("rotated", sheet, "the whole sheet left the printer upside down");
    if (sheet.turned) finding.settings.emplace_back("SO");
    inspection.findings.push_back(std::move(finding));
    inspection.record.verdict = Verdict::fail;
  }
}

bool is_all_open(const Sheet& sheet) {
  return !sheet.elements.empty() && std::ranges::all_of(sheet.elements, [](const Element& element) {
    return element.certainty == Certainty::open;
  });
}

/// Of a list that the printer composes itself, the reference has only a guess to align on.
void take_as_it_is(inspect::Inspection& inspection) {
  if (inspection.record.verdict == Verdict::observed) return;
  inspection = {};
  inspection.record.verdict = Verdict::observed;
  inspection.record.observations.emplace_back(
      "all of the sheet is open, and it is unlike the reference's; see the capture");
}

class PaperCheck {
 public:
  PaperCheck(const Script& script, const Evidence& evidence, reports::CaseRecord& record)
      : script_(script), expected_(script.sheets), evidence_(evidence), record_(record) {}

  void take(const rig::Capture& capture) {
    const std::string image =
        evidence_.keep(fmt::format("capture-{:04}.png", ++captures_), rig::encode_png(capture.image));
    if (next_ == expected_.size()) {
      ++surplus_;
      return;
    }
    inspect::Inspection inspection = inspect::inspect_capture(expected_[next_].expectation, capture.image);
    if (const std::optional<Tag> tag = tag_on(expected_[next_], inspection); tag && *tag != expected_[next_].tag) {
      const auto own = std::ranges::find(expected_, *tag, &ExpectedSheet::tag);
      if (own == expected_.end()) {
        stale_ =
            fmt::format("{} shows paper of another run or case: a stale frame, or a sheet left in the printer", image);
        return;
      }
      if (own < expected_.begin() + static_cast<std::ptrdiff_t>(next_)) {
        ++surplus_;
        return;
      }
      while (expected_[next_].tag != *tag) lose_next();
      inspection = inspect::inspect_capture(expected_[next_].expectation, capture.image);
    }
    if (!script_.pairings.empty() && inspection.view && inspection.record.verdict != Verdict::inconclusive)
      views_.emplace(next_, SeenSheet{*inspection.view, inspection.paper_end});
    const ExpectedSheet& sheet = expected_[next_++];
    if (is_all_open(sheet.expectation.sheet)) take_as_it_is(inspection);
    // Without a frame, a sheet may look the same either way up.
    if (sheet.tag_box) judge_orientation(sheet.expectation.sheet, capture, inspection);
    inspection.record.unverified.insert(inspection.record.unverified.end(), sheet.unverified.begin(),
                                        sheet.unverified.end());
    // A frame that is out of place is mostly a symptom of what else is wrong.
    std::ranges::stable_sort(inspection.findings, {},
                             [](const reports::Finding& finding) { return finding.command.ends_with(frame_suffix); });
    reports::SheetRecord kept = evidence_.keep(static_cast<int>(next_), sheet.expectation.sheet.bitmap, inspection);
    kept.capture_image = image;
    add_sheet(record_, std::move(kept), inspection.findings);
  }

  void finish() {
    while (next_ < expected_.size()) lose_next();
    check_pairs(script_, views_, record_);
    if (surplus_ == 0) return;
    reports::Finding finding{"extra"};
    if (!expected_.empty()) finding = about_sheet("extra", expected_.back().expectation.sheet, "");
    finding.box = {};
    finding.message =
        fmt::format("{} sheets left the printer instead of {}", expected_.size() + surplus_, expected_.size());
    record_.findings.push_back(std::move(finding));
    record_.verdict = Verdict::fail;
  }

 private:
  void lose_next() {
    const Sheet& sheet = expected_[next_++].expectation.sheet;
    inspect::Inspection nothing;
    if (stale_) {
      nothing.record.reason = *stale_;
    } else {
      nothing.record.verdict = Verdict::fail;
      nothing.findings.push_back(about_sheet(
          "missing", sheet, fmt::format("sheet {} of {} did not leave the printer", next_, expected_.size())));
    }
    add_sheet(record_, evidence_.keep(static_cast<int>(next_), sheet.bitmap, nothing), nothing.findings);
  }

  const Script& script_;
  const std::vector<ExpectedSheet>& expected_;
  const Evidence& evidence_;
  reports::CaseRecord& record_;
  std::size_t next_ = 0;
  std::size_t captures_ = 0;
  std::size_t surplus_ = 0;
  std::optional<std::string> stale_;
  std::map<std::size_t, SeenSheet> views_;
};

}  // namespace

void check_paper(const Script& script, rig::CaptureDevice& scanner, const Evidence& evidence,
                 reports::CaseRecord& record) {
  PaperCheck check(script, evidence, record);
  while (const std::optional<rig::Capture> capture = scanner.next()) check.take(*capture);
  check.finish();
}

}  // namespace dotproof::run
