#pragma once

#include <vector>

#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// Mean darkness over any part of a picture at `view_scale`. Places are in dots, and need not be whole.
/// Beyond the picture lies blank paper.
class Sampler {
 public:
  Sampler() = default;
  Sampler(const cv::Mat1b& darkness, cv::Point2d corner);

  [[nodiscard]] double mean(cv::Rect2d area) const;
  /// As a verifier sees it, through a round aperture.
  [[nodiscard]] double through_aperture(cv::Point2d centre, double diameter) const;
  /// From left to right, `view_scale` values a dot, each the mean over the area's height.
  [[nodiscard]] std::vector<double> profile(cv::Rect2d area) const;
  /// With the blur of the optics and then that of the heat undone by these amounts, and tones from 0 to 255 again.
  [[nodiscard]] Sampler sharpened(double optics, double heat) const;

  [[nodiscard]] const cv::Mat1b& pixels() const { return pixels_; }
  [[nodiscard]] cv::Point2d corner() const { return corner_; }

 private:
  [[nodiscard]] double sum_before(double x, double y) const;

  cv::Mat1b pixels_;
  cv::Mat1d sums_;
  cv::Point2d corner_;
};

}  // namespace dotproof::inspect
