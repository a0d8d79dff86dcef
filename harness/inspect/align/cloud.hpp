#pragma once

#include <opencv2/core/mat.hpp>
#include <vector>

namespace dotproof::inspect {

/// A print as a few thousand points, which is enough to find its direction and size quickly.
struct Cloud {
  std::vector<cv::Point2f> points;

  /// An even sample of the pixels that are not 0.
  static Cloud of(const cv::Mat1b& mask);

  /// Turned anticlockwise about the origin.
  [[nodiscard]] Cloud unturned(double degrees) const;
  /// Without the outermost few points, which may be dust.
  [[nodiscard]] cv::Rect2d bounds() const;
  [[nodiscard]] cv::Point2d mean() const;
  [[nodiscard]] cv::Point2d deviation() const;
};

/// The angles, clockwise, by which `expected` may have been turned to give `seen`; the likeliest first.
std::vector<double> likely_angles(const Cloud& expected, const Cloud& seen);

/// The pixels of an ink map that are surely print: dark ones, apart from lone specks. `expected_dots` is the number
/// of black dots that the print should have, by which a speck's size is judged.
cv::Mat1b strong_ink(const cv::Mat1b& ink, double expected_dots);

}  // namespace dotproof::inspect
