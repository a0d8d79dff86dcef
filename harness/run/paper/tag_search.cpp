#include "harness/run/paper/tag_search.hpp"

#include <opencv2/imgproc.hpp>

#include "harness/inspect/align/warp.hpp"
#include "rig/capture/resample.hpp"

namespace dotproof::run {
namespace {

using Outline = std::vector<cv::Point>;
using inspect::apply;

constexpr double least_length_pixels = 0.9 * tag_size.width;
// A tag is five times as long as high. Tilt and bleeding ink change that.
constexpr double least_aspect = 3.5;
constexpr double most_aspect = 7;
constexpr int rim = 3;  // Dots of the blank paper around a tag that are looked at.
constexpr int least_contrast = 30;

/// How bright the paper near each pixel is. Even a tag that fills the page is narrower than the window.
cv::Mat1b paper_level(const cv::Mat1b& page) {
  constexpr double side = 128;
  constexpr int window = 25;
  const double factor = std::min(1.0, side / std::max(page.cols, page.rows));
  const cv::Mat1b small =
      inspect::resized(page, {std::max(cvRound(page.cols * factor), 1), std::max(cvRound(page.rows * factor), 1)});
  return inspect::resized(inspect::blurred(inspect::morphed(small, cv::MORPH_DILATE, {window, window}), 3),
                          page.size());
}

/// The direction of the outline along a side of its hull, whose own corners are rounded and so tell it less well.
cv::Point2d direction_along(const Outline& outline, cv::Point2d from, cv::Point2d to) {
  const double length = cv::norm(to - from);
  const cv::Point2d rough = (to - from) / length;
  Outline near;
  for (const cv::Point point : outline) {
    const cv::Point2d offset = cv::Point2d(point) - from;
    const double along = offset.dot(rough) / length;
    if (along > 0.05 && along < 0.95 && std::abs(offset.cross(rough)) < 0.02 * length) near.push_back(point);
  }
  if (static_cast<double>(near.size()) < length / 2) return {};
  cv::Vec4d line;
  cv::fitLine(near, line, cv::DIST_HUBER, 0, 0.01, 0.01);
  const cv::Point2d fine{line[0], line[1]};
  return fine.dot(rough) < 0 ? -fine : fine;
}

/// Takes the hull for a tag whose bar runs along `across`, and whose post leans by `shear`.
std::optional<FoundTag> read_as(const cv::Mat1b& page, const Outline& hull, cv::Point2d across, double shear) {
  const cv::Point2d down{-across.y, across.x};
  cv::Point2d low{1e9, 1e9};
  cv::Point2d high = -low;
  for (const cv::Point2d point : hull) {
    const cv::Point2d at{point.dot(across) - shear * point.dot(down), point.dot(down)};
    low = {std::min(low.x, at.x), std::min(low.y, at.y)};
    high = {std::max(high.x, at.x), std::max(high.y, at.y)};
  }
  // An outline runs through the centres of its pixels.
  const cv::Point2d size = high - low + cv::Point2d(1, 1);
  if (size.x < least_aspect * size.y || size.x > most_aspect * size.y) return std::nullopt;
  const auto to_page = [&](cv::Point2d dot) {
    const cv::Point2d at{low.x - 0.5 + dot.x * size.x / tag_size.width, low.y - 0.5 + dot.y * size.y / tag_size.height};
    return across * (at.x + shear * at.y) + down * at.y + cv::Point2d(0.5, 0.5);
  };
  const Box area = Box::at({}, tag_size).grown(rim);
  const inspect::Layer seen{
      rig::resample(
          page, {area.width, area.height}, [&](cv::Point2d at) { return to_page(at - cv::Point2d(rim, rim)); }, 255),
      area};
  const double ink = cv::mean(seen.part({2, tag_size.height - 4, tag_size.width - 4, 3}))[0];
  const double paper = inspect::percentile(seen.pixels, {}, 0.9);
  if (paper - ink < least_contrast) return std::nullopt;
  inspect::Layer darkness{{}, area};
  seen.pixels.convertTo(darkness.pixels, CV_8U, -255 / (paper - ink), 255 * paper / (paper - ink));
  if (cv::mean(darkness.part({1, 2, 2, tag_size.height - 4}))[0] < 128) return std::nullopt;
  const std::optional<Tag> tag = read_tag(darkness, {}, Rotation::none);
  if (!tag) return std::nullopt;
  const cv::Point2d middle{tag_size.width / 2.0, tag_size.height / 2.0};
  const cv::Point2d x = across * (size.x / tag_size.width);
  const cv::Point2d y{-x.y, x.x};
  const cv::Point2d origin = to_page(middle) - x * middle.x - y * middle.y;
  return FoundTag{*tag, {x.x, y.x, origin.x, x.y, y.y, origin.y, 0, 0, 1}};
}

/// A tag's post and bar are one blot with any cells that touch them, and the bar is a long side of its hull.
std::optional<FoundTag> read_blot(const cv::Mat1b& page, const Outline& outline) {
  if (static_cast<double>(outline.size()) < 1.4 * least_length_pixels) return std::nullopt;
  Outline hull;
  cv::convexHull(outline, hull);
  const cv::Size2d box = cv::minAreaRect(hull).size;
  const double length = std::max(box.width, box.height);
  const double aspect = length / std::max(std::min(box.width, box.height), 1.0);
  if (length < least_length_pixels || aspect < least_aspect || aspect > most_aspect) return std::nullopt;
  Outline corners;
  cv::approxPolyDP(hull, corners, 0.015 * length, true);
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const cv::Point2d from = corners[i];
    const cv::Point2d to = corners[(i + 1) % corners.size()];
    const cv::Point2d along = cv::norm(to - from) > 0.8 * length ? direction_along(outline, from, to) : cv::Point2d();
    if (along == cv::Point2d()) continue;
    // The rest of the blot lies above the bar.
    const bool is_above = along.cross(cv::Point2d(corners[(i + 2) % corners.size()]) - from) < 0;
    for (const double shear : {0.0, 0.12, -0.12}) {
      if (std::optional<FoundTag> found = read_as(page, hull, is_above ? along : -along, shear)) return found;
    }
  }
  return std::nullopt;
}

cv::Point2d centre_of(const FoundTag& found) {
  return apply(found.pose, {tag_size.width / 2.0, tag_size.height / 2.0});
}

}  // namespace

