#pragma once

#include <string_view>

#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {

/// Columns from left to right, each of whole bytes from the top, with the highest bit uppermost.
Bitmap from_columns(Size size, std::string_view bytes);

/// Rows of whole bytes, as far as any head is wide. Throws Rejection if there are no dots, or other bytes than the
/// size takes.
Bitmap from_rows(const Printer& printer, Size size, std::string_view bytes);

/// The enlargement that the modes 0 to 3 of the image commands stand for.
inline Size scale_of_mode(int mode) {
  return {1 + mode % 2, 1 + mode / 2};
}

/// On a line of its own. What lies beyond the print area is dropped.
void print_image(Printer& printer, Element image, Size scale, bool may_turn);

}  // namespace dotproof::escpos
