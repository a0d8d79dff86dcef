#pragma once

#include <string_view>

#include "reference/slcs/printer.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::slcs {

/// The characters of `bytes` in the current national set and code page, and in the `double_byte` encoding if any.
std::vector<Letter> read_letters(const Printer& printer, std::string_view bytes, const std::string& double_byte);

/// One line of ASCII whose first cell is at the origin. Throws Rejection if it is absurdly long.
Element text_element(const Printer& printer, const TextStyle& style, std::string_view bytes, int spacing);

/// Throws Rejection if the model has no such font.
const Font& resident_font(const Printer& printer, char name);

}  // namespace dotproof::slcs
