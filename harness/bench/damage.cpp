#include "harness/bench/damage.hpp"

#include <cctype>
#include <opencv2/imgproc.hpp>
#include <utility>

#include "harness/inspect/layer.hpp"
#include "harness/inspect/text/reader.hpp"
#include "harness/run/script.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::bench {
namespace {

/// Another of the same class: a digit for a digit, a capital for a capital. With a pack, O and 0 count too.
char32_t substitute(char32_t code, bool has_pack, Dice& dice) {
  const int ascii = static_cast<int>(code);
  const int first = std::isdigit(ascii) != 0 ? '0' : 'a' - ('a' - 'A') * (std::isupper(ascii) != 0 ? 1 : 0);
  while (true) {
    const auto other = static_cast<char32_t>(has_pack && dice.one_in(2) ? dice.roll('!', '~')
                                                                        : first + dice.roll(0, first == '0' ? 9 : 25));
    if (other != code && (has_pack || !inspect::look_alike(other, code))) return other;
  }
}

/// A letter or a digit; if the model has a font pack, one that the pack has.
TextCell* random_cell(Element& element, const Model& model, Dice& dice) {
  if (!element.text || element.text->cells.empty()) return nullptr;
  TextCell& cell = element.text->cells[dice.roll(0, static_cast<int>(element.text->cells.size()) - 1)];
  TextStyle style = element.text->style;
  style.font = model.fonts.at(style.font.name);
  const bool has_pack =
      std::ranges::any_of(model.fonts, [](const auto& font) { return font.second.learned != nullptr; });
  const bool is_known = !has_pack || style.learned_glyph(cell.code) != nullptr;
  return is_known && std::isalnum(static_cast<int>(cell.code)) != 0 ? &cell : nullptr;
}

std::optional<Box> misspell(Element& element, const Printer& printer, Dice& dice) {
  TextCell* const cell = random_cell(element, printer.model, dice);
  if (cell == nullptr) return std::nullopt;
  cell->code =
      substitute(cell->code, printer.model.fonts.at(element.text.value().style.font.name).learned != nullptr, dice);
  const Bitmap before =
      std::exchange(element.ink, draw_text(element.text.value(), element.box.size(), *printer.choices.typeface));
  return element.ink == before ? std::nullopt : std::optional(cell->box.moved(element.box.corner()));
}

/// The same character in another typeface, or with a short stroke more or less. At least 8 dots differ.
std::optional<Box> change_glyph(Element& element, const Printer& printer, Dice& dice) {
  constexpr int least_dots = 8;
  const TextCell* const cell = random_cell(element, printer.model, dice);
  if (cell == nullptr) return std::nullopt;
  const Box box = cell->box;
  Bitmap glyph = element.ink.cropped(box);
  if (dice.one_in(2)) {
    glyph = draw_text(element.text.value(), element.box.size(), *Printer::random(false, dice).choices.typeface)
                .cropped(box);
  } else {
    const Size stroke = dice.one_in(2) ? Size{2, 5} : Size{5, 2};
    glyph.fill(Box::at({dice.roll(0, box.width - stroke.width), dice.roll(0, box.height - stroke.height)}, stroke),
               dice.one_in(2) ? Paint::add : Paint::erase);
  }
  Bitmap difference = element.ink.cropped(box);
  difference.draw(glyph, {}, Paint::toggle);
  element.ink.draw(glyph, box.corner(), Paint::replace);
  return difference.black_dots() < least_dots ? std::nullopt : std::optional(box.moved(element.box.corner()));
}

int sized(int smallest, Dice& dice) {
  return dice.one_in(2) ? smallest : dice.roll(smallest, 4 * smallest);
}

/// Where glyphs lie in their cells is the maker's choice, so text of an unknown font is moved by half of one.
std::optional<Box> move(Element& element, Size smallest, Box bounds, Dice& dice) {
  const Size cell = element.text ? element.text->style.cell() : Size{};
  const bool across = dice.one_in(2);
  const int dots =
      element.text ? (across ? cell.width : cell.height) / 2 : sized(across ? smallest.width : smallest.height, dice);
  const Box before = element.box;
  const int shift = dice.one_in(2) ? dots : -dots;
  element.move(across ? Point{shift, 0} : Point{0, shift});
  if (element.play || (element.box & bounds) != element.box) return std::nullopt;
  return before | element.box;
}

std::optional<Box> lose(Element& element, std::optional<int> thickness) {
  if (element.ink.black_dots() == 0) return std::nullopt;
  if (thickness && std::min(element.box.width, element.box.height) != thickness) return std::nullopt;
  element.ink = Bitmap(element.box.size());
  return element.box;
}

/// One bar takes a dot from the space after it.
std::optional<Box> widen_bar(Element& element, Dice& dice) {
  if (!element.symbol || !is_linear(element.symbol->symbology)) return std::nullopt;
  const int x = dice.roll(1, element.box.width - 1);
  if (element.ink.at(x, 0) || !element.ink.at(x - 1, 0)) return std::nullopt;
  element.ink.fill({x, 0, 1, element.box.height});
  return element.box;
}

std::optional<Damaged> blot(const Sheet& sheet, int size, Dice& dice) {
  const Box box{dice.roll(8, sheet.bitmap.width() - 8 - size),
                dice.roll(8, std::max(sheet.bitmap.ink_bounds().bottom() - size, 8)), size, size};
  for (const Element& element : sheet.elements) {
    const int clearance = element.text ? element.text->style.cell().height / 4 : 4;
    if (element.certainty != Certainty::exact && !(element.box.grown(clearance) & box).empty()) return std::nullopt;
    const auto is_open = [box](const OpenArea& open) { return !(open.box.grown(2) & box).empty(); };
    if (std::ranges::any_of(element.open_areas, is_open)) return std::nullopt;
  }
  if (sheet.bitmap.cropped(box.grown(3)).black_dots() > 0) return std::nullopt;
  Damaged damaged{sheet.bitmap, box};
  damaged.dots.fill(box);
  return damaged;
}

/// A heater shows only where it has something to print.
std::optional<Damaged> kill_heater(const Sheet& sheet, Dice& dice) {
  constexpr int least_lost_dots = 24;
  const Box column{dice.roll(0, sheet.bitmap.width() - 1), 0, 1, sheet.bitmap.height()};
  if (sheet.bitmap.cropped(column).black_dots() < least_lost_dots) return std::nullopt;
  Damaged damaged{sheet.bitmap, column};
  damaged.dots.fill(column, Paint::erase);
  return damaged;
}

std::optional<Damaged> misread(const Print& print, const Printer& printer, const std::vector<Misreading>& ways,
                               Dice& dice) {
  if (ways.empty()) return std::nullopt;
  const Misreading& way = ways[dice.roll(0, static_cast<int>(ways.size()) - 1)];
  std::string bytes = print.job.bytes;
  const std::size_t at = bytes.find(way.from);
  const Printout printout = render(bytes.replace(at, way.from.size(), way.to), printer.firmware, printer.choices);
  const auto is_it = [&](const Element& element) {
    return element.symbol && element.source.offset >= at && element.source.offset < at + way.from.size();
  };
  const auto symbol = std::ranges::find_if(print.printed.elements, is_it);
  if (symbol == print.printed.elements.end() || printout.sheets.at(0)->bitmap == print.printed.bitmap)
    return std::nullopt;
  return Damaged{printout.sheets[0]->bitmap, symbol->box, symbol->source.offset};
}

std::optional<Damaged> damage_element(const Sheet& sheet, const Printer& printer, std::string_view fault,
                                      const CaptureClass& kind, Dice& dice) {
  const std::size_t index = dice.roll(0, static_cast<int>(sheet.elements.size()) - 1);
  if (sheet.elements[index].certainty == Certainty::open) return std::nullopt;
  std::vector<Element> elements = sheet.elements;
  Element& element = elements[index];
  std::optional<Box> where;
  if (fault == (element.text ? "moved text" : "moved")) where = move(element, kind.move, sheet.bitmap.bounds(), dice);
  if (fault == "lost") where = lose(element, std::nullopt);
  if (fault == "lost line") where = lose(element, kind.line);
  if (fault == "wide bar") where = widen_bar(element, dice);
  if (fault == "wrong character") where = misspell(element, printer, dice);
  if (fault == "changed glyph") where = change_glyph(element, printer, dice);
  if (!where) return std::nullopt;
  // Where one element has moved onto another, either could be named.
  const auto is_hit = [&](const Element& other) {
    return &other != &element && !(other.box & element.box).empty() && (other.box & sheet.elements[index].box).empty();
  };
  if (std::ranges::any_of(elements, is_hit)) return std::nullopt;
  const std::size_t offset = element.source.offset;
  return Damaged{Sheet::of(sheet.bitmap.size(), std::move(elements)).bitmap, *where, offset};
}

}  // namespace

