#include "harness/inspect/inspect.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

#include "harness/inspect/diagnose.hpp"
#include "harness/inspect/dots.hpp"
#include "harness/inspect/gross_faults.hpp"
#include "harness/inspect/hardware.hpp"
#include "harness/inspect/paper_end.hpp"
#include "harness/inspect/quality.hpp"
#include "harness/inspect/symbols/judge_symbols.hpp"
#include "harness/inspect/text/judge_text.hpp"

namespace dotproof::inspect {
namespace {

using reports::Verdict;

// Below this the capture shows some other print, or the alignment has failed; either way there is nothing to judge.
constexpr double least_agreement = 0.3;
constexpr int least_side_pixels = 16;
constexpr std::size_t most_findings = 100;

Inspection inconclusive(std::string reason, Inspection so_far = {}) {
  so_far.record.verdict = Verdict::inconclusive;
  so_far.record.reason = std::move(reason);
  return so_far;
}

/// A sheet written by `render` or `emulate` has one pixel a dot, and yet hides nothing: it has no greys.
cv::Mat1b as_if_scanned(const Expectation& expected, const cv::Mat1b& capture) {
  if (capture.cols != expected.bounds().width || cv::countNonZero((capture != 0) & (capture != 255)) > 0)
    return capture;
  cv::Mat1b scan = enlarged(capture, view_scale);
  const int border = view_margin * view_scale;
  cv::copyMakeBorder(scan, scan, border, border, border, border, cv::BORDER_CONSTANT, 255);
  return blurred(scan, 0.8);
}

reports::Finding to_finding(const Sheet& sheet, const Difference& difference) {
  reports::Finding finding{std::string(name_of(difference.kind)), to_array(difference.box)};
  finding.message = difference.message;
  if (!difference.element) return finding;
  const Element& element = sheet.elements[*difference.element];
  finding.command = element.source.command;
  if (element.source.length > 0) finding.offset = element.source.offset;
  // Where the kind of difference does not point to one kind of setting, any that is in force may be the cause.
  const bool vague =
      difference.aspects.empty() || difference.kind == Kind::wrong_text || difference.kind == Kind::missing;
  for (const Setting& setting : element.settings) {
    const bool bears = vague || std::ranges::count(difference.aspects, setting.aspect) > 0;
    if (bears && std::ranges::count(finding.settings, setting.source.command) == 0)
      finding.settings.push_back(setting.source.command);
  }
  return finding;
}

void note_open_points(const Sheet& sheet, const Rectified& view, Judgement& judgement) {
  std::map<std::string, std::pair<double, double>> dark_of_all;
  for (const Element& element : sheet.elements) {
    for (const OpenArea& open : element.open_areas) {
      const Box box = open.box & sheet.bitmap.bounds();
      if (box.empty()) continue;
      dark_of_all[open.reason].first += cv::countNonZero(view.centres.cut(box) > 127);
      dark_of_all[open.reason].second += 1.0 * box.width * box.height;
    }
  }
  for (const auto& [reason, dots] : dark_of_all) {
    judgement.observe(fmt::format("{}: {:.0f}% of the {:.0f} open dots are black", reason,
                                  100 * dots.first / dots.second, dots.second));
  }
}

void judge_stretch(const Alignment& alignment, Judgement& judgement) {
  const double stretch = alignment.warp.stretch();
  if (!alignment.warp.is_overstretched()) return;
  judgement.add(wrong_length(
      alignment.sheet,
      fmt::format("the print is {:.1f}% {} than its width calls for; paper feed and this view explain {:.1f}%",
                  100 * std::abs(stretch), stretch > 0 ? "longer" : "shorter",
                  100 * alignment.warp.plausible_stretch())));
}

Judgement judge(const Expectation& expected, const Alignment& alignment, const Rectified& view,
                const Sensitivity& sensitivity) {
  Judgement judgement(view.centres.extent);
  judgement.observations = alignment.observations;
  judge_stretch(alignment, judgement);
  judge_text(alignment, view, judgement);
  judge_symbols(alignment.sheet, view, sensitivity, judgement);
  judge_dots(alignment.sheet, expected.paper, view, sensitivity, judgement);
  diagnose(alignment.sheet, view, judgement);
  report_moves(alignment, judgement);
  judge_density(alignment.sheet, view, judgement);
  note_open_points(alignment.sheet, view, judgement);
  const double unseen = 1 - cv::mean(view.on_paper.cut(expected.bounds()))[0] / 255;
  if (unseen >= 0.005)
    judgement.not_verified(fmt::format("{:.0f}% of the sheet, which lies beyond the paper or the image", 100 * unseen));
  if (const int glaring = cv::countNonZero(view.glare.cut(expected.bounds())); glaring > 0)
    judgement.not_verified(fmt::format("{} dots of blank paper, which lie under glare", glaring));
  return judgement;
}

/// Then the capture's scale is a guess, and only what a symbol says can be held against the printer.
bool has_nothing_of_fixed_size(const Sheet& sheet) {
  return std::ranges::all_of(sheet.elements, [](const Element& element) {
    return element.certainty == Certainty::open || (element.symbol && element.symbol->size_is_open);
  });
}

void decide(const Alignment& alignment, const Rectified& view, const Judgement& judgement, Inspection& inspection) {
  const Sheet& sheet = alignment.sheet;
  reports::SheetRecord& record = inspection.record;
  std::optional<std::string> doubt;
  if (!sheet.doubts.empty()) {
    const std::string skipped = fmt::format("{} at byte {}, which the reference did not carry out",
                                            sheet.doubts.front().command, sheet.doubts.front().offset);
    record.unverified.push_back("the effect of " + skipped);
    if (!judgement.differences.empty()) doubt = "the print differs, but the cause may be " + skipped;
  }
  if (!judgement.differences.empty() && has_nothing_of_fixed_size(sheet) &&
      std::ranges::count(judgement.differences, Kind::wrong_data, &Difference::kind) == 0)
    doubt = "the print differs, but nothing on the sheet has a fixed size to align it by; add a block or some text";
  if (!doubt && judgement.differences.empty())
    doubt = judgement.cannot_tell ? judgement.cannot_tell : out_of_view(sheet, view);
  if (doubt) {
    inspection = inconclusive(*doubt, std::move(inspection));
    return;
  }
  for (const Difference& difference : judgement.differences) {
    if (inspection.findings.size() < most_findings) inspection.findings.push_back(to_finding(sheet, difference));
  }
  const bool all_open =
      std::ranges::all_of(sheet.elements, [](const Element& element) { return element.certainty == Certainty::open; });
  record.verdict = all_open ? Verdict::observed : Verdict::pass;
  if (!inspection.findings.empty()) record.verdict = Verdict::fail;
}

Inspection not_found(const Expectation& expected, const cv::Mat1b& capture) {
  const std::optional<Difference> fault = find_gross_fault(expected, capture);
  if (!fault)
    return inconclusive(
        "the expected print cannot be found in the capture: it is blank, badly blurred, or of something else");
  Inspection inspection;
  inspection.record.verdict = Verdict::fail;
  inspection.findings.push_back(to_finding(expected.sheet, *fault));
  return inspection;
}

Inspection inspect_at(const Expectation& expected, const cv::Mat1b& capture, const Location& location) {
  Inspection inspection;
  inspection.record.pixels_per_dot = location.warp.resolution();
  if (const auto reason = too_coarse(inspection.record.pixels_per_dot)) return inconclusive(*reason, inspection);

  const Alignment alignment = settle(expected, location);
  const Rectified view = rectify(capture, alignment);
  inspection.record.pixels_per_dot = view.pixels_per_dot;
  inspection.record.blur_dots = view.blur_dots;
  inspection.view = view;
  inspection.paper_end = find_paper_end(capture, alignment.warp.homography, alignment.sheet.bitmap.width(),
                                        alignment.sheet.bitmap.ink_bounds().bottom());
  inspection.rotation_degrees = alignment.warp.rotation_degrees();
  inspection.shown = expected.bounds();
  if (const auto reason = unclear(alignment.sheet, view)) return inconclusive(*reason, inspection);
  if (const auto reason = cut_through(alignment.sheet, view)) return inconclusive(*reason, inspection);

  const Sensitivity sensitivity = Sensitivity::of(alignment, expected.paper);
  const Judgement judgement = judge(expected, alignment, view, sensitivity);
  for (const Difference& difference : judgement.differences)
    inspection.shown = inspection.shown | (difference.box & view.centres.extent);
  inspection.judgement = judgement;
  inspection.record.sensitivity = sensitivity.describe();
  inspection.record.unverified = judgement.unverified;
  inspection.record.observations = judgement.observations;
  inspection.record.symbols = judgement.symbols;
  decide(alignment, view, judgement, inspection);
  return inspection;
}

bool is_alike_upside_down(const Bitmap& sheet) {
  constexpr double least_share = 0.8;
  const cv::Mat1b ink = Layer::of(sheet).cut(sheet.ink_bounds());
  return cv::countNonZero(ink & turned(ink, Rotation::half)) >= least_share * cv::countNonZero(ink);
}

/// A border with little in it fits about as well either way up. So does a lone barcode, until it is decoded.
bool may_be_upside_down(const Expectation& expected, const Inspection& inspection) {
  if (inspection.record.verdict == Verdict::fail && is_alike_upside_down(expected.sheet.bitmap)) return true;
  const auto is_bars = [](const Element& element) { return element.symbol || element.certainty == Certainty::open; };
  return std::ranges::count(inspection.findings, name_of(Kind::rotated), &reports::Finding::kind) > 0 &&
         std::ranges::all_of(expected.sheet.elements, is_bars);
}

}  // namespace

Inspection inspect_capture(const Expectation& expected, const cv::Mat1b& image) {
  if (expected.sheet.bitmap.black_dots() == 0)
    return inconclusive("the expected sheet is blank, so there is nothing to align the capture on");
  if (std::min(image.cols, image.rows) < least_side_pixels && image.cols != expected.bounds().width)
    return inconclusive("the capture is too small");
  const cv::Mat1b capture = as_if_scanned(expected, image);
  const std::optional<Location> location = locate(expected, capture);
  if (!location || location->agreement < least_agreement) {
    return not_found(expected, capture);
  }
  Inspection inspection = inspect_at(expected, capture, *location);
  if (!may_be_upside_down(expected, inspection)) return inspection;
  Inspection other_way = inspect_at(expected, capture, turned_over(expected, *location));
  return other_way.record.verdict == Verdict::pass ? other_way : inspection;
}

}  // namespace dotproof::inspect
