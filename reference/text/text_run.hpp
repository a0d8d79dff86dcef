#pragma once

#include <string>
#include <vector>

#include "reference/raster/bitmap.hpp"
#include "reference/text/font.hpp"

namespace dotproof {

class Typeface;

/// Stands for a byte whose character no source gives. Its cell may hold anything.
inline constexpr char32_t unknown_character = U'\ufffd';

struct TextStyle {
  Font font;
  Size magnification{1, 1};  ///< Of the upright glyph.
  bool bold = false;
  bool reverse = false;
  int underline = 0;  ///< Thickness in dots.

  [[nodiscard]] Size cell() const {
    return {font.cell.width * magnification.width, font.cell.height * magnification.height};
  }
  /// Upright and not magnified; null if no font pack has it.
  [[nodiscard]] const Bitmap* learned_glyph(char32_t code) const;
  friend bool operator==(const TextStyle&, const TextStyle&) = default;
};

struct TextCell {
  char32_t code = U' ';
  Box box;  ///< Relative to the corner of the run.
};

/// Characters in one style. Reverse and underline span the whole run, with the gaps between its cells.
struct TextRun {
  TextStyle style;
  Rotation rotation = Rotation::none;  ///< Of each glyph.
  std::vector<TextCell> cells;

  /// In UTF-8.
  [[nodiscard]] std::string text() const;
};

/// Upright cells from left to right, `spacing` dots apart. A negative spacing may put cells left of the first.
TextRun set_text(const TextStyle& style, const std::u32string& text, int spacing);

/// The rows of a run of `size` that its underline covers: those at the foot of the glyphs.
Box underline_box(const TextRun& run, Size size);

/// The standard typeface is only a stand-in, and gives way to learned glyphs. Any other is a printer's own.
Bitmap draw_text(const TextRun& run, Size size, const Typeface& typeface);

}  // namespace dotproof
