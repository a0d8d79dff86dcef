#include "harness/inspect/match.hpp"

#include <array>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <span>

#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

// Variance, in grey levels squared, that noise alone gives. It keeps blank paper from matching anything.
constexpr double noise_variance = 16;
// Above so many multiplications, OpenCV's Fourier transform is quicker than summing directly.
constexpr double direct_limit = 2e6;
// How much better a match at the rim of the search must be than one in the middle.
constexpr double rim_handicap = 0.04;
// A pattern whose edges are this much weaker in one direction than in the other is a line, and can slide along
// itself. The end of a line is a little above this.
constexpr double ridge_ratio = 0.015;

DOTPROOF_WIDE cv::Mat1f products(const cv::Mat1b& image, const cv::Mat1b& pattern) {
  cv::Mat1f sums(image.rows - pattern.rows + 1, image.cols - pattern.cols + 1, 0.0F);
  if (static_cast<double>(sums.total()) * static_cast<double>(pattern.total()) > direct_limit) {
    cv::matchTemplate(image, pattern, sums, cv::TM_CCORR);
    return sums;
  }
  // With its rows padded to those of the image, the pattern is one long run at every place.
  std::vector<short> whole(image.total());
  std::vector<short> padded(1UL * pattern.rows * image.cols);
  for (int y = 0; y < image.rows; ++y) std::copy_n(image[y], image.cols, &whole[1UL * y * image.cols]);
  for (int y = 0; y < pattern.rows; ++y) std::copy_n(pattern[y], pattern.cols, &padded[1UL * y * image.cols]);
  const int length = (pattern.rows - 1) * image.cols + pattern.cols;
  constexpr int longest_sum = 1 << 15;  // That an int is sure to hold.
  const short* const wanted = padded.data();
  for (int y = 0; y < sums.rows; ++y) {
    for (int x = 0; x < sums.cols; ++x) {
      const short* const seen = &whole[1UL * y * image.cols + x];
      long long sum = 0;
      for (int start = 0; start < length; start += longest_sum) {
        int part = 0;
        for (int i = start, end = std::min(start + longest_sum, length); i < end; ++i) part += seen[i] * wanted[i];
        sum += part;
      }
      sums(y, x) = static_cast<float>(sum);
    }
  }
  return sums;
}

/// Of some pixels, and of their squares.
struct Sums {
  long long plain = 0;
  long long squares = 0;

  void add(int value, int sign = 1) {
    plain += sign * value;
    squares += sign * value * value;
  }
  void add(const Sums& other, int sign) {
    plain += sign * other.plain;
    squares += sign * other.squares;
  }
  [[nodiscard]] double mean(double count) const { return static_cast<double>(plain) / count; }
  [[nodiscard]] double variance(double count) const {
    return std::max(static_cast<double>(squares) / count - mean(count) * mean(count), 0.0);
  }
};

cv::Mat1f correlations(const cv::Mat1b& image, const cv::Mat1b& pattern) {
  const auto count = static_cast<double>(pattern.total());
  Sums wanted;
  for (int y = 0; y < pattern.rows; ++y) {
    for (const int value : std::span(pattern[y], pattern.cols)) wanted.add(value);
  }
  const double mean = wanted.mean(count);
  const double variance = wanted.variance(count) + 1;
  // Of each column, over the rows that the pattern covers.
  std::vector<Sums> columns(image.cols);
  const auto add_row = [&](int y, int sign) {
    const std::uint8_t* value = image[y];
    for (Sums& column : columns) column.add(*value++, sign);
  };
  for (int y = 0; y + 1 < pattern.rows; ++y) add_row(y, 1);
  cv::Mat1f scores = products(image, pattern);
  for (int y = 0; y < scores.rows; ++y) {
    add_row(y + pattern.rows - 1, 1);
    Sums seen;
    for (int x = 0; x + 1 < pattern.cols; ++x) seen.add(columns[x], 1);
    for (int x = 0; x < scores.cols; ++x) {
      seen.add(columns[x + pattern.cols - 1], 1);
      const double covariance = scores(y, x) / count - seen.mean(count) * mean;
      scores(y, x) = static_cast<float>(covariance / std::sqrt((seen.variance(count) + noise_variance) * variance));
      seen.add(columns[x], -1);
    }
    add_row(y, -1);
  }
  return scores;
}

