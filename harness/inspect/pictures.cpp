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

constexpr std::uint8_t unseen = 4;  // After the values of Mark.

/// For each mark and grey level.
cv::Mat3b palette() {
  cv::Mat3b colours(unseen + 1, 256);
  colours.row(static_cast<int>(Mark::missing)).setTo(missing_colour);
  colours.row(static_cast<int>(Mark::extra)).setTo(extra_colour);
  colours.row(unseen).setTo(unseen_colour);
  for (int grey = 0; grey < 256; ++grey) {
    colours(static_cast<int>(Mark::none), grey) =
        cv::Vec3b::all(cv::saturate_cast<std::uint8_t>(0.4 * grey + 0.6 * 255));
    colours(static_cast<int>(Mark::wrong), grey) = cv::Vec3d(wrong_colour.val) * (grey / 255.0);
  }
  return colours;
}

cv::Mat3b diff_picture(const cv::Mat1b& aligned, const Rectified& view, const Judgement& judgement, Box area) {
  static const cv::Mat3b colours = palette();
  cv::Mat1b marks = judgement.marks.cut(area);
  marks.setTo(unseen, (marks == 0) & ~view.on_paper.cut(area));
  cv::Mat3b picture(aligned.size());
  const cv::Vec3b* const colour = colours[0];
  for (int y = 0; y < picture.rows; ++y) {
    const std::uint8_t* const mark = marks[y / picture_scale];
    const std::uint8_t* const grey = aligned[y];
    cv::Vec3b* const out = picture[y];
    for (int x = 0, width = picture.cols; x < width; ++x) out[x] = colour[mark[x / picture_scale] * 256 + grey[x]];
  }
  for (const Difference& difference : judgement.differences) {
    const Box box = difference.box.grown(3).moved(Point{} - area.corner());
    cv::rectangle(picture, {cv::Point(box.x, box.y) * picture_scale, cv::Size(box.width, box.height) * picture_scale},
                  frame_colour, 2);
  }
  return picture;
}

}  // namespace

Pictures pictures_of(const Inspection& inspection) {
  if (!inspection.view) return {};
  const Box area = inspection.shown;
  Pictures pictures;
  pictures.aligned = ~resized(inspection.view->darkness.cut(area), cv::Size(area.width, area.height) * picture_scale);
  if (inspection.judgement)
    pictures.diff = diff_picture(pictures.aligned, *inspection.view, *inspection.judgement, area);
  return pictures;
}

}  // namespace dotproof::inspect
