#pragma once

#include <string>

#include "reference/symbols/symbol.hpp"

namespace dotproof {

/// The linear symbols that can carry a GS1 composite component.
enum class Carrier {
  omnidirectional,
  truncated,
  stacked,
  stacked_omnidirectional,
  limited,
  expanded,
  upc_a,
  upc_e,
  ean13,
  ean8,
  gs1_128,
  gs1_128_with_pdf417
};

struct DataBarSizes {
  int module = 2;
  int separator_modules = 1;
  int bar_height = 50;  ///< In dots, for UPC, EAN and GS1-128. DataBar has the least height of its standard.
  int segments = 22;    ///< In a row of DataBar Expanded.
};

/// `component` may be empty. Application identifiers may be written in round brackets. Throws SymbolError.
DrawnSymbol draw_databar(Carrier carrier, const std::string& data, const std::string& component, DataBarSizes sizes);

}  // namespace dotproof
