#include "harness/inspect/align/cloud.hpp"

#include <numbers>
#include <numeric>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/layer.hpp"
#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

constexpr int cloud_points = 8000;
constexpr double stray_share = 0.001;
constexpr int directions = 360;  // Over half a turn.
constexpr int faintest_ink = 50;
constexpr double largest_speck_dots = 10;
constexpr double speck_solitude_dots = 8;

constexpr int bins = 512;

/// How many points fall at each whole `point . normal + origin`, each shared between its two nearest.
DOTPROOF_WIDE std::array<double, bins + 1> profile_of(const std::vector<cv::Point2f>& points, cv::Point2f normal,
                                                      double origin) {
  // One addition counts a point, in the upper half of its bin, and sums how far beyond the bin it lies, in the lower.
  constexpr int whole = 1 << 12;
  const auto start = static_cast<float>(origin + 1);
  std::vector<int> places(points.size());
  std::ranges::transform(points, places.begin(), [=](cv::Point2f point) {
    return std::min(std::max(static_cast<int>((point.dot(normal) + start) * whole), 0), (bins + 1) * whole);
  });
  std::array<std::uint64_t, bins + 2> tallies{};
  for (const int place : places) tallies[place / whole] += (1ULL << 32U) + place % whole;
  std::array<double, bins + 1> profile{};
  for (int bin = 0; bin < bins; ++bin) {
    const double beyond = static_cast<std::uint32_t>(tallies[bin + 1]) / double{whole};
    profile[bin] += static_cast<double>(tallies[bin + 1] >> 32U) - beyond;
    profile[bin + 1] += beyond;
  }
  return profile;
}

/// For each direction, how sharply the points fall into lines that run that way.
std::vector<double> line_strength(const Cloud& cloud) {
  const cv::Point2d deviation = cloud.deviation();
  const cv::Point2d centre = cloud.mean();
  // Bins are so wide that half a degree moves the far end of the print by less than one.
  const double bin = std::max(cv::norm(deviation), 1.0) / 40;
  std::vector<double> strength(directions);
  for (int direction = 0; direction < directions; ++direction) {
    const double angle = std::numbers::pi * direction / directions;
    const cv::Point2d normal = cv::Point2d(-std::sin(angle), std::cos(angle)) / bin;
    const double origin = bins / 2.0 - centre.dot(normal);
    const std::array<double, bins + 1> profile = profile_of(cloud.points, normal, origin);
    double energy = 0;
    for (std::size_t i = 2; i < profile.size(); ++i) energy += std::pow(profile[i] - profile[i - 2], 2);
    strength[direction] = std::sqrt(energy);
  }
  const double usual = median(strength);
  for (double& value : strength) value -= usual;
  return strength;
}

}  // namespace

Cloud Cloud::of(const cv::Mat1b& mask) {
  const int count = cv::countNonZero(mask);
  Cloud cloud;
  // Points are scattered within their pixel, or the pixel grid itself would show as lines.
  cv::RNG random(1);
  const double per_pixel = static_cast<double>(cloud_points) / std::max(count, 1);
  double due = 0;
  for (int y = 0; y < mask.rows; ++y) {
    for_each_set(mask[y], mask.cols, [&](int x) {
      due += per_pixel;
      while (due > 0) {
        cloud.points.push_back(cv::Point2f(cv::Point(x, y)) +
                               cv::Point2f{random.uniform(0.F, 1.F), random.uniform(0.F, 1.F)});
        due -= random.uniform(0.5, 1.5);
      }
    });
  }
  return cloud;
}

Cloud Cloud::unturned(double degrees) const {
  const auto cosine = static_cast<float>(std::cos(degrees * std::numbers::pi / 180));
  const auto sine = static_cast<float>(std::sin(degrees * std::numbers::pi / 180));
  Cloud result = *this;
  for (cv::Point2f& point : result.points)
    point = {cosine * point.x + sine * point.y, cosine * point.y - sine * point.x};
  return result;
}

