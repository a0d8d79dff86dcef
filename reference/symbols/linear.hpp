#pragma once

#include <string_view>
#include <vector>

#include "reference/symbols/symbol.hpp"

namespace dotproof {

/// In dots. `wide` counts only for the symbologies with two widths, such as Code 39.
struct BarSizes {
  int narrow = 2;
  int wide = 5;
  int height = 100;
};

/// Any linear symbology that has no function of its own, here or in code128.hpp or databar.hpp. Throws SymbolError.
DrawnSymbol draw_linear(Symbology symbology, std::string_view data, BarSizes sizes);

/// The bars of a UPC-A, EAN-13 or EAN-8 with the last of `digits` as its check digit, right or wrong.
Bitmap draw_with_any_check_digit(Symbology symbology, std::string_view digits, BarSizes sizes);

enum class MsiCheck { none, modulo_10, twice_modulo_10, modulo_11_and_10 };
DrawnSymbol draw_msi(std::string_view digits, MsiCheck check, BarSizes sizes);

/// Code 39 whose check character is optional.
DrawnSymbol draw_logmars(std::string_view data, BarSizes sizes);

/// Whether its bars and spaces are narrow or wide, and not multiples of a module.
bool has_two_widths(Symbology symbology);

/// The widths of the bars and spaces in a row of a bitmap, from its first bar to its last.
std::vector<int> bar_widths(const Bitmap& ink, int row = 0);

/// Bars and spaces by turns, starting with a bar, each so many dots wide.
Bitmap draw_bars(const std::vector<int>& widths, int height);

}  // namespace dotproof
