#include "rig/capture/resample.hpp"

#include <array>
#include <cstring>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "rig/system/wide.hpp"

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

/// Bilinear, at places rounded to a 32nd of a pixel. Those beyond `source` are held at its rim.
DOTPROOF_WIDE void sample_tile(const cv::Mat1b& source, const cv::Mat2f& nodes, cv::Vec2f origin, cv::Mat1b tile) {
  constexpr int bits = 5;
  constexpr int whole = 1 << bits;
  std::array<float, tile_side> xs{};
  std::array<float, tile_side> ys{};
  std::array<std::int32_t, tile_side> columns{};
  std::array<std::int32_t, tile_side> rows{};
  std::array<std::int32_t, tile_side> offsets{};
  std::array<std::uint8_t, 4UL * tile_side> corners{};
  const int width = tile.cols;
  const int last_column = (source.cols - 1) * whole - 1;
  const int last_row = (source.rows - 1) * whole - 1;
  const std::uint8_t* const pixels = source.data;
  const auto stride = static_cast<int>(source.step);
  const std::uint8_t* const next_row = pixels + stride;
  for (int y = 0; y < tile.rows; ++y) {
    const float down = static_cast<float>(y % node_spacing) / node_spacing;
    const cv::Vec2f* const upper = nodes[y / node_spacing];
    const cv::Vec2f* const lower = nodes[y / node_spacing + 1];
    const auto node = [&](int column, int axis) {
      return (upper[column][axis] + (lower[column][axis] - upper[column][axis]) * down - origin[axis]) * whole;
    };
    cv::Point2f at{node(0, 0), node(0, 1)};
    for (int column = 0; column + 1 < nodes.cols; ++column) {
      const cv::Point2f next{node(column + 1, 0), node(column + 1, 1)};
      float* const x_run = xs.data() + column * node_spacing;
      float* const y_run = ys.data() + column * node_spacing;
#pragma GCC unroll 1
      for (int i = 0; i < node_spacing; ++i) {
        const float along = static_cast<float>(i) / node_spacing;
        x_run[i] = at.x + (next.x - at.x) * along;
        y_run[i] = at.y + (next.y - at.y) * along;
      }
      at = next;
    }
    // The arrays are reached through pointers, as a check of each index would keep the loops from vectorising.
    const float* const x_at = xs.data();
    const float* const y_at = ys.data();
    std::int32_t* const column_at = columns.data();
    std::int32_t* const row_at = rows.data();
    std::int32_t* const offset_at = offsets.data();
    std::uint8_t* const four = corners.data();
    for (int x = 0; x < width; ++x) {
      column_at[x] = std::min(std::max(static_cast<int>(2 * x_at[x] + 1) >> 1, 0), last_column);
      row_at[x] = std::min(std::max(static_cast<int>(2 * y_at[x] + 1) >> 1, 0), last_row);
      offset_at[x] = (row_at[x] >> bits) * stride + (column_at[x] >> bits);
    }
    for (int x = 0; x < width; ++x) {
      const int offset = offset_at[x];
      std::memcpy(four + 4 * x, pixels + offset, 2);
      std::memcpy(four + 4 * x + 2, next_row + offset, 2);
    }
    std::uint8_t* const out = tile[y];
    for (int x = 0; x < width; ++x) {
      const int right = column_at[x] & (whole - 1);
      const int above = four[4 * x] * whole + (four[4 * x + 1] - four[4 * x]) * right;
      const int below = four[4 * x + 2] * whole + (four[4 * x + 3] - four[4 * x + 2]) * right;
      out[x] = static_cast<std::uint8_t>(
          (above * whole + (below - above) * (row_at[x] & (whole - 1)) + whole * whole / 2) >> 2 * bits);
    }
  }
}

}  // namespace

cv::Mat1b resample(const cv::Mat1b& source, cv::Size size, const PointMap& to_source, int outside) {
  const auto blank = static_cast<std::uint8_t>(outside);
  const cv::Rect all({}, source.size());
  const cv::Rect with_rim = all - cv::Point(2, 2) + cv::Size(4, 4);
  cv::Mat1b result(size, blank);
  for (int y = 0; y < size.height; y += tile_side) {
    for (int x = 0; x < size.width; x += tile_side) {
      const cv::Rect tile = cv::Rect(x, y, tile_side, tile_side) & cv::Rect({}, size);
      const cv::Mat2f nodes = map_nodes(tile, to_source);
      const cv::Rect reach = cv::boundingRect(nodes.reshape(2, static_cast<int>(nodes.total())));
      const cv::Rect used = (reach + cv::Size(2, 2)) & with_rim;
      const cv::Rect inside = used & all;
      if (inside.empty()) continue;
      const cv::Mat1b window = inside == used ? source(used) : cv::Mat1b(used.size(), blank);
      if (inside != used) source(inside).copyTo(window(inside - used.tl()));
      sample_tile(window, nodes, {static_cast<float>(used.x), static_cast<float>(used.y)}, result(tile));
    }
  }
  return result;
}

}  // namespace dotproof::rig
