#pragma once

#include <string_view>

#include "reference/symbols/symbol.hpp"

// All throw SymbolError.
namespace dotproof {

/// ECC 200, of so many modules. A width of 0 takes the narrowest of that height; with no height either, a square.
DrawnSymbol draw_data_matrix(std::string_view data, int module_dots, Size modules = {});

struct AztecShape {
  int error_percent = 0;  ///< The least share of error correction; 0 for the standard's 23%.
  int layers = 0;         ///< 0 for as few as will do.
  bool compact = false;
  bool is_menu = false;  ///< It sets up the reader, and is not passed on as data.
};
DrawnSymbol draw_aztec(std::string_view data, const AztecShape& shape, int module_dots);
/// `number` is from 0 to 255, in digits.
DrawnSymbol draw_aztec_rune(std::string_view number, int module_dots);

}  // namespace dotproof
