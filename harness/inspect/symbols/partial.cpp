#include "harness/inspect/symbols/partial.hpp"

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

// A symbol with a choice of encodings gives no landmarks, so each tile is sought near its place.
constexpr int compared_tile_dots = 40;
constexpr int tile_reach_dots = 8;
constexpr double heat_blur_dots = 0.7;
constexpr int clear_difference = 150;  // Half a dot of misalignment makes less, and a wrong module of two dots more.
constexpr int most_specks = 5;

/// The dots of a tile that clearly differ, where it fits best.
int differing_dots(const Layer& expected, const Layer& judged, const Rectified& view, Box tile) {
  const cv::Mat1b mask = judged.cut(tile);
  if (cv::countNonZero(mask) == 0) return 0;
  const cv::Mat1b pattern = expected.cut(tile);
  const cv::Mat1b around = view.centres.cut(tile.grown(tile_reach_dots));
  cv::Mat1f errors;
  cv::matchTemplate(around, pattern, errors, cv::TM_SQDIFF, mask);
  cv::Point best;
  cv::minMaxLoc(errors, nullptr, nullptr, &best);
  const cv::Mat1b fine = view.darkness.cut(tile.moved({best.x - tile_reach_dots, best.y - tile_reach_dots}).grown(1));
  int fewest = static_cast<int>(pattern.total());
  for (int third = 0; third < view_scale * view_scale; ++third) {
    const cv::Point slip(view_scale + third % view_scale, view_scale + third / view_scale);
    cv::Mat1b difference;
    cv::resize(fine(cv::Rect(slip, pattern.size() * view_scale)), difference, pattern.size(), 0, 0, cv::INTER_NEAREST);
    cv::absdiff(pattern, difference, difference);
    fewest = std::min(fewest, cv::countNonZero((difference > clear_difference) & mask));
  }
  return fewest;
}

}  // namespace

bool is_whole(const Sheet& sheet, const Element& element, const Rectified& view) {
  if ((element.box & sheet.bitmap.bounds()) != element.box) return false;
  if (cv::countNonZero(~view.on_paper.cut(element.box.grown(-4) | Box::at(element.box.corner(), {1, 1}))) >
      element.box.width * element.box.height / 50)
    return false;
  Bitmap changed = sheet.bitmap.cropped(element.box);
  changed.draw(element.ink, {}, Paint::toggle);
  return changed.black_dots() * 25 < element.ink.black_dots();
}

bool shows_the_reference(const Sheet& sheet, std::size_t index, const Rectified& view) {
  const Element& element = sheet.elements[index];
  const Box box = element.box & sheet.bitmap.bounds();
  if (box.empty()) return true;
  // Wrong modules of one dot would not differ clearly.
  if (element.symbol.value().module == 1) return false;
  const Layer judged{morphed(view.on_paper.cut(box), cv::MORPH_ERODE, {3, 3}), box};
  for (const Element& other : sheet.elements) {
    if (&other != &element && other.certainty != Certainty::exact) judged.fill(other.box.grown(1), 0);
  }
  const Layer expected{blurred(Layer::of(sheet.bitmap.cropped(box.grown(3))).pixels, heat_blur_dots), box.grown(3)};
  const Size tiles{std::max(box.width / compared_tile_dots, 1), std::max(box.height / compared_tile_dots, 1)};
  const auto corner = [&](int x, int y) {
    return box.corner() + Point{x * box.width / tiles.width, y * box.height / tiles.height};
  };
  for (int y = 0; y < tiles.height; ++y) {
    for (int x = 0; x < tiles.width; ++x) {
      if (differing_dots(expected, judged, view, Box::between(corner(x, y), corner(x + 1, y + 1))) > most_specks)
        return false;
    }
  }
  return true;
}

}  // namespace dotproof::inspect
