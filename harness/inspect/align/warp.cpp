#include "harness/inspect/align/warp.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <opencv2/core.hpp>

namespace dotproof::inspect {
namespace {

// The real prints that we have are within 1.5%, printer and scanner together.
constexpr double feed_stretch_limit = 0.03;
// Foreshortening comes with keystone, by as much as the print is large against the camera's distance. A print
// that fills less of the view than this would be too coarse to judge.
constexpr double smallest_print_per_distance = 0.25;
constexpr double max_tilt_sine = 0.7;
constexpr double max_keystone = 1.2;
constexpr double max_shear = 0.35;
constexpr double max_aspect = 4;

/// By how much the scale changes over the length of the domain's diagonal.
double keystone(const Warp& warp) {
  const cv::Matx33d& h = warp.homography;
  const double depth = h(2, 0) * warp.centre().x + h(2, 1) * warp.centre().y + h(2, 2);
  return std::hypot(h(2, 0), h(2, 1)) * std::hypot(warp.domain.width, warp.domain.height) / std::abs(depth);
}

}  // namespace

std::array<double, max_curl_degree + 1> legendre(double t, int degree) {
  static constexpr auto ratios = [] {
    std::array<double, max_curl_degree + 1> all{};
    for (int k = 1; k <= max_curl_degree; ++k) all[k] = (k - 1.0) / k;
    return all;
  }();
  t = std::clamp(t, -1.0, 1.0);
  std::array<double, max_curl_degree + 1> values{1, t};
  for (int k = 2; k <= degree; ++k) values[k] = (1 + ratios[k]) * t * values[k - 1] - ratios[k] * values[k - 2];
  return values;
}

cv::Point2d apply(const cv::Matx33d& homography, cv::Point2d point) {
  const cv::Vec3d mapped = homography * cv::Vec3d(point.x, point.y, 1);
  return {mapped[0] / mapped[2], mapped[1] / mapped[2]};
}

cv::Point2d Warp::operator()(cv::Point2d dot) const {
  if (!curl.empty()) {
    const cv::Point2d at = normalised(dot);
    cv::Point degree;
    for (const CurlTerm& term : curl) degree = {std::max(degree.x, term.degree_x), std::max(degree.y, term.degree_y)};
    const auto along_x = legendre(at.x, degree.x);
    const auto along_y = legendre(at.y, degree.y);
    for (const CurlTerm& term : curl) dot += term.amplitude * (along_x[term.degree_x] * along_y[term.degree_y]);
  }
  return apply(homography, dot);
}

cv::Point2d Warp::normalised(cv::Point2d dot) const {
  return {2 * (dot.x - centre().x) / domain.width, 2 * (dot.y - centre().y) / domain.height};
}

cv::Matx22d Warp::jacobian() const {
  const cv::Point2d middle = apply(homography, centre());
  const cv::Point2d across = apply(homography, centre() + cv::Point2d(1, 0)) - middle;
  const cv::Point2d along = apply(homography, centre() + cv::Point2d(0, 1)) - middle;
  return {across.x, along.x, across.y, along.y};
}

double Warp::pixels_per_dot() const {
  return std::sqrt(std::abs(cv::determinant(jacobian())));
}

double Warp::rotation_degrees() const {
  const cv::Matx22d j = jacobian();
  return std::atan2(j(1, 0) - j(0, 1), j(0, 0) + j(1, 1)) * 180 / std::numbers::pi;
}

double Warp::stretch() const {
  const cv::Matx22d j = jacobian();
  return cv::norm(j.col(1)) / cv::norm(j.col(0)) - 1;
}

double Warp::plausible_stretch() const {
  const double sine = std::min(keystone(*this) / smallest_print_per_distance, max_tilt_sine);
  return feed_stretch_limit + 1 / std::sqrt(1 - sine * sine) - 1;
}

bool Warp::is_overstretched() const {
  return std::abs(stretch()) > plausible_stretch();
}

double Warp::resolution() const {
  return is_overstretched() ? std::max(cv::norm(jacobian().col(0)), cv::norm(jacobian().col(1))) : pixels_per_dot();
}

bool Warp::is_sane() const {
  const cv::Matx22d j = jacobian();
  const double shear = j.col(0).dot(j.col(1)) / (cv::norm(j.col(0)) * cv::norm(j.col(1)));
  return cv::determinant(j) > 0 && keystone(*this) < max_keystone && std::abs(shear) < max_shear &&
         std::abs(std::log1p(stretch())) < std::log(max_aspect);
}

}  // namespace dotproof::inspect
