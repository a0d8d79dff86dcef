#include "harness/inspect/align/ink_map.hpp"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "rig/capture/resample.hpp"

namespace dotproof::inspect {
namespace {

using Outline = std::vector<cv::Point>;

constexpr double paper_overview_side = 400;  // Pixels; the geometric mean of the sides.
// In pixels of the overview: print thinner than this does not divide the paper, and clutter thinner than this,
// such as the grid of a cutting mat, does not extend it.
constexpr int thin_print = 9;
constexpr int thin_clutter = 9;
constexpr int paper_rim = 5;
constexpr double major_share = 0.1;     // Of the largest bright area.
constexpr double deepest_shadow = 0.6;  // Anything darker than this share of the paper's level is ink.
constexpr double same_guess = 0.02;     // Guesses that differ in less of their area than this are one.
constexpr int smallest_level = 16;

cv::Mat1b overview_of(const cv::Mat1b& capture) {
  const double factor = std::min(1.0, paper_overview_side / std::sqrt(static_cast<double>(capture.total())));
  return resized(capture, {cvRound(capture.cols * factor), cvRound(capture.rows * factor)});
}

std::vector<Outline> bright_areas(const cv::Mat1b& overview) {
  cv::Mat1b bright;
  const double threshold = cv::threshold(overview, bright, 0, 255, cv::THRESH_OTSU);
  cv::compare(morphed(overview, cv::MORPH_CLOSE, {thin_print, thin_print}), threshold, bright, cv::CMP_GT);
  std::vector<Outline> outlines;
  cv::findContours(morphed(bright, cv::MORPH_OPEN, {thin_clutter, thin_clutter}), outlines, cv::RETR_EXTERNAL,
                   cv::CHAIN_APPROX_SIMPLE);
  std::ranges::sort(outlines, std::greater<>(), [](const Outline& outline) { return cv::contourArea(outline); });
  const double least = outlines.empty() ? 0 : major_share * cv::contourArea(outlines.front());
  std::erase_if(outlines, [least](const Outline& outline) { return cv::contourArea(outline) < least; });
  return outlines;
}

}  // namespace

std::vector<cv::Mat1b> guess_paper(const cv::Mat1b& capture) {
  const cv::Mat1b overview = overview_of(capture);
  std::vector<cv::Mat1b> guesses;
  const auto add = [&](const Outline& outline) {
    cv::Mat1b mask(overview.size(), 0);
    cv::fillPoly(mask, std::vector<Outline>{outline}, 255);
    mask = morphed(mask, cv::MORPH_ERODE, {paper_rim, paper_rim});
    const int area = cv::countNonZero(mask);
    const auto same = [&](const cv::Mat1b& other) { return cv::countNonZero(mask != other) < same_guess * area; };
    if (area > 0 && std::ranges::none_of(guesses, same)) guesses.push_back(mask);
  };
  // The largest bright area; all of them together, in case solid print divides the paper; the whole image, in
  // case print runs to its edge; and the next two, in case something larger lies beside the paper.
  const std::vector<Outline> areas = bright_areas(overview);
  if (!areas.empty()) {
    add(areas.front());
    Outline corners;
    for (const Outline& area : areas) corners.insert(corners.end(), area.begin(), area.end());
    Outline hull;
    cv::convexHull(corners, hull);
    add(hull);
  }
  add({{0, 0}, {overview.cols, 0}, {overview.cols, overview.rows}, {0, overview.rows}});
  for (std::size_t i = 1; i < std::min<std::size_t>(areas.size(), 3); ++i) add(areas[i]);
  return guesses;
}

InkMap::InkMap(const cv::Mat1b& capture, const cv::Mat1b& paper) : paper_(paper) {
  const cv::Mat1b overview = resized(capture, paper.size());
  const int window = std::max(thin_print, cvRound(0.1 * std::sqrt(cv::countNonZero(paper))));
  cv::Mat1b level = morphed(overview, cv::MORPH_CLOSE, {window, window});
  const int usual = percentile(level, paper, 0.75);
  level.setTo(usual, level < deepest_shadow * usual);
  cv::Mat1b ink = resized(blurred(level, 2), capture.size());
  to_darkness(capture, ink, resized(paper, capture.size()));
  pyramid_.push_back(ink);
  while (std::min(pyramid_.back().cols, pyramid_.back().rows) >= smallest_level) {
    cv::Mat1b half;
    cv::pyrDown(pyramid_.back(), half);
    pyramid_.push_back(half);
  }
}

cv::Mat1b InkMap::view(const Warp& warp, cv::Rect2d area, cv::Size size) const {
  const cv::Point2d step{area.width / size.width, area.height / size.height};
  const double footprint = warp.pixels_per_dot() * std::min(step.x, step.y);
  const int level = std::clamp(cvFloor(std::log2(footprint) + 0.25), 0, static_cast<int>(pyramid_.size()) - 1);
  const double shrink = 1.0 / (1 << level);
  const cv::Point2d half_pixel{0.5, 0.5};  // pyrDown keeps the centre of the first pixel where it is.
  const auto to_level = [&](cv::Point2d at) {
    return (warp({area.x + at.x * step.x, area.y + at.y * step.y}) - half_pixel) * shrink + half_pixel;
  };
  return rig::resample(pyramid_[level], size, to_level, 0);
}

Layer InkMap::view(const Warp& warp, Box area, int scale) const {
  return {view(warp, rect_of(area), {area.width * scale, area.height * scale}), area, scale};
}

}  // namespace dotproof::inspect
