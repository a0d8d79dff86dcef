#pragma once

#include <string_view>

#include "reference/symbols/linear.hpp"

// Symbols whose bars are evenly spaced and differ in height. Both throw SymbolError.
namespace dotproof {

/// POSTNET or PLANET, with bars `narrow` wide and `wide` apart. Short bars are two fifths of the height.
DrawnSymbol draw_two_state(Symbology symbology, std::string_view digits, BarSizes sizes);

/// At the nominal size of USPS-B-3200: 20 digits of tracking code, then 0, 5, 9 or 11 of routing code.
DrawnSymbol draw_intelligent_mail(std::string_view digits, int dpi);

}  // namespace dotproof
