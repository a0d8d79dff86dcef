#pragma once

#include <string_view>

#include "reference/symbols/symbol.hpp"

// Symbols in rows. Sizes are in dots, and all of these throw SymbolError.
namespace dotproof {

struct RowSizes {
  int module = 2;
  int row_height = 6;
};

DrawnSymbol draw_pdf417(std::string_view data, int columns, int error_level, RowSizes sizes);
DrawnSymbol draw_code49(std::string_view data, RowSizes sizes);
DrawnSymbol draw_codablock_f(std::string_view data, int data_columns, int rows, RowSizes sizes);

}  // namespace dotproof