cv::Rect2d Cloud::bounds() const {
  const auto strays = static_cast<std::ptrdiff_t>(stray_share * static_cast<double>(points.size()));
  std::vector<cv::Point2f> sorted = points;
  const auto ranked = [&sorted](std::ptrdiff_t rank, float cv::Point2f::*axis) -> double {
    std::ranges::nth_element(sorted, sorted.begin() + rank, {}, axis);
    return sorted[rank].*axis;
  };
  const std::ptrdiff_t last = std::ssize(points) - 1 - strays;
  const cv::Point2d low{ranked(strays, &cv::Point2f::x), ranked(strays, &cv::Point2f::y)};
  return {low, cv::Point2d{ranked(last, &cv::Point2f::x), ranked(last, &cv::Point2f::y)}};
}

cv::Point2d Cloud::mean() const {
  const cv::Scalar mean = cv::mean(points);
  return {mean[0], mean[1]};
}

cv::Point2d Cloud::deviation() const {
  cv::Scalar mean;
  cv::Scalar deviation;
  cv::meanStdDev(points, mean, deviation);
  return {deviation[0], deviation[1]};
}

std::vector<double> likely_angles(const Cloud& expected, const Cloud& seen) {
  const std::vector<double> wanted = line_strength(expected);
  const std::vector<double> found = line_strength(seen);
  std::vector<double> agreement(directions);
  for (int turn = 0; turn < directions; ++turn) {
    for (int i = 0; i < directions; ++i) agreement[turn] += wanted[i] * found[(i + turn) % directions];
  }
  const auto best_beyond = [&agreement](const std::vector<int>& taken) {
    constexpr int apart = 8;
    int best = -1;
    for (int turn = 0; turn < directions; ++turn) {
      const auto near = [turn](int other) { return (turn - other + directions + apart) % directions <= 2 * apart; };
      const bool is_peak = agreement[turn] >= agreement[(turn + 1) % directions] &&
                           agreement[turn] >= agreement[(turn + directions - 1) % directions];
      if (is_peak && std::ranges::none_of(taken, near) && (best < 0 || agreement[turn] > agreement[best])) best = turn;
    }
    return best;
  };
  // Prints are mostly rows and columns, which are easily taken for each other.
  std::vector<int> turns{std::max(best_beyond({}), 0)};
  turns.push_back((turns.front() + directions / 2) % directions);
  const int rival = best_beyond(turns);
  if (rival >= 0 && agreement[rival] > agreement[turns.front()] / 2) turns.push_back(rival);
  std::vector<double> angles;
  for (const int turn : turns)
    angles.insert(angles.end(), {180.0 * turn / directions, 180.0 * turn / directions + 180});
  return angles;
}

cv::Mat1b strong_ink(const cv::Mat1b& ink, double expected_dots) {
  cv::Mat1b strong(ink > faintest_ink);
  cv::compare(ink, std::max(percentile(ink, strong, 0.9) / 2, faintest_ink), strong, cv::CMP_GT);
  const double pixels_per_dot = std::sqrt(cv::countNonZero(strong) / expected_dots);
  if (pixels_per_dot == 0) return strong;

  const double cell = std::max(1.0, pixels_per_dot * speck_solitude_dots / 2);
  const cv::Mat1b coverage = resized(strong, {cvCeil(ink.cols / cell), cvCeil(ink.rows / cell)});
  cv::Mat1i labels;
  std::vector<double> mass(cv::connectedComponents(morphed(cv::Mat1b(coverage > 0), cv::MORPH_DILATE, {3, 3}), labels));
  for (int i = 0; i < static_cast<int>(labels.total()); ++i) mass[labels(i)] += coverage(i) / 255.0 * cell * cell;
  cv::Mat1b specks(labels.size());
  for (int i = 0; i < static_cast<int>(labels.total()); ++i) {
    specks(i) = mass[labels(i)] < largest_speck_dots * pixels_per_dot * pixels_per_dot ? 255 : 0;
  }
  std::vector<int> cell_of(ink.cols);
  for (int x = 0; x < ink.cols; ++x) cell_of[x] = static_cast<int>(1LL * x * specks.cols / ink.cols);
  for (int y = 0; y < ink.rows; ++y) {
    const std::uint8_t* const is_speck = specks[static_cast<int>(1LL * y * specks.rows / ink.rows)];
    std::uint8_t* const row = strong[y];
    for_each_set(row, ink.cols, [&](int x) { row[x] = is_speck[cell_of[x]] != 0 ? 0 : 255; });
  }
  return strong;
}

}  // namespace dotproof::inspect
