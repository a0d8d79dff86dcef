#include "harness/inspect/likeness.hpp"

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

constexpr int least_dots = 8;  // Fewer may be a speck of dust or a void on either sheet.
// Bold is one dot wider, which blur and the error of two alignments hide from single dots. It shows as a third more
// ink nearby, where a head's unevenness gives up to a tenth.
constexpr double nearby_dots = 4;
constexpr double least_ink_share = 0.18;
constexpr double least_ink_levels = 6;

cv::Mat1b compared(const Rectified& view, Box area, const std::vector<Box>& ignored) {
  const Layer mask{view.on_paper.cut(area), area};
  for (const Box& box : ignored) mask.fill(box.grown(3), 0);
  return mask.pixels;
}

/// Black where the other has no ink within a third of a dot.
cv::Mat1b lacking(const Rectified& inked, const Rectified& other, Box area) {
  cv::Mat1b darkest;
  cv::resize(morphed(other.darkness.cut(area), cv::MORPH_DILATE, {view_scale, view_scale}), darkest,
             {area.width, area.height}, 0, 0, cv::INTER_LINEAR);
  return cv::Mat1b(cv::Mat1b(inked.centres.cut(area) - darkest) > 127);
}

}  // namespace

std::vector<Box> unlike_areas(const Rectified& first, const Rectified& second, Box area,
                              const std::vector<Box>& ignored) {
  const cv::Mat1b mask(compared(first, area, ignored) & compared(second, area, ignored));
  const cv::Mat1b one = blurred(cv::Mat1b(first.centres.cut(area) & mask), nearby_dots);
  const cv::Mat1b other = blurred(cv::Mat1b(second.centres.cut(area) & mask), nearby_dots);
  const cv::Mat1b more(cv::max(one, other));
  const cv::Mat1b heavier(cv::Mat1b(more - cv::Mat1b(cv::min(one, other))) >
                          cv::Mat1b(more * least_ink_share + least_ink_levels));
  const cv::Mat1b unlike((lacking(first, second, area) | lacking(second, first, area) | heavier) & mask);

  cv::Mat1i labels;
  cv::Mat1i stats;
  cv::Mat centres;
  const int count = cv::connectedComponentsWithStats(gaps_closed(unlike, {9, 9}), labels, stats, centres);
  std::vector<Box> areas;
  for (int label = 1; label < count; ++label) {
    const cv::Rect around{stats(label, 0), stats(label, 1), stats(label, 2), stats(label, 3)};
    if (cv::countNonZero(unlike(around)) >= least_dots) areas.push_back(box_of(around).moved(area.corner()));
  }
  return areas;
}

double ink_weight(const Rectified& view, Box area, const std::vector<Box>& ignored) {
  return view.contrast * cv::mean(view.centres.cut(area), compared(view, area, ignored))[0] / 255;
}

}  // namespace dotproof::inspect
