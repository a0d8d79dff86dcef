#include "rig/virtual/paper.hpp"

#include <cmath>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "rig/capture/image_file.hpp"

namespace dotproof::rig {
namespace {

constexpr int heaters_per_block = 64;
constexpr double tone_softness = 0.06;  // Of the S-curve, in shares of full heat.

cv::Mat1b tone_curve(double threshold) {
  const auto sigmoid = [threshold](double heat) { return 1 / (1 + std::exp((threshold - heat) / tone_softness)); };
  cv::Mat1b curve(1, 256);
  for (int heat = 0; heat < 256; ++heat) {
    curve(heat) =
        cv::saturate_cast<std::uint8_t>(255 * (sigmoid(heat / 255.0) - sigmoid(0)) / (sigmoid(1) - sigmoid(0)));
  }
  return curve;
}

}  // namespace

cv::Mat1b burn_paper(const Bitmap& dots, const Burn& burn, std::uint64_t seed) {
  cv::RNG random(seed);
  const double samples = paper_samples_per_dot;
  cv::Mat1b heat;
  cv::resize(dots_of(dots), heat, {}, samples, samples, cv::INTER_NEAREST);
  cv::GaussianBlur(heat, heat, {}, burn.heat_spread * samples, 0, cv::BORDER_CONSTANT);

  // Grain acts in proportion to heat, so that cold paper stays white.
  constexpr double even = 128;
  cv::Mat1b grain(dots.height(), dots.width());
  random.fill(grain, cv::RNG::NORMAL, even, even * burn.raggedness / burn.threshold);
  cv::resize(grain, grain, heat.size(), 0, 0, cv::INTER_LINEAR);
  cv::multiply(heat, grain, heat, 1 / even);

  cv::Mat1b darkness;
  cv::LUT(heat, tone_curve(burn.threshold), darkness);
  const int block = heaters_per_block * paper_samples_per_dot;
  for (int x = 0; x < darkness.cols; x += block) {
    darkness.colRange(x, std::min(x + block, darkness.cols)) *= 1 - random.uniform(0.0, burn.banding);
  }
  const double voids = burn.voids_per_million_dots * dots.width() * dots.height() / 1e6;
  for (int i = 0; i < voids; ++i) {
    const cv::Point at{random.uniform(0, darkness.cols), random.uniform(0, darkness.rows)};
    darkness(cv::Rect(at, cv::Size(2, 2)) & cv::Rect({}, darkness.size())) *= 0.4;
  }
  return darkness;
}

}  // namespace dotproof::rig
