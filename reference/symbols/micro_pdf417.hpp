#pragma once

#include <string_view>

#include "reference/symbols/stacked.hpp"

// Both throw SymbolError.
namespace dotproof {

/// With as few rows as hold the data.
DrawnSymbol draw_micro_pdf417(std::string_view data, int columns, RowSizes sizes);

/// In one of the 34 sizes of ISO/IEC 24728, which are counted from 0 by columns and then by rows.
DrawnSymbol draw_micro_pdf417_of_size(std::string_view data, int size, RowSizes sizes);

}  // namespace dotproof
