#include "harness/inspect/pictures.hpp"

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

constexpr int picture_scale = 2;

// Red, green and blue. These three stay apart for readers who confuse red with green.
const cv::Scalar missing_colour{215, 25, 28};
const cv::Scalar extra_colour{0, 90, 230};
const cv::Scalar wrong_colour{255, 175, 40};
const cv::Scalar frame_colour{150, 0, 150};
const cv::Scalar unseen_colour{225, 225, 225};

cv::Mat1b enlarged(const Layer& layer, Box area) {
  cv::Mat1b result;
  cv::resize(layer.cut(area), result, {}, picture_scale, picture_scale, cv::INTER_NEAREST);
  return result;
}

}  // namespace

cv::Mat1b aligned_picture(const Rectified& view, Box area) {
  return cv::Mat1b(~resized(view.darkness.cut(area), cv::Size(area.width, area.height) * picture_scale));
}

cv::Mat3b diff_picture(const Rectified& view, const Judgement& judgement, Box area) {
  cv::Mat3b picture;
  cv::cvtColor(aligned_picture(view, area), picture, cv::COLOR_GRAY2RGB);
  const cv::Mat1b marks = enlarged(judgement.marks, area);
  cv::Mat3b tinted;
  cv::multiply(picture, wrong_colour, tinted, 1.0 / 255);
  picture.convertTo(picture, CV_8U, 0.4, 255 * 0.6);
  picture.setTo(unseen_colour, ~enlarged(view.on_paper, area));
  tinted.copyTo(picture, marks == static_cast<int>(Mark::wrong));
  picture.setTo(missing_colour, marks == static_cast<int>(Mark::missing));
  picture.setTo(extra_colour, marks == static_cast<int>(Mark::extra));
  for (const Difference& difference : judgement.differences) {
    const Box box = difference.box.grown(3).moved(Point{} - area.corner());
    cv::rectangle(picture, {cv::Point(box.x, box.y) * picture_scale, cv::Size(box.width, box.height) * picture_scale},
                  frame_colour, 2);
  }
  return picture;
}

}  // namespace dotproof::inspect
