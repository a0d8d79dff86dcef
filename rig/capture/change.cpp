#include "rig/capture/change.hpp"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

namespace dotproof::rig {
namespace {

cv::Mat1f block_means(const cv::Mat1b& image, int block) {
  cv::Mat means;
  cv::resize(image, means, {std::max(image.cols / block, 1), std::max(image.rows / block, 1)}, 0, 0, cv::INTER_AREA);
  means.convertTo(means, CV_32F);
  return means;
}

/// In grey levels. A lamp's flicker or a new exposure changes all alike, and does not count.
bool is_within(const cv::Mat1b& before, const cv::Mat1b& after, int block, double most) {
  if (before.size() != after.size()) return false;
  const cv::Mat1f first = block_means(before, block);
  const cv::Mat1f second = block_means(after, block);
  const double gain = (cv::mean(first)[0] + 1) / (cv::mean(second)[0] + 1);
  return cv::norm(first, second * gain, cv::NORM_INF) <= most;
}

}  // namespace

// An edge between ink and paper is a step of some 160 levels. Half a pixel of it in a block of 4 is 20.
bool is_still(const cv::Mat1b& before, const cv::Mat1b& after) {
  return is_within(before, after, 4, 16);
}

// A whole pixel of it in a block of 8 is 20. A cell in the coarsest capture is 7 by 6 pixels: 26 if four blocks share
// it evenly, but two tags differ in at least four cells.
bool shows_the_same(const cv::Mat1b& before, const cv::Mat1b& after) {
  return is_within(before, after, 8, 30);
}

}  // namespace dotproof::rig
