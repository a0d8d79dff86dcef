#pragma once

#include <map>
#include <memory>
#include <string>

#include "reference/raster/bitmap.hpp"

namespace dotproof {

/// A printer's own glyphs for one font, from a font pack. Each is as large as the cell.
struct LearnedGlyphs {
  std::map<char32_t, Bitmap> plain;
  std::map<char32_t, Bitmap> bold;
  /// The capture resolved single dots, and had marks to place the cells by. Otherwise each glyph may be a dot or two
  /// off, in its place and along its edges.
  bool is_exact = false;
  bool is_approved = false;
};

/// A resident font as a manual gives it: a cell, but no glyph shapes.
struct Font {
  std::string name;
  Size cell;
  int baseline = 0;    ///< Rows of the cell above the baseline.
  int cap_height = 0;  ///< Of the stand-in glyphs; a printer's own may differ.

  Size wide{};             ///< The cell of a double-byte character.
  std::string encoding{};  ///< Of double-byte characters, by its iconv name; empty if the font has none.
  std::shared_ptr<const LearnedGlyphs> learned{};

  /// With the usual proportions, for a font of which only the cell is known.
  static Font of_cell(std::string name, Size cell) {
    return {std::move(name), cell, (cell.height * 80 + 50) / 100, (cell.height * 70 + 50) / 100};
  }
  /// The font of the double-byte characters, whose glyphs fill a square that stands lower than Latin letters.
  [[nodiscard]] Font wide_font() const {
    return {name + " wide", wide, (wide.height * 85 + 50) / 100, (wide.height * 70 + 50) / 100, wide, encoding};
  }
  [[nodiscard]] bool is_wide() const { return cell == wide; }

  friend bool operator==(const Font&, const Font&) = default;
};

}  // namespace dotproof
