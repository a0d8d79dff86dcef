#include "harness/inspect/text/shape.hpp"

#include <numbers>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>
#include <span>

namespace dotproof::inspect {
namespace {

constexpr int side = 24;  // Of the normalised glyph.
constexpr int zones_across = 4;
constexpr int zones_down = 6;
constexpr int directions = 8;
constexpr int edge_features = zones_across * zones_down * directions;

// The normalised glyph spans this many standard deviations of its ink. A floor under the deviation keeps a dot
// round and a dash flat.
constexpr double span = 4.2;
constexpr double least_deviation = 0.12;  // In advances and cap heights.
// Ink is told from paper relative to the darkest stroke, since thin strokes print and scan fainter.
constexpr double paper_share = 0.15;
constexpr double full_share = 0.7;
constexpr double size_weight = 1.6;

/// For each of `zones`, a bell-shaped weight for each pixel.
cv::Mat1f zone_weights(int zones) {
  cv::Mat1f weights(zones, side);
  const double pitch = 1.0 * side / zones;
  for (int zone = 0; zone < zones; ++zone) {
    for (int i = 0; i < side; ++i)
      weights(zone, i) = static_cast<float>(std::exp(-2 * std::pow((i + 0.5) / pitch - zone - 0.5, 2)));
  }
  return weights;
}

void add_edges(const cv::Mat1f& glyph, float* features) {
  static const cv::Mat1f across = zone_weights(zones_across);
  static const cv::Mat1f down = zone_weights(zones_down);
  const auto at = [&glyph](int y, int x) { return x < 0 || y < 0 || x >= side || y >= side ? 0.F : glyph(y, x); };
  for (int y = 0; y < side; ++y) {
    std::array<float, std::size_t{zones_across} * directions> row{};
    for (int x = 0; x < side; ++x) {
      const float dx = at(y, x + 1) - at(y, x - 1);
      const float dy = at(y + 1, x) - at(y - 1, x);
      const float strength = std::sqrt(dx * dx + dy * dy);
      if (strength < 0.02F) continue;
      const float turn = cv::fastAtan2(dy, dx) / 360 * directions;
      const int below = static_cast<int>(turn);
      const float beyond = turn - static_cast<float>(below);
      for (int zone = 0; zone < zones_across; ++zone) {
        row[zone * directions + below % directions] += across(zone, x) * strength * (1 - beyond);
        row[zone * directions + (below + 1) % directions] += across(zone, x) * strength * beyond;
      }
    }
    for (int zone = 0; zone < zones_down; ++zone) {
      for (std::size_t i = 0; i < row.size(); ++i) features[zone * row.size() + i] += down(zone, y) * row[i];
    }
  }
}

}  // namespace

cv::Mat1f shape_of(const cv::Mat1b& glyph, const GlyphFrame& frame) {
  cv::Mat1f ink;
  glyph.convertTo(ink, CV_32F);
  cv::GaussianBlur(ink, ink, {5, 5}, 0.9, 0.9, cv::BORDER_CONSTANT);
  double darkest = 0;
  cv::minMaxLoc(ink, nullptr, &darkest);
  if (darkest < 1) return {};
  ink.convertTo(ink, CV_32F, 1 / darkest / (full_share - paper_share), -paper_share / (full_share - paper_share));
  for (float& value : std::span(ink[0], ink.total())) value = std::min(std::max(value, 0.F), 1.F);

  const cv::Moments moments = cv::moments(ink);
  const cv::Point2d centre{moments.m10 / moments.m00, moments.m01 / moments.m00};
  const double width = std::hypot(std::sqrt(moments.mu20 / moments.m00) / frame.advance, least_deviation);
  const double height = std::hypot(std::sqrt(moments.mu02 / moments.m00) / frame.cap_height, least_deviation);
  const cv::Point2d step{span * width * frame.advance / side, span * height * frame.cap_height / side};
  const double middle = (side - 1) / 2.0;
  cv::Mat1f normalised;
  cv::warpAffine(ink, normalised,
                 cv::Matx23d{step.x, 0, centre.x - middle * step.x, 0, step.y, centre.y - middle * step.y},
                 {side, side}, cv::INTER_LINEAR | cv::WARP_INVERSE_MAP);
  cv::GaussianBlur(normalised, normalised, {5, 5}, 0.7, 0.7, cv::BORDER_CONSTANT);

  cv::Mat1f features(1, edge_features + 3, 0.F);
  add_edges(normalised, features[0]);
  cv::sqrt(features, features);
  cv::normalize(features, features);
  features(edge_features) = static_cast<float>(size_weight * (frame.baseline - centre.y) / frame.cap_height);
  features(edge_features + 1) = static_cast<float>(size_weight * 2 * height);
  features(edge_features + 2) = static_cast<float>(size_weight * width);
  return features;
}

}  // namespace dotproof::inspect
