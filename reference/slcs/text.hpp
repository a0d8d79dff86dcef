#pragma once

#include <string_view>

#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {

/// One line of text whose first cell is at the origin. Throws Rejection if it is absurdly long.
Element text_element(const Printer& printer, const TextStyle& style, std::string_view bytes, int spacing);

/// Throws Rejection if the model has no such font.
const Font& resident_font(const Printer& printer, char name);

}  // namespace dotproof::slcs
