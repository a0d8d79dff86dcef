#include "harness/inspect/align/fit.hpp"

#include <numbers>
#include <numeric>
#include <opencv2/core.hpp>
#include <span>

#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

// A landmark counts half at this many of its standard deviations. The fit starts wider and narrows down to it.
constexpr double outlier_scale = 2.5;
constexpr std::array narrowing{8.0, 5.0, 3.0, 2.0, 1.4, 1.0, 1.0, 1.0};
constexpr double at_rest_dots = 0.005;

// Standard deviations of what is believed before any landmark is seen. They decide only what the landmarks leave
// undecided, such as the perspective of a single line of text.
constexpr double usual_stretch = 0.02;
constexpr double usual_shear = 0.01;
constexpr double usual_keystone = 0.02;
constexpr double usual_drift_per_dot = 0.004;
constexpr double usual_curl_per_dot = 0.02;
constexpr double no_stretch = 1e-5;

// The parameters of the homography; those of the curl and of the groups follow.
enum Parameter { scale, turn, stretch, shear, shift_x, shift_y, keystone_x, keystone_y, homography_parameters };

struct Wave {
  int degree_x;
  int degree_y;
  int axis;
};

std::vector<Wave> waves_for(Flex flex, cv::Size2d extent) {
  std::vector<Wave> waves;
  if (flex == Flex::rigid) return waves;
  if (flex == Flex::flat) {
    constexpr double shortest_drift = 150;
    const int degree = extent.height < shortest_drift ? 0 : std::min(2 + cvFloor(extent.height / 600), max_curl_degree);
    for (int j = 2; j <= degree; ++j) waves.insert(waves.end(), {{0, j, 0}, {0, j, 1}});
    return waves;
  }
  const auto degree = [flex](double length, double other) {
    constexpr double shortest_bend = 100;
    if (length < shortest_bend) return 1;
    if (flex == Flex::bowed) return length < other ? 2 : 3;
    return std::min(length < other ? 2 + cvFloor(length / 300) : 4 + cvFloor(length / 200), max_curl_degree);
  };
  for (int i = 0; i <= degree(extent.width, extent.height); ++i) {
    for (int j = 0; j <= degree(extent.height, extent.width); ++j) {
      // Paper bends about one axis at a time, so each wave is at most linear in the other direction.
      if (i + j >= 2 && std::min(i, j) <= 1) waves.insert(waves.end(), {{i, j, 0}, {i, j, 1}});
    }
  }
  return waves;
}

/// How far one unit of each parameter moves a landmark's residual, in dots.
struct Slopes {
  std::vector<double> x;
  std::vector<double> y;
  std::vector<int> used;  // The parameters that move it at all.

  [[nodiscard]] cv::Vec2d of(int parameter) const { return {x[parameter], y[parameter]}; }
  void set(int parameter, const cv::Vec2d& dots) {
    x[parameter] = dots[0];
    y[parameter] = dots[1];
  }
};

/// Fills the lower half of `normal`, and up to three places beyond it, so that each row is whole vectors.
DOTPROOF_WIDE void add_products(const Slopes& slopes, const cv::Matx22d& information, const cv::Vec2d& miss,
                                cv::Mat1d& normal, cv::Mat1d& gradient) {
  const double* const x = slopes.x.data();
  const double* const y = slopes.y.data();
  for (const int parameter : slopes.used) {
    const cv::Vec2d weighted = information * slopes.of(parameter);
    const double across = weighted[0];
    const double along = weighted[1];
    gradient(parameter, 0) += weighted.dot(miss);
    double* __restrict const row = normal[parameter];
    for (int other = 0, end = std::min((parameter | 3) + 1, normal.cols); other < end; ++other)
      row[other] += across * x[other] + along * y[other];
  }
}

