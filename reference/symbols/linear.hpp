#pragma once

#include <string_view>
#include <vector>

#include "reference/symbols/symbol.hpp"

namespace dotproof {

/// In dots. `wide` counts only for the symbologies with two widths: Code 39, ITF and Codabar.
struct BarSizes {
  int narrow = 2;
  int wide = 5;
  int height = 100;
};

/// Any linear symbology but Code 128 and GS1-128, which have code128.hpp. Throws SymbolError.
DrawnSymbol draw_linear(Symbology symbology, std::string_view data, BarSizes sizes);

/// Bars and spaces by turns, starting with a bar, each so many dots wide.
Bitmap draw_bars(const std::vector<int>& widths, int height);

}  // namespace dotproof
