#include "harness/inspect/quality.hpp"

#include <fmt/core.h>

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

// At 1.2 pixels a dot, alternate dots are no longer resolved. A 300 dpi scan of a 203 dpi print has 1.48.
constexpr double least_pixels_per_dot = 1.25;
// Real ink is at least 0.65 darker than its paper.
constexpr double least_contrast = 0.3;
constexpr int noticeable_dots = 8;
// Labels have round corners and sit a little off, so print this close to the sheet's edge may miss the paper.
constexpr int clipped_rim_dots = 12;

cv::Mat1b expected_ink(const Sheet& sheet, const Rectified& view) {
  return Layer::of(sheet.bitmap).cut(view.centres.extent);
}

std::string place_of(const cv::Mat& mask, const Rectified& view) {
  const Box box = box_of(cv::boundingRect(mask)).moved(view.centres.extent.corner());
  return fmt::format("x {} to {}, y {} to {}", box.x, box.right(), box.y, box.bottom());
}

}  // namespace

std::optional<std::string> too_coarse(double pixels_per_dot) {
  if (pixels_per_dot >= least_pixels_per_dot) return std::nullopt;
  return fmt::format(
      "the capture is too coarse: {:.2f} pixels a dot, and at least {} are needed; scan at a higher resolution",
      pixels_per_dot, least_pixels_per_dot);
}

std::optional<std::string> unclear(const Sheet& sheet, const Rectified& view) {
  if (view.contrast < least_contrast) {
    return fmt::format("the print is too faint in this capture: ink is only {:.0f}% darker than paper",
                       100 * view.contrast);
  }
  if (view.blur_dots > most_blur_dots) {
    return fmt::format("the capture is blurred: edges are spread over {:.2f} dots, and the limit is {}; focus it",
                       view.blur_dots, most_blur_dots);
  }
  const cv::Mat washed_out = view.glare.pixels & expected_ink(sheet, view);
  if (cv::countNonZero(washed_out) >= noticeable_dots) {
    return fmt::format("glare hides the print at {}; move the light", place_of(washed_out, view));
  }
  return std::nullopt;
}

std::optional<std::string> cut_through(const Sheet& sheet, const Rectified& view) {
  const Layer inner = Layer::blank(view.centres.extent);
  inner.fill(sheet.bitmap.bounds().grown(-3), 255);
  const cv::Mat1b beyond(~view.in_image.pixels & inner.pixels);
  const cv::Mat1b near_paper = morphed(view.on_paper.pixels, cv::MORPH_DILATE, {3, 3});
  const cv::Mat cut = morphed(beyond, cv::MORPH_DILATE, {3, 3}) & near_paper & (view.centres.pixels > 127);
  if (cv::countNonZero(cut) < noticeable_dots) return std::nullopt;
  return fmt::format("the capture is cropped: its edge cuts through the print at {}", place_of(cut, view));
}

std::optional<std::string> out_of_view(const Sheet& sheet, const Rectified& view) {
  const cv::Mat1b ink = expected_ink(sheet, view);
  const cv::Mat beyond = ink & ~morphed(view.in_image.pixels, cv::MORPH_DILATE, {5, 5});
  if (cv::countNonZero(beyond) >= noticeable_dots) {
    return fmt::format("the capture is cropped: it does not reach the print at {}", place_of(beyond, view));
  }
  const Layer inner = Layer::blank(view.centres.extent);
  inner.fill(sheet.bitmap.bounds().grown(-clipped_rim_dots), 255);
  const cv::Mat off_paper = ink & inner.pixels & ~morphed(view.on_paper.pixels, cv::MORPH_DILATE, {11, 11});
  if (cv::countNonZero(off_paper) >= noticeable_dots) {
    return fmt::format("the paper is not whole, or cannot be told from its background, at {}",
                       place_of(off_paper, view));
  }
  // Beyond the print, what outshines the paper may as well be the scanner's lid.
  const Layer amid_print = Layer::blank(view.centres.extent);
  amid_print.fill(sheet.bitmap.ink_bounds(), 255);
  const cv::Mat dazzled = view.glare.pixels & amid_print.pixels;
  if (cv::countNonZero(dazzled) >= noticeable_dots)
    return fmt::format("glare may hide ink at {}; move the light", place_of(dazzled, view));
  return std::nullopt;
}

}  // namespace dotproof::inspect
