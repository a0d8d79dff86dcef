#pragma once

#include <cstring>
#include <opencv2/core.hpp>
#include <vector>

namespace dotproof::inspect {

/// Averages when it shrinks and interpolates when it grows.
cv::Mat1b resized(const cv::Mat1b& image, cv::Size size);
/// Each pixel as a square of so many.
cv::Mat1b enlarged(const cv::Mat1b& image, int times);
cv::Mat1b blurred(const cv::Mat1b& image, double sigma);
/// OpenCV's morphology with a rectangle of so many pixels.
cv::Mat1b morphed(const cv::Mat1b& image, int operation, cv::Size size);
/// A closing that does not also fill the gap between a shape and the edge of the image.
cv::Mat1b gaps_closed(const cv::Mat1b& mask, cv::Size size);
/// How much darker each pixel is than the paper's `level` there, from 0 to 255, and 0 where `mask` is below 128.
/// The result takes the place of `level`.
void to_darkness(const cv::Mat1b& grey, cv::Mat1b& level, const cv::Mat1b& mask);
/// The grey level that `share` of the pixels under `mask` do not exceed; 0 if there are none. An empty mask takes all.
int percentile(const cv::Mat1b& image, const cv::Mat& mask, double share);
/// 0 for no values.
double median(std::vector<double> values);

/// Calls `visit(x)` for each pixel of a row that is not 0. Masks of ink are mostly empty, and that is passed over fast.
void for_each_set(const std::uint8_t* row, int width, const auto& visit) {
  for (int x = 0; x < width;) {
    std::uint64_t eight = 1;
    if (x + 8 <= width) std::memcpy(&eight, row + x, sizeof eight);
    const int end = std::min(x + 8, width);
    for (; eight != 0 && x < end; ++x) {
      if (row[x] != 0) visit(x);
    }
    x = end;
  }
}

}  // namespace dotproof::inspect
