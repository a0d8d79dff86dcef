#pragma once

#include <array>
#include <opencv2/core/types.hpp>
#include <vector>

namespace dotproof::inspect {

inline constexpr int max_curl_degree = 14;

/// Legendre polynomials 0 to `degree` at `t`, which is held within -1 to 1.
std::array<double, max_curl_degree + 1> legendre(double t, int degree = max_curl_degree);

/// One wave of a smooth displacement: a polynomial of x times one of y.
struct CurlTerm {
  int degree_x = 0;
  int degree_y = 0;
  cv::Point2d amplitude;  ///< In dots.
};

/// Where each point of the sheet lies in the capture: curl within the plane of the paper, then perspective.
/// Dot or pixel (i, j) covers the square from (i, j) to (i + 1, j + 1).
struct Warp {
  cv::Matx33d homography = cv::Matx33d::eye();
  cv::Rect2d domain;  ///< The printed part of the sheet. Beyond it the curl stays as at its edge.
  std::vector<CurlTerm> curl{};

  [[nodiscard]] cv::Point2d operator()(cv::Point2d dot) const;
  [[nodiscard]] cv::Point2d centre() const { return (domain.tl() + domain.br()) / 2; }
  /// From -1 to 1 over the domain.
  [[nodiscard]] cv::Point2d normalised(cv::Point2d dot) const;

  // These describe the middle of the domain.
  [[nodiscard]] cv::Matx22d jacobian() const;
  [[nodiscard]] double pixels_per_dot() const;
  /// Clockwise, from -180 to 180.
  [[nodiscard]] double rotation_degrees() const;
  /// How much longer a dot looks along y than along x: 0.01 for 1%.
  [[nodiscard]] double stretch() const;
  /// The most stretch that paper feed and the tilt of this view could explain.
  [[nodiscard]] double plausible_stretch() const;
  [[nodiscard]] bool is_overstretched() const;
  /// The capture's pixels a dot. A print of the wrong length must not make its capture seem coarse.
  [[nodiscard]] double resolution() const;
  /// Neither folded, mirrored, nor seen more obliquely than any usable capture.
  [[nodiscard]] bool is_sane() const;
};

cv::Point2d apply(const cv::Matx33d& homography, cv::Point2d point);

}  // namespace dotproof::inspect
