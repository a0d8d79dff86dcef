#pragma once

#include <opencv2/core.hpp>
#include <vector>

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
/// Averages when it shrinks and interpolates when it grows.
cv::Mat1b resized(const cv::Mat1b& image, cv::Size size);
cv::Mat1b blurred(const cv::Mat1b& image, double sigma);
/// OpenCV's morphology with a rectangle of so many pixels.
cv::Mat1b morphed(const cv::Mat1b& image, int operation, cv::Size size);
/// A closing that does not also fill the gap between a shape and the edge of the image.
cv::Mat1b gaps_closed(const cv::Mat1b& mask, cv::Size size);
/// The grey level that `share` of the pixels under `mask` do not exceed; 0 if there are none. An empty mask takes all.
int percentile(const cv::Mat1b& image, const cv::Mat& mask, double share);
/// 0 for no values.
double median(std::vector<double> values);

}  // namespace dotproof::inspect
