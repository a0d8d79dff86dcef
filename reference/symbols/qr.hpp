#pragma once

#include <string_view>

#include "reference/symbols/symbol.hpp"

namespace dotproof {

/// QR Code Model 2 in the smallest version that holds the data. `level` is L, M, Q or H. Throws SymbolError.
DrawnSymbol draw_qr(std::string_view data, char level, int module_dots, Encoding encoding);

/// Likewise. Micro QR Code has no level H.
DrawnSymbol draw_micro_qr(std::string_view data, char level, int module_dots);

}  // namespace dotproof
