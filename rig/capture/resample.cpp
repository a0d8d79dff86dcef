#include "rig/capture/resample.hpp"

#include <climits>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

namespace dotproof::rig {
namespace {

constexpr int tile_side = 256;
constexpr int node_spacing = 8;  // The map is evaluated this far apart, and interpolated between.
constexpr double far_away = 1e6;

cv::Mat2f map_nodes(cv::Rect tile, const PointMap& to_source) {
  cv::Mat2f nodes((tile.height - 1) / node_spacing + 2, (tile.width - 1) / node_spacing + 2);
  const auto bounded = [](double value) {
    return static_cast<float>(std::abs(value) < far_away ? value - 0.5 : far_away);
  };
  for (int row = 0; row < nodes.rows; ++row) {
    for (int column = 0; column < nodes.cols; ++column) {
      const cv::Point2d at = to_source({tile.x + column * node_spacing + 0.5, tile.y + row * node_spacing + 0.5});
      nodes(row, column) = {bounded(at.x), bounded(at.y)};
    }
  }
  return nodes;
}

cv::Mat2f interpolate(const cv::Mat2f& nodes, cv::Size size, const cv::Vec2f& origin) {
  cv::Mat2f map(size);
  for (int y = 0; y < size.height; ++y) {
    const float down = static_cast<float>(y % node_spacing) / node_spacing;
    const cv::Vec2f* upper = nodes[y / node_spacing];
    const cv::Vec2f* lower = nodes[y / node_spacing + 1];
    cv::Vec2f* row = map[y];
    for (int column = 0; column + 1 < nodes.cols; ++column) {
      cv::Vec2f at = upper[column] + (lower[column] - upper[column]) * down - origin;
      const cv::Vec2f next = upper[column + 1] + (lower[column + 1] - upper[column + 1]) * down - origin;
      const cv::Vec2f step = (next - at) / node_spacing;
      const int end = std::min(size.width, (column + 1) * node_spacing);
      for (int x = column * node_spacing; x < end; ++x, at += step) row[x] = at;
    }
  }
  return map;
}

}  // namespace

cv::Mat1b resample(const cv::Mat1b& source, cv::Size size, const PointMap& to_source, int outside) {
  cv::Mat1b result(size, static_cast<std::uint8_t>(outside));
  for (int y = 0; y < size.height; y += tile_side) {
    for (int x = 0; x < size.width; x += tile_side) {
      const cv::Rect tile = cv::Rect(x, y, tile_side, tile_side) & cv::Rect({}, size);
      const cv::Mat2f nodes = map_nodes(tile, to_source);
      const cv::Rect reach = cv::boundingRect(nodes.reshape(2, static_cast<int>(nodes.total())));
      const cv::Rect used = (reach + cv::Size(2, 2)) & cv::Rect({}, source.size());
      if (used.empty() || std::max(used.width, used.height) >= SHRT_MAX) continue;
      const cv::Mat2f map = interpolate(nodes, tile.size(), {static_cast<float>(used.x), static_cast<float>(used.y)});
      cv::Mat1b part = result(tile);
      cv::remap(source(used), part, map, cv::noArray(), cv::INTER_LINEAR, cv::BORDER_CONSTANT, outside);
    }
  }
  return result;
}

}  // namespace dotproof::rig
