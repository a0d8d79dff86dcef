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

  friend bool operator==(const Font&, const Font&) = default;
};

}  // namespace dotproof