std::vector<FoundTag> find_tags(const cv::Mat1b& page) {
  const cv::Mat1b level = paper_level(page);
  std::vector<FoundTag> tags;
  // Faint print and a dead heater need a high threshold to stay one blot; a shadow needs a low one.
  for (const double share_of_paper : {0.58, 0.78, 0.4}) {
    cv::Mat1b ink;
    cv::compare(page, level * share_of_paper, ink, cv::CMP_LT);
    if (share_of_paper > 0.7) ink = inspect::morphed(ink, cv::MORPH_CLOSE, {3, 3});
    std::vector<Outline> outlines;
    cv::findContours(ink, outlines, cv::RETR_LIST, cv::CHAIN_APPROX_NONE);
    for (const Outline& outline : outlines) {
      const std::optional<FoundTag> found = read_blot(page, outline);
      const auto is_known = [&found](const FoundTag& other) {
        const double pixels_per_dot = std::hypot(other.pose(0, 0), other.pose(1, 0));
        return cv::norm(centre_of(*found) - centre_of(other)) < tag_size.height * pixels_per_dot;
      };
      if (found && std::ranges::none_of(tags, is_known)) tags.push_back(*found);
    }
  }
  std::ranges::sort(tags, {}, [](const FoundTag& found) { return centre_of(found).y; });
  return tags;
}

}  // namespace dotproof::run
