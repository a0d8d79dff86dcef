#pragma once

#include <optional>
#include <string_view>

#include "reference/symbols/stacked.hpp"

// Those that draw throw SymbolError.
namespace dotproof {

/// With as few rows as hold the data.
DrawnSymbol draw_micro_pdf417(std::string_view data, int columns, RowSizes sizes);

/// In one of the 34 sizes of ISO/IEC 24728, which are counted from 0 by columns and then by rows.
DrawnSymbol draw_micro_pdf417_of_size(std::string_view data, int size, RowSizes sizes);

/// How many of its codewords are check words, if there is a MicroPDF417 of this shape.
std::optional<int> micro_pdf417_check_words(int columns, int rows);

/// The codeword of PDF417 or MicroPDF417 that these 17 modules stand for, in whichever cluster.
std::optional<int> pdf417_word_at(const Bitmap& modules, Point at);

}  // namespace dotproof
