#pragma once

#include <functional>
#include <opencv2/core/mat.hpp>

namespace dotproof::rig {

/// A smooth map between two images. Pixel (i, j) covers the square from (i, j) to (i + 1, j + 1).
using PointMap = std::function<cv::Point2d(cv::Point2d)>;

/// An image of `size` whose point p shows `source` at `to_source(p)`, and `outside` where that is beyond it.
/// Unlike OpenCV's remap, it is not bound to 32767 pixels a side, and needs no map of the whole image.
cv::Mat1b resample(const cv::Mat1b& source, cv::Size size, const PointMap& to_source, int outside);

}  // namespace dotproof::rig
