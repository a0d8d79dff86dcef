#include "reference/slcs/text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::slcs {
namespace {

constexpr int max_text_dots = 100'000;  // The longest sheet that a model may have.

int multiplier(Arguments& args) {
  // The manual's own examples use 0, which acts as 1.
  return std::max(1, args.integer("multiplier", {1, 4}, {0, 9}));
}

}  // namespace

const Font& resident_font(const Printer& printer, char name) {
  const auto font = printer.model().fonts.find(std::string(1, name));
  if (font == printer.model().fonts.end()) throw Rejection::unsupported(fmt::format("font {}", name));
  return font->second;
}

Element text_element(const Printer& printer, const TextStyle& style, std::string_view bytes, int spacing) {
  const auto named = printer.model().code_pages.find(0);
  const CodePage& page = code_page(named == printer.model().code_pages.end() ? "ASCII" : named->second);
  std::u32string text;
  for (const char byte : bytes) text += page.at(static_cast<unsigned char>(byte));
  TextRun run = set_text(style, text, spacing);
  Box box;
  for (const TextCell& cell : run.cells) box = box | cell.box;
  if (box.width > max_text_dots) throw Rejection::over_limit(fmt::format("is longer than {} dots", max_text_dots));
  return Element::of_text(std::move(run), box, printer.context().typeface());
}

// SLCS 2-1-1.
void draw_text(Printer& printer, Arguments& args) {
  const Point origin = args.point();
  TextStyle style;
  style.font = resident_font(printer, args.letter("font", "0123456789abcdefmnjABCDEFGHIJKLMNOPQRSTUVWXYZ"));
  style.magnification.width = multiplier(args);
  style.magnification.height = multiplier(args);
  const int spacing = args.integer("spacing", {-999, 999});
  const Rotation rotation = args.rotation();
  style.reverse = args.letter("reverse", "NR") == 'R';
  style.bold = args.letter("bold", "NB") == 'B';
  const char alignment = args.more() ? args.letter("alignment", "FLR") : 'F';
  std::string data = args.data();
  if (data.empty()) return;
  if (alignment == 'R') std::ranges::reverse(data);

  Element element = text_element(printer, style, data, spacing);
  if (style.reverse && spacing > 0) {
    element.open_areas.push_back({{element.box.right(), 0, spacing, element.box.height},
                                  "whether reverse printing covers the spacing after the last character"});
  }
  if (alignment == 'L') {
    element.move({-element.box.right(), 0});
    element.play = {printer.new_play_group(),
                    {style.cell().width + std::abs(spacing), 0},
                    "which edge of the last character right-aligned text is placed by"};
  }
  printer.add(std::move(element), origin, rotation);
  if (style.reverse) printer.open_overlaps("what reverse text does to ink under it");
}

}  // namespace dotproof::slcs
