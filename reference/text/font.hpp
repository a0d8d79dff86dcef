#pragma once

#include <string>

#include "reference/raster/geometry.hpp"

namespace dotproof {

/// A resident font as a manual gives it: a cell, but no glyph shapes.
struct Font {
  std::string name;
  Size cell;
  int baseline = 0;    ///< Rows of the cell above the baseline.
  int cap_height = 0;  ///< Of the stand-in glyphs; a printer's own may differ.

  Size wide{};             ///< The cell of a double-byte character.
  std::string encoding{};  ///< Of double-byte characters, by its iconv name; empty if the font has none.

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
