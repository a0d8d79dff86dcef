#include "reference/symbols/symbol.hpp"

#include <array>

namespace dotproof {

std::string_view name_of(Symbology symbology) {
  constexpr std::array<std::string_view, 12> names{"Code 39", "Code 93", "Code 128", "GS1-128", "ITF",     "Codabar",
                                                   "UPC-A",   "UPC-E",   "EAN-13",   "EAN-8",   "QR Code", "MaxiCode"};
  return names.at(static_cast<std::size_t>(symbology));
}

}  // namespace dotproof