std::vector<std::string_view> faults_for(const CaptureClass& kind) {
  std::vector<std::string_view> faults{"moved", "moved text", "lost", "lost line", "blot"};
  if (kind.shows_heaters) faults.emplace_back("dead heater");
  if (kind.shows_modules) faults.insert(faults.end(), {"module", "wide bar"});
  return faults;
}

std::optional<Damaged> damage_print(const Print& print, const Printer& printer, std::string_view fault,
                                    const CaptureClass& kind, Dice& dice) {
  constexpr int attempts = 40;
  const Sheet& sheet = print.printed;
  if (fault == "module") return misread(print, printer, print.job.other_modules, dice);
  if (fault == "wrong data") return misread(print, printer, print.job.other_data, dice);
  // With fewer elements than this, it is not the one that has moved, but all the others.
  if (sheet.elements.size() < 3) return std::nullopt;
  const auto is_frame = [&print](std::optional<std::size_t> offset) {
    return std::ranges::any_of(print.expected.sheet.elements, [offset](const Element& element) {
      return element.source.offset == offset && element.source.command.ends_with(run::frame_suffix);
    });
  };
  for (int attempt = 0; attempt < attempts; ++attempt) {
    std::optional<Damaged> damaged = fault == "blot"          ? blot(sheet, sized(kind.blot, dice), dice)
                                     : fault == "dead heater" ? kill_heater(sheet, dice)
                                                              : damage_element(sheet, printer, fault, kind, dice);
    if (damaged && !is_frame(damaged->offset)) return damaged;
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
