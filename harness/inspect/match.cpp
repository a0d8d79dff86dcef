#include "harness/inspect/match.hpp"

#include <array>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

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
  cv::Mat1s whole;
  image.convertTo(whole, CV_16S);
  cv::Mat1s padded(pattern.rows, image.cols, short{0});
  pattern.convertTo(padded.colRange(0, pattern.cols), CV_16S);
  const int length = (pattern.rows - 1) * image.cols + pattern.cols;
  constexpr int longest_sum = 1 << 15;  // That an int is sure to hold.
  const short* const wanted = padded[0];
  for (int y = 0; y < sums.rows; ++y) {
    for (int x = 0; x < sums.cols; ++x) {
      const short* const seen = whole[y] + x;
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

cv::Mat1f correlations(const cv::Mat1b& image, const cv::Mat1b& pattern) {
  cv::Scalar mean;
  cv::Scalar deviation;
  cv::meanStdDev(pattern, mean, deviation);
  cv::Mat1d sums;
  cv::Mat1d squares;
  cv::integral(image, sums, squares, CV_64F, CV_64F);
  const auto count = static_cast<double>(pattern.total());
  const auto average = [&](const cv::Mat1d& table, int x, int y) {
    const int right = x + pattern.cols;
    const int bottom = y + pattern.rows;
    return (table(bottom, right) - table(y, right) - table(bottom, x) + table(y, x)) / count;
  };
  cv::Mat1f scores = products(image, pattern);
  for (int y = 0; y < scores.rows; ++y) {
    for (int x = 0; x < scores.cols; ++x) {
      const double level = average(sums, x, y);
      const double variance = std::max(average(squares, x, y) - level * level, 0.0) + noise_variance;
      const double covariance = scores(y, x) / count - level * mean[0];
      scores(y, x) = static_cast<float>(covariance / std::sqrt(variance * (deviation[0] * deviation[0] + 1)));
    }
  }
  return scores;
}

/// Judged from the pattern and not from the scores, in which noise would make peaks along a line.
bool is_line(const cv::Mat1b& pattern) {
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (int y = 1; y + 1 < pattern.rows; ++y) {
    for (int x = 1; x + 1 < pattern.cols; ++x) {
      const int dx = pattern(y, x + 1) - pattern(y, x - 1);
      const int dy = pattern(y + 1, x) - pattern(y - 1, x);
      xx += dx * dx;
      xy += dx * dy;
      yy += dy * dy;
    }
  }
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
