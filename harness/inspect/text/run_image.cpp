#include "harness/inspect/text/run_image.hpp"

#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/expectation.hpp"
#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

constexpr double most_hidden_share = 0.12;  // Of a cell that can still be read.

constexpr int overhang_dots = 3;
constexpr double faintest_line = 20;
constexpr int blurred_rows = 3;

struct Polarity {
  Layer inverted;  // Where a glyph's dot comes out white.
  Layer hidden;    // Where the capture says nothing of the glyph.
};

Polarity polarity_of(const Sheet& sheet, std::size_t index, Box area) {
  const Element& element = sheet.elements[index];
  const cv::Mat1b if_white = with_element_as(sheet, index, false, area).pixels;
  const cv::Mat1b if_black = with_element_as(sheet, index, true, area).pixels;
  const Layer inside = Layer::blank(area);
  inside.fill(element.box, 255);
  Polarity polarity{{cv::Mat1b(if_white & ~if_black), area}, {cv::Mat1b(if_white & if_black), area}};
  polarity.hidden.pixels |= inside.pixels & ~if_white & ~if_black;
  if (element.text && element.text->style.reverse) {
    polarity.inverted.pixels ^= inside.pixels;
    polarity.hidden.pixels |= ~inside.pixels;
  }
  for (const Element& other : sheet.elements) {
    if (&other == &element || other.certainty == Certainty::exact || !(other.box & element.box).empty()) continue;
    // The rim of plain text is left alone: this run's glyphs may overhang into it.
    const bool is_solid = !other.text || other.text->style.reverse;
    polarity.hidden.fill(is_solid ? other.box : other.box.grown(-overhang_dots), 255);
  }
  // Every edge is blurred and a fraction of a dot off, so the dots next to it say little.
  polarity.hidden.pixels = morphed(polarity.hidden.pixels, cv::MORPH_DILATE, {3, 3}) |
                           morphed(polarity.inverted.pixels, cv::MORPH_GRADIENT, {3, 3});
  return polarity;
}

bool is_legible(const Sheet& sheet, std::size_t index, Box cell, const Layer& hidden) {
  if ((cell & sheet.bitmap.bounds()) != cell) return false;
  const auto covers = [&cell](Box box, double share) {
    const Box shared = box & cell;
    return shared.width * shared.height > share * cell.width * cell.height;
  };
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& other = sheet.elements[i];
    if (i != index && other.certainty != Certainty::exact && covers(other.box, 2 * most_hidden_share)) return false;
    if (std::ranges::any_of(other.open_areas,
                            [&](const OpenArea& area) { return covers(area.box, 2 * most_hidden_share); }))
      return false;
  }
  return cv::mean(hidden.cut(cell.grown(-1)))[0] <= 255 * most_hidden_share;
}

/// What cv::getRectSubPix gives, in a loop that vectorises. The result is a pixel smaller each way.
DOTPROOF_WIDE cv::Mat1b shifted(const cv::Mat1b& image, cv::Point2f by) {
  constexpr int whole = 1 << 16;
  const int own = cvRound((1 - by.x) * (1 - by.y) * whole);
  const int right = cvRound(by.x * (1 - by.y) * whole);
  const int under = cvRound((1 - by.x) * by.y * whole);
  const int across = cvRound(by.x * by.y * whole);
  cv::Mat1b result(image.rows - 1, image.cols - 1);
  for (int y = 0; y < result.rows; ++y) {
    const std::uint8_t* const row = image[y];
    const std::uint8_t* const next = image[y + 1];
    std::uint8_t* __restrict const out = result[y];
    for (int x = 0, width = result.cols; x < width; ++x) {
      const int sum = row[x] * own + row[x + 1] * right + next[x] * under + next[x + 1] * across;
      out[x] = static_cast<std::uint8_t>((sum + whole / 2) >> 16);
    }
  }
  return result;
}

cv::Mat1b without_underline(const cv::Mat1b& ink, cv::Rect2d bounds, int cells) {
  const int top = cvRound(bounds.br().y - cell_height / 5.0);
  const cv::Mat1d strength =
      unbroken_darkness(window(ink, {bounds.x, 1.0 * top}, {cvRound(bounds.width), ink.rows - top}), cells);
  double strongest = 0;
  cv::Point middle;
  cv::minMaxLoc(strength, nullptr, &strongest, nullptr, &middle);
  cv::Mat1b result = ink.clone();
  if (strongest < faintest_line) return result;
  // Below the line there is only its ragged edge, and the tips of descenders. Above it, letters may touch it.
  int first = middle.y;
  while (first > 0 && strength(first - 1) > 0.75 * strongest) --first;
  result.rowRange(top + first, result.rows).setTo(0);
  for (int y = first - 1; y >= 0 && y >= first - blurred_rows; --y) result.row(top + y) -= 1.3 * strength(y);
  return result;
}

}  // namespace

