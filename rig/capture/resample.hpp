#pragma once

#include <functional>
#include <opencv2/core/mat.hpp>

namespace dotproof::rig {

/// A smooth map between two images. Pixel (i, j) covers the square from (i, j) to (i + 1, j + 1).
using PointMap = std::function<cv::Point2d(cv::Point2d)>;

/// An image of `size` whose point p shows `source` at `to_source(p)`, and `outside` where that is beyond it.
/// Works in tiles, so that neither image is bound by OpenCV's limit of 32767 pixels a side.
cv::Mat1b resample(const cv::Mat1b& source, cv::Size size, const PointMap& to_source, int outside);

}  // namespace dotproof::rig
