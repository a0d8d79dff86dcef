#include <algorithm>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/text.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof::slcs {
namespace {

constexpr Range sizes{4, 999};
constexpr int max_dots = 32'000;
constexpr int italic_slope = 5;  // Rows for each dot of lean.

std::string double_byte_encoding(char font) {
  static const std::map<char, std::string> encodings{
      {'K', "CP949"}, {'B', "BIG5"}, {'G', "GB2312"}, {'J', "SHIFT_JIS"}};
  const auto found = encodings.find(font);
  return found == encodings.end() ? "" : found->second;
}

const Typeface& typeface_for(const Printer& printer, char font) {
  static const Typeface ocr_a({{"OCRA.ttf", "fonts-ocr-a"}}, {});
  static const Typeface ocr_b({{"OCRB.otf", "fonts-ocr-b"}}, {});
  if (font == 'a') return ocr_a;
  return font == 'b' ? ocr_b : printer.context().typeface();
}

Bitmap slanted(const Bitmap& upright) {
  Bitmap leaning({upright.width() + upright.height() / italic_slope, upright.height()});
  for (int y = 0; y < upright.height(); ++y) {
    leaning.draw(upright.cropped({0, y, upright.width(), 1}), {(upright.height() - 1 - y) / italic_slope, y});
  }
  return leaning;
}

}  // namespace

// SLCS 2-1-2. The manual's example fits 15 capitals of width 65 on a label of 800 dots, so a Latin letter is
// narrower than the width given, by an amount that it does not state.
void draw_vector_text(Printer& printer, Arguments& args) {
  const Point origin = args.point();
  const char font = args.letter("font", "UKBGJab");
  const int width = args.amount("width", sizes);
  const int height = args.amount("height", sizes);
  const int spacing = args.spacing();
  const bool bold = args.letter("bold", "NB") == 'B';
  const bool reverse = args.letter("reverse", "NR") == 'R';
  const bool italic = args.letter("style", "NI") == 'I';
  const Rotation rotation = args.rotation();
  const char alignment = args.has_letter("alignment") ? args.letter("alignment", "LRC") : 'L';
  const bool backwards = args.more() && args.listed("direction", {0, 1}) == 1;
  std::vector<Letter> letters = read_letters(printer, args.data(Arguments::Data::text), double_byte_encoding(font));
  if (letters.empty()) return;
  if (backwards) std::ranges::reverse(letters);
  const int longest = (width + std::max(spacing, 0)) * static_cast<int>(letters.size());
  if (longest > max_dots) throw Rejection::over_limit(fmt::format("is longer than {} dots", max_dots));

  Font narrow = Font::of_cell("vector", {std::max(width * 3 / 5, 3), height});
  narrow.wide = {width, height};
  Bitmap ink({longest, height});
  int x = 0;
  int end = 0;
  for (const Letter& letter : letters) {
    const int smears = bold ? 1 + width / 32 : 0;
    printer.context().work_on({width, height * (1 + smears)});
    const Bitmap glyph =
        typeface_for(printer, font).passing_glyph(letter.is_wide ? narrow.wide_font() : narrow, letter.code);
    for (int smear = 0; smear <= smears; ++smear) ink.draw(glyph, {x + smear, 0});
    end = std::max(end, x + glyph.width());
    x = std::max(x + glyph.width() + spacing, 0);
  }
  ink = ink.cropped({0, 0, end, height});
  if (italic) ink = slanted(ink);
  if (reverse) ink.fill(ink.bounds(), Paint::toggle);

  const auto aligned = [alignment](int length) { return alignment == 'L' ? 0 : -length / (alignment == 'C' ? 2 : 1); };
  Element element = Element::picture(ink, {aligned(ink.width()), 0});
  element.leave_open((element.box | Box{aligned(longest), 0, longest, height}).grown(std::max(width, height) / 4),
                     "the shapes and widths of a vector font");
  printer.add(std::move(element), origin, rotation);
}

}  // namespace dotproof::slcs
