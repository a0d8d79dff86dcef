#pragma once

#include <string_view>

#include "reference/symbols/symbol.hpp"

// Symbols in rows. Sizes are in dots, and all of these throw SymbolError.
namespace dotproof {

struct RowSizes {
  int module = 2;
  int row_height = 6;
};

struct Pdf417Shape {
  int columns = 0;  ///< 0 leaves them, or the rows, to the encoder.
  int error_level = 0;
  int rows = 0;
  bool truncated = false;

  /// In modules: a start, the row indicators and the data of 17 each, and a stop of 18 or, if truncated, 1.
  [[nodiscard]] int width() const { return 17 * (columns + (truncated ? 2 : 4)) + 1; }
};

DrawnSymbol draw_pdf417(std::string_view data, const Pdf417Shape& shape, RowSizes sizes);
DrawnSymbol draw_code49(std::string_view data, RowSizes sizes);
DrawnSymbol draw_codablock_f(std::string_view data, int data_columns, int rows, RowSizes sizes);

}  // namespace dotproof