/// Judged from the pattern and not from the scores, in which noise would make peaks along a line.
DOTPROOF_WIDE bool is_line(const cv::Mat1b& pattern) {
  long long across = 0;
  long long both = 0;
  long long along = 0;
  for (int y = 1; y + 1 < pattern.rows; ++y) {
    const std::uint8_t* const above = pattern[y - 1];
    const std::uint8_t* const row = pattern[y];
    const std::uint8_t* const below = pattern[y + 1];
    for (int x = 1; x + 1 < pattern.cols; ++x) {
      const int dx = row[x + 1] - row[x - 1];
      const int dy = below[x] - above[x];
      across += dx * dx;
      both += dx * dy;
      along += dy * dy;
    }
  }
  const auto xx = static_cast<double>(across);
  const auto xy = static_cast<double>(both);
  const auto yy = static_cast<double>(along);
  const double spread = std::hypot((xx - yy) / 2, xy);
  return (xx + yy) / 2 - spread <= ridge_ratio * ((xx + yy) / 2 + spread);
}

/// Fits a paraboloid to the scores around `peak`, for the fraction of a pixel and the directions that are known.
void refine(const cv::Mat1f& scores, cv::Point peak, bool one_direction, Match& match) {
  const auto at = [&](int dx, int dy) -> double {
    return scores(cv::borderInterpolate(peak.y + dy, scores.rows, cv::BORDER_REFLECT_101),
                  cv::borderInterpolate(peak.x + dx, scores.cols, cv::BORDER_REFLECT_101));
  };
  const cv::Vec2d slope{(at(1, 0) - at(-1, 0)) / 2, (at(0, 1) - at(0, -1)) / 2};
  const double xx = 2 * at(0, 0) - at(1, 0) - at(-1, 0);
  const double yy = 2 * at(0, 0) - at(0, 1) - at(0, -1);
  const double xy = (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / 4;
  const double angle = std::atan2(2 * xy, xx - yy) / 2;
  const double spread = std::hypot((xx - yy) / 2, xy);
  const double sharpest = (xx + yy) / 2 + spread;
  if (sharpest <= 0) return;
  const auto add = [&](const cv::Vec2d& direction, double sharpness) {
    if (sharpness < ridge_ratio / 2 * sharpest) return;
    match.shift += cv::Point2d(direction * std::clamp(slope.dot(direction) / sharpness, -1.0, 1.0));
    match.certainty += cv::Matx21d(direction) * direction.t() * std::sqrt(sharpness / sharpest);
  };
  add({std::cos(angle), std::sin(angle)}, sharpest);
  if (!one_direction) add({-std::sin(angle), std::cos(angle)}, sharpest - 2 * spread);
}

}  // namespace

Match find_pattern(const cv::Mat1b& image, const cv::Mat1b& pattern) {
  const cv::Mat1f scores = correlations(image, pattern);
  const cv::Point2d middle((scores.cols - 1) / 2.0, (scores.rows - 1) / 2.0);
  const double reach = std::max({middle.x, middle.y, 1.0});
  cv::Point peak;
  double best = -2;
  for (int y = 0; y < scores.rows; ++y) {
    for (int x = 0; x < scores.cols; ++x) {
      if (scores(y, x) <= best) continue;
      const double rating = scores(y, x) - rim_handicap * cv::norm(cv::Point2d(x, y) - middle) / reach;
      if (rating <= best) continue;
      best = rating;
      peak = {x, y};
    }
  }
  Match match{cv::Point2d(peak) - middle, scores(peak)};
  refine(scores, peak, is_line(pattern), match);
  return match;
}

double correlation(const cv::Mat1b& a, const cv::Mat1b& b) {
  std::array<double, 5> sums{};
  for (int y = 0; y < a.rows; ++y) {
    const std::uint8_t* p = a[y];
    const std::uint8_t* q = b[y];
    std::array<long long, 5> row{};
    for (int x = 0; x < a.cols; ++x) {
      row[0] += p[x];
      row[1] += q[x];
      row[2] += p[x] * p[x];
      row[3] += q[x] * q[x];
      row[4] += p[x] * q[x];
    }
    for (std::size_t i = 0; i < sums.size(); ++i)
      sums[i] += static_cast<double>(row[i]) / static_cast<double>(a.total());
  }
  const auto [mean_a, mean_b, square_a, square_b, product] = sums;
  return (product - mean_a * mean_b) /
         std::sqrt((square_a - mean_a * mean_a + noise_variance) * (square_b - mean_b * mean_b + 1));
}

}  // namespace dotproof::inspect
