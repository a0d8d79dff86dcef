#pragma once

#include <string_view>

#include "reference/escpos/modes.hpp"
#include "reference/symbols/symbol.hpp"

namespace dotproof::escpos {

/// The bars for the data of GS k, whose types are counted from UPC-A as 0. Throws SymbolError.
DrawnSymbol draw_barcode(int type, std::string_view data, const Modes& modes, Encoding encoding);

/// Epson's escapes taken out of data for DataBar Expanded, with its brackets kept.
std::string without_escapes(std::string_view data);

}  // namespace dotproof::escpos
