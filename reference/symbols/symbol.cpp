#include "reference/symbols/symbol.hpp"

#include <array>

namespace dotproof {

std::string_view name_of(Symbology symbology) {
  constexpr std::array<std::string_view, 35> names{"Code 39",
                                                   "Code 93",
                                                   "Code 128",
                                                   "GS1-128",
                                                   "ITF",
                                                   "Codabar",
                                                   "UPC-A",
                                                   "UPC-E",
                                                   "EAN-13",
                                                   "EAN-8",
                                                   "EAN add-on",
                                                   "Code 11",
                                                   "Industrial 2 of 5",
                                                   "Standard 2 of 5",
                                                   "MSI",
                                                   "Plessey",
                                                   "POSTNET",
                                                   "PLANET",
                                                   "Intelligent Mail",
                                                   "DataBar",
                                                   "DataBar Limited",
                                                   "DataBar Expanded",
                                                   "stacked DataBar",
                                                   "GS1 Composite",
                                                   "TLC39",
                                                   "PDF417",
                                                   "MicroPDF417",
                                                   "Code 49",
                                                   "Codablock F",
                                                   "QR Code",
                                                   "Micro QR Code",
                                                   "Data Matrix",
                                                   "Aztec Code",
                                                   "Aztec rune",
                                                   "MaxiCode"};
  static_assert(names.size() == static_cast<std::size_t>(Symbology::maxicode) + 1);
  return names.at(static_cast<std::size_t>(symbology));
}

bool is_linear(Symbology symbology) {
  return symbology <= Symbology::plessey ||
         (symbology >= Symbology::databar && symbology <= Symbology::databar_expanded);
}

bool is_matrix(Symbology symbology) {
  return symbology >= Symbology::qr;
}

DrawnSymbol DrawnSymbol::with_choice(Symbology symbology, std::string_view data, int module, Bitmap ink) {
  DrawnSymbol drawn;
  drawn.symbol.symbology = symbology;
  drawn.symbol.data = data;
  drawn.symbol.module = module;
  drawn.ink = std::move(ink);
  drawn.only_encoding = false;
  drawn.caption = data;
  return drawn;
}

}  // namespace dotproof