/// Least squares for the map from the capture back to the sheet, in coordinates in which it is near the identity.
class Problem {
 public:
  Problem(const std::vector<Landmark>& landmarks, const Warp& start, const FitOptions& options)
      : landmarks_(landmarks),
        start_(start),
        waves_(waves_for(options.flex, start.domain.size())),
        radius_(std::max(start.domain.width, start.domain.height) / 2),
        first_group_(homography_parameters + static_cast<int>(waves_.size())) {
    const double angle = start.rotation_degrees() * std::numbers::pi / 180;
    const double cosine = radius_ * start.pixels_per_dot() * std::cos(angle);
    const double sine = radius_ * start.pixels_per_dot() * std::sin(angle);
    const cv::Point2d middle = apply(start.homography, start.centre());
    to_pixels_ = {cosine, -sine, middle.x, sine, cosine, middle.y, 0, 0, 1};
    int groups = 0;
    for (const Landmark& landmark : landmarks)
      groups = std::max({groups, landmark.levers[0].group + 1, landmark.levers[1].group + 1});
    values_.resize(first_group_ + 2 * groups);
    const cv::Matx33d from_pixels = to_pixels_.inv();
    for (const Landmark& landmark : landmarks) {
      seen_.push_back(apply(from_pixels, landmark.pixel));
      slopes_.push_back(linear_part(landmark));
    }
    set_priors(options.square_dots, options.flex == Flex::flat ? usual_drift_per_dot : usual_curl_per_dot);
  }

  /// One Gauss-Newton step with these weights. False if it has changed next to nothing.
  bool step(const std::vector<double>& weights) {
    const int count = static_cast<int>(values_.size());
    cv::Mat1d normal(count, count, 0.0);
    cv::Mat1d gradient(count, 1, 0.0);
    for (std::size_t n = 0; n < landmarks_.size(); ++n) {
      if (weights[n] < 1e-4) continue;
      const cv::Matx22d information = landmarks_[n].certainty * (weights[n] / std::pow(landmarks_[n].error_dots, 2));
      update_slopes(n);
      add_products(slopes_[n], information, residual(n), normal, gradient);
    }
    cv::completeSymm(normal, true);
    for (int i = 0; i < count; ++i) {
      normal(i, i) += priors_[i];
      gradient(i) += priors_[i] * values_[i];
    }
    cv::Mat1d change;
    if (!cv::solve(normal, gradient, change, cv::DECOMP_CHOLESKY)) return false;
    for (int i = 0; i < count; ++i) values_[i] -= change(i);
    change.rowRange(0, homography_parameters) *= radius_;
    return cv::norm(change, cv::NORM_INF) > at_rest_dots;
  }

  /// In dots.
  [[nodiscard]] cv::Vec2d residual(std::size_t n) const {
    cv::Vec2d miss(apply(unwarp(), seen_[n]) * radius_ + start_.centre() - landmarks_[n].dot);
    const Slopes& slopes = slopes_[n];
    for (const int parameter : std::span(slopes.used).subspan(homography_parameters))
      miss += slopes.of(parameter) * values_[parameter];
    return miss;
  }

  [[nodiscard]] Fit result() const {
    const cv::Point2d centre = start_.centre();
    const cv::Matx33d to_unit{1 / radius_, 0, -centre.x / radius_, 0, 1 / radius_, -centre.y / radius_, 0, 0, 1};
    Fit fit;
    fit.warp = {to_pixels_ * unwarp().inv() * to_unit, start_.domain};
    for (std::size_t i = 0; i < waves_.size(); i += 2) {
      const std::size_t at = homography_parameters + i;
      fit.warp.curl.push_back({waves_[i].degree_x, waves_[i].degree_y, {values_[at], values_[at + 1]}});
    }
    for (std::size_t i = first_group_; i < values_.size(); i += 2)
      fit.group_shifts.emplace_back(values_[i], values_[i + 1]);
    return fit;
  }

 private:
  [[nodiscard]] cv::Matx33d unwarp() const {
    const std::vector<double>& v = values_;
    return {1 + v[scale] + v[stretch],
            v[shear] - v[turn],
            v[shift_x],
            v[shear] + v[turn],
            1 + v[scale] - v[stretch],
            v[shift_y],
            v[keystone_x],
            v[keystone_y],
            1};
  }

  /// Those of the homography change from step to step, and are left out.
  [[nodiscard]] Slopes linear_part(const Landmark& landmark) const {
    const cv::Point2d at = start_.normalised(landmark.dot);
    const auto along_x = legendre(at.x);
    const auto along_y = legendre(at.y);
    Slopes slopes{std::vector<double>(values_.size()), std::vector<double>(values_.size()),
                  std::vector<int>(first_group_)};
    std::iota(slopes.used.begin(), slopes.used.end(), 0);
    int parameter = homography_parameters;
    for (const Wave& wave : waves_)
      (wave.axis == 0 ? slopes.x : slopes.y)[parameter++] = -along_x[wave.degree_x] * along_y[wave.degree_y];
    for (const Lever& lever : landmark.levers) {
      for (int axis = 0; lever.group >= 0 && axis < 2; ++axis) {
        slopes.used.push_back(first_group_ + 2 * lever.group + axis);
        slopes.set(slopes.used.back(), {-lever.dots(0, axis), -lever.dots(1, axis)});
      }
    }
    return slopes;
  }

