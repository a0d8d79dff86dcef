#include "harness/inspect/align/lie.hpp"

#include <numbers>
#include <numeric>
#include <opencv2/core.hpp>

namespace dotproof::inspect {
namespace {

// The unknowns of the view. Those of the waves, the levers and the parts follow.
enum View {
  view_x,
  view_y,
  view_scale_change,
  view_turn,
  view_stretch,
  view_shear,
  view_tilt_x,
  view_tilt_y,
  view_terms
};

// Standard deviations, in shares of the print's size.
constexpr double free_view = 0.03;
constexpr double fed_stretch = 0.01;
constexpr double fed_shear = 0.002;  // Paper that runs askew under the head.
constexpr double no_tilt = 1e-4;
// Paper bends mostly along its feed, and alike across its width.
constexpr double crosswise_share = 0.4;
constexpr double square_on_crosswise_share = 0.05;
constexpr int most_degree_across = 3;

/// About the Legendre coefficient of this degree, of a wave of unit height over `length`.
double wave_share(int degree, double length, double wavelength) {
  double share = 1;
  for (int n = 1; n <= degree; ++n) share *= std::numbers::pi * length / wavelength / (2 * n - 1);
  return std::clamp(share, 1e-4, 1.0);
}

cv::Matx33d without_perspective(const Warp& warp) {
  const double angle = warp.rotation_degrees() * std::numbers::pi / 180;
  const double cosine = warp.pixels_per_dot() * std::cos(angle);
  const double sine = warp.pixels_per_dot() * std::sin(angle);
  const cv::Point2d from = warp.centre();
  const cv::Point2d to = apply(warp.homography, from);
  return {cosine, -sine,  to.x - cosine * from.x + sine * from.y,
          sine,   cosine, to.y - sine * from.x - cosine * from.y,
          0,      0,      1};
}

/// Replaces a symmetric, positive matrix by the inverse of its Cholesky factor, and returns its log determinant.
double invert_root(cv::Mat1d& matrix) {
  const int size = matrix.rows;
  double log_determinant = 0;
  for (int i = 0; i < size; ++i) {
    double* const row = matrix[i];
    for (int j = 0; j <= i; ++j) {
      const double rest = row[j] - std::transform_reduce(row, row + j, matrix[j], 0.0);
      row[j] = i == j ? std::sqrt(std::max(rest, 1e-12)) : rest / matrix(j, j);
    }
    log_determinant += 2 * std::log(row[i]);
  }
  cv::Mat1d inverse(size, size, 0.0);
  for (int i = 0; i < size; ++i) {
    double* const row = inverse[i];
    row[i] = 1 / matrix(i, i);
    for (int k = 0; k < i; ++k) {
      const double factor = matrix(i, k) / matrix(i, i);
      const double* const above = inverse[k];
      for (int j = 0; j <= k; ++j) row[j] -= factor * above[j];
    }
  }
  matrix = inverse;
  return log_determinant;
}

}  // namespace

LieModel::LieModel(const std::vector<Landmark>& landmarks, const Warp& warp, int parts, const cv::Vec2d& part_error)
    : start_(warp),
      extent_(warp.domain.size()),
      part_error_(part_error),
      data_{{{warp.homography.inv()}, {without_perspective(warp).inv()}}} {
  const auto degree = [](double length) { return std::min(3 + cvFloor(length / 130), max_curl_degree); };
  for (int i = 0; i <= (extent_.width > 2 * extent_.height ? degree(extent_.width) : most_degree_across); ++i) {
    for (int j = 0; j <= degree(extent_.height); ++j) {
      if (i + j >= 2 && std::min(i, j) <= 1) terms_.push_back({i, j});
    }
  }
  int groups = 0;
  for (const Landmark& landmark : landmarks)
    groups = std::max({groups, landmark.levers[0].group + 1, landmark.levers[1].group + 1});
  first_lever_ = view_terms + 2 * static_cast<int>(terms_.size());
  first_part_ = first_lever_ + 2 * groups;
  normal_ = cv::Mat1d::zeros(first_part_ + 2 * parts, first_part_ + 2 * parts);
  for (Data& data : data_) data.products = cv::Mat1d::zeros(normal_.rows, 1);
  for (const Landmark& landmark : landmarks) add(landmark, warp);
}

void LieModel::add(const Landmark& landmark, const Warp& warp) {
  const cv::Point2d p = landmark.dot - warp.centre();
  const double radius = std::max(extent_.width, extent_.height) / 2;
  std::vector<std::pair<int, cv::Vec2d>> slopes{{view_x, {radius, 0}},
                                                {view_y, {0, radius}},
                                                {view_scale_change, {p.x, p.y}},
                                                {view_turn, {-p.y, p.x}},
                                                {view_stretch, {0, p.y}},
                                                {view_shear, {p.y, 0}},
                                                {view_tilt_x, p * (p.x / radius)},
                                                {view_tilt_y, p * (p.y / radius)}};
  const auto add_pair = [&slopes](int first, const cv::Matx22d& dots) {
    for (int axis = 0; axis < 2; ++axis) slopes.emplace_back(first + axis, cv::Vec2d(dots(0, axis), dots(1, axis)));
  };
  const auto along_x = legendre(warp.normalised(landmark.dot).x);
  const auto along_y = legendre(warp.normalised(landmark.dot).y);
  for (const Term& term : terms_)
    add_pair(static_cast<int>(slopes.size()), cv::Matx22d::eye() * (along_x[term.degree_x] * along_y[term.degree_y]));
  for (const Lever& lever : landmark.levers) {
    if (lever.group >= 0) add_pair(first_lever_ + 2 * lever.group, lever.dots);
  }
  if (landmark.part >= 0) add_pair(first_part_ + 2 * landmark.part, cv::Matx22d::eye());

  const cv::Matx22d information = landmark.certainty * (landmark.evidence / std::pow(landmark.error_dots, 2));
  for (std::size_t a = 0; a < slopes.size(); ++a) {
    const cv::Vec2d weighted = information * slopes[a].second;
    double* const row = normal_[slopes[a].first];
    for (std::size_t b = 0; b <= a; ++b)
      row[slopes[b].first] += weighted[0] * slopes[b].second[0] + weighted[1] * slopes[b].second[1];
  }
  for (Data& data : data_) {
    const cv::Vec2d displacement(apply(data.to_sheet, landmark.pixel) - landmark.dot);
    const cv::Vec2d weighted = information * displacement;
    data.squares += weighted.dot(displacement);
    for (const auto& [unknown, dots] : slopes) data.products(unknown) += weighted.dot(dots);
  }
}

std::vector<double> LieModel::deviations(const Lie& lie) const {
  std::vector<double> all(view_terms, free_view);
  if (lie.square_on) {
    all[view_stretch] = fed_stretch;
    all[view_shear] = fed_shear;
    all[view_tilt_x] = all[view_tilt_y] = no_tilt;
  }
  const double crosswise = lie.square_on ? square_on_crosswise_share : crosswise_share;
  for (const Term& term : terms_) {
    const double share = term.degree_x > 1 ? wave_share(term.degree_x, extent_.width, lie.wavelength)
                                           : wave_share(term.degree_y, extent_.height, lie.wavelength);
    all.insert(all.end(), 2, lie.wave_dots * share * (term.degree_x > 0 ? crosswise : 1));
  }
  all.resize(first_part_, 1);
  while (std::ssize(all) < normal_.rows) all.insert(all.end(), {part_error_[0], part_error_[1]});
  return all;
}

Warp LieModel::warp_of(const cv::Mat1d& unknowns) const {
  const cv::Mat1d& u = unknowns;
  const double radius = std::max(extent_.width, extent_.height) / 2;
  const double x = extent_.width / 2;
  const double y = extent_.height / 2;
  // The view's terms are polynomials too. The square of t is (2 P2 + 1) / 3.
  const cv::Point2d square_x{u(view_tilt_x) * x * x / radius, 0};
  const cv::Point2d square_y{0, u(view_tilt_y) * y * y / radius};
  Warp warp{start_.homography,
            start_.domain,
            {{0, 0, cv::Point2d(u(view_x), u(view_y)) * radius + (square_x + square_y) / 3},
             {1, 0, cv::Point2d(u(view_scale_change), u(view_turn)) * x},
             {0, 1, cv::Point2d(u(view_shear) - u(view_turn), u(view_scale_change) + u(view_stretch)) * y},
             {1, 1, cv::Point2d(u(view_tilt_y), u(view_tilt_x)) * (x * y / radius)},
             {2, 0, square_x * (2.0 / 3)},
             {0, 2, square_y * (2.0 / 3)}}};
  int first = view_terms;
  for (const Term& term : terms_) {
    warp.curl.push_back({term.degree_x, term.degree_y, {u(first), u(first + 1)}});
    first += 2;
  }
  return warp;
}

Belief LieModel::believe(const Lie& lie) const {
  const Data& data = data_[lie.square_on ? 1 : 0];
  const std::vector<double> prior = deviations(lie);
  cv::Mat1d root = normal_.clone();
  double log_prior = 0;
  for (int i = 0; i < root.rows; ++i) {
    root(i, i) += 1 / (prior[i] * prior[i]);
    log_prior += 2 * std::log(prior[i]);
  }
  const double log_determinant = invert_root(root);
  const cv::Mat1d whitened(root * data.products);
  Belief belief{lie.log_odds - (data.squares - whitened.dot(whitened) + log_determinant + log_prior) / 2};
  if (!lie.square_on) {
    const cv::Mat1d unknowns(root.t() * whitened);
    belief.fit.warp = warp_of(unknowns);
    for (int i = first_lever_; i < first_part_; i += 2)
      belief.fit.group_shifts.emplace_back(unknowns(i), unknowns(i + 1));
  }
  for (int first = first_part_; first < root.rows; first += 2) {
    Belief::Offset& offset = belief.offsets.emplace_back();
    for (int axis = 0; axis < 2; ++axis) {
      // The posterior, with the part's own prior divided out again.
      const cv::Mat1d column = root.col(first + axis);
      const double variance = column.dot(column);
      const double own = part_error_[axis] * part_error_[axis];
      const double measured = 1 / std::max(1 / variance - 1 / own, 1e-4);
      offset.dots[axis] = column.dot(whitened) / variance * measured;
      offset.variance[axis] = measured + own;
    }
  }
  return belief;
}

}  // namespace dotproof::inspect