RunImage::RunImage(const Sheet& sheet, std::size_t index, const Layer& darkness)
    : index_(index), element_(&sheet.elements[index]), text_(&element_->text.value()) {
  const Rotation upright = inverse(text_->rotation);
  const Size cell = text_->style.cell();
  const Box own = rotated(element_->box & sheet.bitmap.bounds().grown(std::max(cell.width, cell.height)), upright);
  upright_ = {own.x - cell.width, own.y - cell.height / 2, own.width + 2 * cell.width,
              own.height + cell.height / 2 * 2};
  const Box area = rotated(upright_, text_->rotation);

  const Polarity polarity = polarity_of(sheet, index, area);
  cv::Mat1b ink = darkness.cut(area);
  ink ^= enlarged(polarity.inverted.pixels, darkness.scale);
  ink.setTo(0, enlarged(polarity.hidden.pixels, darkness.scale));
  ink_ = resized(turned(ink, upright), {cvRound(1.0 * upright_.width * cell_width / cell.width),
                                        cvRound(1.0 * upright_.height * cell_height / cell.height)});
  scale_ = {1.0 * ink_.cols / upright_.width, 1.0 * ink_.rows / upright_.height};
  glyphs_ = text_->style.underline > 0 ? without_underline(ink_, in_image(rotated(own, text_->rotation)),
                                                           static_cast<int>(text_->cells.size()))
                                       : ink_;

  std::vector<const Element*> near;
  for (const Element& other : sheet.elements) {
    if (&other != element_ && !(other.box & element_->box.grown(overhang_dots)).empty()) near.push_back(&other);
  }
  for (const TextCell& each : text_->cells) {
    const Box box = each.box.moved(element_->box.corner());
    const Box standing = rotated(box, upright);
    const Box foot =
        rotated(Box{standing.x + 1, standing.bottom() - 1, standing.width - 2, overhang_dots}, text_->rotation);
    const auto adjoins = [&](const Element* other) { return !(other->box & foot).empty(); };
    const auto intrudes = [&](const Element* other) {
      return !(other->box & box).empty() &&
             (other->certainty != Certainty::exact ||
              other->ink.cropped(box.moved(Point{} - other->box.corner())).black_dots() > 0);
    };
    cells_.push_back({each.code, box, in_image(box).tl(), is_legible(sheet, index, box, polarity.hidden),
                      cv::countNonZero(polarity.hidden.cut(foot)) > 0, std::ranges::any_of(near, adjoins),
                      std::ranges::none_of(near, intrudes)});
  }
  // Characters that are set closer than their width run into each other.
  if (cells_.size() > 1 && cv::norm(cells_[1].corner - cells_[0].corner) < cell_width * (1 - 2 * most_hidden_share)) {
    for (Cell& each : cells_) each.legible = false;
  }
}

void RunImage::hide_cells_outside(const Layer& seen) {
  for (Cell& cell : cells_)
    cell.legible = cell.legible && cv::mean(seen.cut(cell.box))[0] >= 255 * (1 - 2 * most_hidden_share);
}

cv::Matx22d RunImage::turn() const {
  const Point across = rotated(Point{1, 0}, text_->rotation);
  return {1.0 * across.x, -1.0 * across.y, 1.0 * across.y, 1.0 * across.x};
}

cv::Point2d RunImage::dot_at(cv::Point2d pixel) const {
  return turn() * cv::Point2d(upright_.x + pixel.x / scale_.x, upright_.y + pixel.y / scale_.y);
}

cv::Rect2d RunImage::in_image(Box box) const {
  const Box own = rotated(box, inverse(text_->rotation));
  return {(own.x - upright_.x) * scale_.x, (own.y - upright_.y) * scale_.y, own.width * scale_.x,
          own.height * scale_.y};
}

std::vector<RunImage> run_images(const Sheet& sheet, const Layer& darkness) {
  std::vector<RunImage> runs;
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& element = sheet.elements[i];
    if (element.certainty == Certainty::cell && !(element.box & sheet.bitmap.bounds()).empty())
      runs.emplace_back(sheet, i, darkness);
  }
  return runs;
}

cv::Mat1d unbroken_darkness(const cv::Mat1b& band, int cells) {
  constexpr int phases = 8;
  const cv::Mat1b coarse = resized(band, {phases * cells, band.rows});
  cv::Mat1d darkness(band.rows, 1);
  for (int y = 0; y < band.rows; ++y) {
    cv::Mat1d folded;
    cv::reduce(coarse.row(y).reshape(1, cells), folded, 0, cv::REDUCE_AVG, CV_64F);
    darkness(y) = *std::ranges::min_element(folded[0], folded[0] + phases);
  }
  return darkness;
}

cv::Mat1b window(const cv::Mat1b& image, cv::Point2d corner, cv::Size size) {
  const cv::Point2f centre(corner + cv::Point2d(size.width - 1, size.height - 1) / 2);
  const cv::Point2f first = centre - cv::Point2f(cv::Point(size) - cv::Point(1, 1)) / 2;
  const cv::Rect used({cvFloor(first.x), cvFloor(first.y)}, size + cv::Size(1, 1));
  if ((used & cv::Rect({}, image.size())) == used) return shifted(image(used), first - cv::Point2f(used.tl()));
  cv::Mat1b part;
  cv::getRectSubPix(image, size, centre, part);
  return part;
}

}  // namespace dotproof::inspect
