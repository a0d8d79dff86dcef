#pragma once

#include "reference/escpos/modes.hpp"
#include "reference/symbols/symbol.hpp"

namespace dotproof::escpos {

struct StoredSymbol {
  DrawnSymbol drawn;
  Size doubt{};           ///< By how many dots another valid encoding may be wider or higher.
  std::string undrawn{};  ///< The name of a symbol that the reference cannot encode; `drawn` is then a blank.
};

/// The symbol in the storage area of GS ( k. Throws SymbolError.
StoredSymbol draw_stored_symbol(const SymbolModes& modes, int area_width, int dpi, Encoding encoding);

}  // namespace dotproof::escpos
