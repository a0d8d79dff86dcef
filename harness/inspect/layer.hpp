#pragma once

#include <opencv2/core.hpp>

#include "harness/inspect/filters.hpp"
#include "reference/raster/bitmap.hpp"

namespace dotproof::inspect {

inline cv::Rect rect_of(Box box) {
  return {box.x, box.y, box.width, box.height};
}

inline Box box_of(cv::Rect rect) {
  return {rect.x, rect.y, rect.width, rect.height};
}

/// An image in the coordinates of a sheet. It may reach beyond the sheet, and reads as 0 beyond its own extent.
struct Layer {
  cv::Mat1b pixels;
  Box extent;
  int scale = 1;  ///< Pixels per dot.

  static Layer blank(Box extent) { return {cv::Mat1b(extent.height, extent.width, std::uint8_t{0}), extent}; }
  /// 255 for each dot of a bitmap whose corner lies at `corner`.
  static Layer of(const Bitmap& bitmap, Point corner = {});

  /// A copy.
  [[nodiscard]] cv::Mat1b cut(Box box) const;
  /// The pixels themselves, as far as the box lies within the extent.
  [[nodiscard]] cv::Mat1b part(Box box) const;
  void fill(Box box, int value) const;
};

cv::Mat1b turned(const cv::Mat1b& image, Rotation rotation);

}  // namespace dotproof::inspect