  void update_slopes(std::size_t n) {
    const cv::Point2d q = seen_[n];
    const cv::Vec2d mapped(apply(unwarp(), q));
    const double k = radius_ / (1 + values_[keystone_x] * q.x + values_[keystone_y] * q.y);
    Slopes& slopes = slopes_[n];
    slopes.set(scale, {k * q.x, k * q.y});
    slopes.set(turn, {-k * q.y, k * q.x});
    slopes.set(stretch, {k * q.x, -k * q.y});
    slopes.set(shear, {k * q.y, k * q.x});
    slopes.set(shift_x, {k, 0});
    slopes.set(shift_y, {0, k});
    slopes.set(keystone_x, mapped * (-k * q.x));
    slopes.set(keystone_y, mapped * (-k * q.y));
  }

  void set_priors(bool square_dots, double curl_per_dot) {
    std::vector<double> deviations{
        0.3, 0.1, square_dots ? no_stretch : usual_stretch, usual_shear, 0.3, 0.3, usual_keystone, usual_keystone};
    for (const Wave& wave : waves_)
      deviations.push_back(curl_per_dot * 2 * radius_ / std::pow(wave.degree_x + wave.degree_y - 1, 2));
    deviations.resize(values_.size(), 1);
    for (const double deviation : deviations) priors_.push_back(1 / (deviation * deviation));
  }

  const std::vector<Landmark>& landmarks_;
  const Warp& start_;
  std::vector<Wave> waves_;
  double radius_;
  int first_group_;
  cv::Matx33d to_pixels_;
  std::vector<cv::Point2d> seen_;
  std::vector<Slopes> slopes_;
  std::vector<double> values_;
  std::vector<double> priors_;
};

/// From 0 for no miss towards 1 for a large one.
double badness(const Landmark& landmark, const cv::Vec2d& miss, double widening) {
  const double squared =
      miss.dot(landmark.certainty * miss) / std::pow(landmark.error_dots * outlier_scale * widening, 2);
  return squared / (1 + squared);
}

void measure(const Problem& problem, const std::vector<Landmark>& landmarks, Fit& fit) {
  double total = 0;
  double bad = 0;
  double bad_across = 0;
  cv::Vec2d squares;
  cv::Vec2d counts{1e-9, 1e-9};
  for (std::size_t n = 0; n < landmarks.size(); ++n) {
    const Landmark& landmark = landmarks[n];
    const cv::Vec2d miss = problem.residual(n);
    total += landmark.weight;
    bad += landmark.weight * badness(landmark, miss, 1);
    bad_across += landmark.weight * badness(landmark, {miss[0], 0}, 1);
    const cv::Vec2d known = landmark.certainty * miss;
    const double agreement = std::pow((1 - badness(landmark, miss, 1.5)) / landmark.error_dots, 2);
    for (int axis = 0; axis < 2; ++axis) {
      squares[axis] += agreement * known[axis] * known[axis];
      counts[axis] += agreement * std::pow(landmark.certainty(axis, axis), 2);
    }
  }
  if (total == 0) return;
  fit.misfit = bad / total;
  fit.misfit_across = bad_across / total;
  fit.scatter = {std::sqrt(squares[0] / counts[0]), std::sqrt(squares[1] / counts[1])};
}

}  // namespace

Fit fit_warp(const std::vector<Landmark>& landmarks, const Warp& start, const FitOptions& options) {
  Problem problem(landmarks, start, options);
  std::vector<double> weights;
  for (std::size_t n = 0; n < landmarks.size(); ++n)
    weights.push_back(options.seeds.empty() || options.seeds[n] ? landmarks[n].weight : 0);
  if (problem.step(weights)) problem.step(weights);
  for (const double widening : narrowing) {
    const double width = options.seeds.empty() ? widening : 1;
    for (std::size_t n = 0; n < landmarks.size(); ++n)
      weights[n] = landmarks[n].weight * std::pow(1 - badness(landmarks[n], problem.residual(n), width), 2);
    if (!problem.step(weights) && width == 1) break;
  }
  Fit fit = problem.result();
  measure(problem, landmarks, fit);
  return fit;
}

}  // namespace dotproof::inspect
