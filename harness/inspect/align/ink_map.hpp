#pragma once

#include <opencv2/core/mat.hpp>
#include <vector>

#include "harness/inspect/align/warp.hpp"
#include "harness/inspect/layer.hpp"

namespace dotproof::inspect {

/// Where the paper may be, as small masks, the likeliest first. Nothing is known of the print yet.
std::vector<cv::Mat1b> guess_paper(const cv::Mat1b& capture);

/// How much darker than the paper around it each pixel of a capture is, and 0 off the paper.
/// Good enough to align on; judging uses the finer Rectified.
class InkMap {
 public:
  InkMap(const cv::Mat1b& capture, const cv::Mat1b& paper);

  [[nodiscard]] const cv::Mat1b& pixels() const { return pyramid_.front(); }
  [[nodiscard]] const cv::Mat1b& paper() const { return paper_; }
  /// The ink over `area` of the sheet, as an image of `size`.
  [[nodiscard]] cv::Mat1b view(const Warp& warp, cv::Rect2d area, cv::Size size) const;
  [[nodiscard]] Layer view(const Warp& warp, Box area, int scale) const;
  [[nodiscard]] bool shows(cv::Point2d pixel) const {
    return cv::Rect2d({}, cv::Size2d(pixels().size())).contains(pixel);
  }

 private:
  cv::Mat1b paper_;
  std::vector<cv::Mat1b> pyramid_;
};

}  // namespace dotproof::inspect
