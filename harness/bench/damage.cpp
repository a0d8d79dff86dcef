#include "harness/bench/damage.hpp"

#include <cctype>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/layer.hpp"
#include "harness/inspect/text/reader.hpp"

namespace dotproof::bench {
namespace {

/// Another of the same class: a digit for a digit, a capital for a capital.
char32_t substitute(char32_t code, Dice& dice) {
  const int ascii = static_cast<int>(code);
  const int first = std::isdigit(ascii) != 0 ? '0' : 'a' - ('a' - 'A') * (std::isupper(ascii) != 0 ? 1 : 0);
  while (true) {
    const auto other = static_cast<char32_t>(first + dice.roll(0, first == '0' ? 9 : 25));
    if (other != code && !inspect::look_alike(other, code)) return other;
  }
}

std::optional<Box> misspell(Element& element, std::size_t count, const Typeface& typeface, Dice& dice) {
  if (!element.text || element.certainty != Certainty::cell || element.text->cells.size() < count) return std::nullopt;
  const auto cells =
      std::span(element.text->cells).subspan(dice.roll(0, static_cast<int>(element.text->cells.size() - count)), count);
  Box where;
  for (TextCell& cell : cells) {
    if (std::isalnum(static_cast<int>(cell.code)) == 0) return std::nullopt;
    cell.code = substitute(cell.code, dice);
    where = where | cell.box.moved(element.box.corner());
  }
  element.ink = draw_text(*element.text, element.box.size(), typeface);
  return where;
}

/// Text can only be placed within its cell, so it is moved by half of one.
std::optional<Box> move(Element& element, int size, Box bounds, Dice& dice) {
  const bool across = dice.one_in(2);
  if (element.text) size = (across ? element.text->style.cell().width : element.text->style.cell().height) / 2;
  const Box before = element.box;
  size *= dice.one_in(2) ? 1 : -1;
  element.move(across ? Point{size, 0} : Point{0, size});
  if (element.play || (element.box & bounds) != element.box) return std::nullopt;
  return before | element.box;
}

std::optional<Box> blot(std::vector<Element>& elements, const Sheet& sheet, int size, Dice& dice) {
  const Box box{dice.roll(8, sheet.bitmap.width() - 16),
                dice.roll(8, std::max(sheet.bitmap.ink_bounds().bottom() - 8, 8)), size, size};
  for (const Element& element : elements) {
    Box taken = element.box.grown(element.text ? element.text->style.cell().height / 3 : 6);
    for (const OpenArea& open : element.open_areas) taken = taken | open.box.grown(6);
    if (!(taken & box).empty()) return std::nullopt;
  }
  elements.push_back(Element::picture(Bitmap(box.size(), true), box.corner()));
  return box;
}

}  // namespace

std::optional<Damaged> damage_print(const Sheet& sheet, std::string_view fault, int size, const Typeface& typeface,
                                    Dice& dice) {
  constexpr int attempts = 40;
  // With fewer elements than this, it is not the one that has moved, but all the others.
  if (sheet.elements.size() < 3) return std::nullopt;
  for (int attempt = 0; attempt < attempts; ++attempt) {
    std::vector<Element> elements = sheet.elements;
    Element& element = elements[dice.roll(0, static_cast<int>(elements.size()) - 1)];
    if (element.certainty == Certainty::open) continue;
    std::optional<Box> where = element.box;
    if (fault == "moved") where = move(element, size, sheet.bitmap.bounds(), dice);
    if (fault == "lost") element.ink = Bitmap(element.box.size());
    if (fault.starts_with("wrong")) where = misspell(element, fault == "wrong word" ? 4 : 1, typeface, dice);
    if (fault == "blot") where = blot(elements, sheet, size + 1, dice);
    if (where) return Damaged{Sheet::of(sheet.bitmap.size(), std::move(elements)).bitmap, *where};
  }
  return std::nullopt;
}

cv::Mat1b damage_capture(const cv::Mat1b& capture, std::string_view fault, double pixels_per_dot, Dice& dice) {
  if (fault == "blurred") return inspect::blurred(capture, dice.between(1.3, 4) * pixels_per_dot);
  if (fault == "coarse") {
    const double factor = dice.between(0.4, 1.1) / pixels_per_dot;
    return inspect::resized(capture, {cvRound(capture.cols * factor), cvRound(capture.rows * factor)});
  }
  // Both of the others must take away some print, so they are centred on a dark spot near the middle.
  const cv::Rect middle(capture.cols / 4, capture.rows / 4, capture.cols / 2, capture.rows / 2);
  const int window = cvRound(12 * pixels_per_dot);
  cv::Point spot;
  cv::minMaxLoc(
      inspect::blurred(inspect::morphed(capture(middle).clone(), cv::MORPH_BLACKHAT, {window, window}), window / 2.0),
      nullptr, nullptr, nullptr, &spot);
  spot += middle.tl();
  if (fault == "cropped") {
    const auto larger_side = [](int at, int size) { return at > size / 2 ? cv::Range(0, at) : cv::Range(at, size); };
    return dice.one_in(2) ? capture.colRange(larger_side(spot.x, capture.cols)).clone()
                          : capture.rowRange(larger_side(spot.y, capture.rows)).clone();
  }
  const double radius = dice.between(25, 60) * pixels_per_dot;
  cv::Mat1b glare(capture.size(), 0);
  cv::circle(glare, spot, cvRound(radius), 255, cv::FILLED);
  const cv::Mat1b soft =
      inspect::resized(inspect::blurred(inspect::resized(glare, capture.size() / 8), radius / 24), capture.size());
  return cv::Mat1b(0.85 * capture + soft);
}

}  // namespace dotproof::bench
