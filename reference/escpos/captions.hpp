#pragma once

#include <string>

#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {

/// No manual gives the gap between a symbol and its caption.
inline Play caption_gap() {
  return {0, {0, 10}, "the gap between a barcode and its caption"};
}

/// Centred on a symbol of `width`. The manuals fix its font and side, but not how it is spaced or how it shows start,
/// stop and control characters.
Block caption(const Printer& printer, const std::string& text, const Font& font, int width);

/// Lets an element of a block lie as far off as the printer's alignment moves one that is `dots` wider or narrower.
void allow_for_width(Printer& printer, Element& element, int dots);

}  // namespace dotproof::escpos
