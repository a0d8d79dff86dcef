#include "harness/inspect/paper_end.hpp"

#include "harness/inspect/align/warp.hpp"
#include "harness/inspect/layer.hpp"

namespace dotproof::inspect {

std::optional<int> find_paper_end(const cv::Mat1b& capture, const cv::Matx33d& homography, int width, int ink_bottom) {
  constexpr int furthest = 2000;
  constexpr int clearance = 3;       // Of the last ink and its blur.
  constexpr int edge_rows = 6;       // Light drifts over many more, and a tear bar's teeth take fewer.
  constexpr double least_step = 12;  // Grey levels.
  const int first = ink_bottom + clearance;
  std::vector<double> levels;
  for (int row = first; row < first + furthest; ++row) {
    std::vector<double> greys;
    for (int tenth = 3; tenth <= 7; ++tenth) {
      const cv::Point pixel(apply(homography, cv::Point2d(width * tenth / 10.0, row)));
      if (!cv::Rect({}, capture.size()).contains(pixel)) return std::nullopt;
      greys.push_back(capture(pixel));
    }
    levels.push_back(median(greys));
    if (std::abs(levels.back() - levels[std::max(row - first - edge_rows, 0)]) > least_step) return row;
  }
  return std::nullopt;
}

}  // namespace dotproof::inspect
