#include "harness/inspect/gross_faults.hpp"

#include <fmt/core.h>

#include "harness/inspect/align/locate.hpp"
#include "harness/inspect/align/search.hpp"

namespace dotproof::inspect {
namespace {

constexpr double sure_agreement = 0.7;
// Nearer to 1 than this, the print would have been found as it is.
constexpr double least_spacing_ratio = 1.2;
constexpr double most_spacing_ratio = 10;

bool is_there(const Expectation& variant, const cv::Mat1b& capture) {
  if (variant.sheet.bitmap.black_dots() == 0) return false;
  const std::optional<Location> location = locate(variant, capture);
  return location && location->agreement >= sure_agreement;
}

std::optional<Difference> as_negative(const Expectation& expected, const cv::Mat1b& capture) {
  Bitmap negative = expected.sheet.bitmap;
  negative.fill(negative.bounds(), Paint::toggle);
  if (!is_there(Expectation::of_bitmap(negative), capture)) return std::nullopt;
  return Difference{Kind::inverted, expected.bounds(), 0, "the whole print has black and white exchanged"};
}

Expectation respaced(const Sheet& sheet, double ratio) {
  std::vector<Element> elements = sheet.elements;
  int length = 1;
  for (Element& element : elements) {
    element.move({0, cvRound(element.box.y * (ratio - 1))});
    length = std::max(length, element.box.bottom());
  }
  return {Sheet::of({sheet.bitmap.width(), length}, std::move(elements))};
}

std::optional<Difference> at_another_spacing(const Sheet& sheet, const cv::Mat1b& capture) {
  const Box ink = sheet.bitmap.ink_bounds();
  // The last line is as high as it was; only the way down to it changes.
  const int way_down = sheet.elements.back().box.y - sheet.elements.front().box.y;
  const std::vector<cv::Mat1b> papers = guess_paper(capture);
  if (way_down <= 0 || papers.empty()) return std::nullopt;
  const Cloud seen =
      Cloud::of(strong_ink(InkMap(capture, papers.front()).pixels(), static_cast<double>(sheet.bitmap.black_dots())));
  if (seen.points.empty()) return std::nullopt;
  double tried = 0;
  for (const Warp& warp : placements_by_bounds(Cloud::of(Layer::of(sheet.bitmap).pixels), seen, rect_of(ink))) {
    const double ratio = 1 + warp.stretch() * ink.height / way_down;
    const double departure = std::max(ratio, 1 / ratio);
    if (!(ratio > 0 && departure > least_spacing_ratio && departure < most_spacing_ratio) ||
        std::abs(ratio - tried) < 0.02)
      continue;
    tried = ratio;
    if (is_there(respaced(sheet, ratio), capture)) {
      return wrong_length(sheet, fmt::format("the lines are {:.2f} times as far apart as they should be", ratio));
    }
  }
  return std::nullopt;
}

}  // namespace

Difference wrong_length(const Sheet& sheet, std::string message) {
  const auto spaced = std::ranges::find_if(sheet.elements, [](const Element& element) {
    return std::ranges::count(element.settings, Setting::Aspect::along, &Setting::aspect) > 0;
  });
  return {Kind::resized,
          sheet.bitmap.ink_bounds(),
          spaced == sheet.elements.end() ? 0 : spaced - sheet.elements.begin(),
          std::move(message),
          {Setting::Aspect::along}};
}

std::optional<Difference> find_gross_fault(const Expectation& expected, const cv::Mat1b& capture) {
  if (!expected.sheet.doubts.empty()) return std::nullopt;
  if (expected.paper == Expectation::Paper::unknown) return as_negative(expected, capture);
  return expected.paper == Expectation::Paper::receipt ? at_another_spacing(expected.sheet, capture) : std::nullopt;
}

}  // namespace dotproof::inspect
