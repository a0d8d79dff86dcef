#include "reference/symbols/linear.hpp"

#include <fmt/core.h>
#include <zint.h>

#include <numeric>

#include "reference/input/strings.hpp"
#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

void require_characters(std::string_view data, std::string_view allowed) {
  const std::size_t bad = data.find_first_not_of(allowed);
  if (bad == std::string_view::npos) return;
  throw SymbolError(fmt::format("it has no character \"{}\"", printable(data.substr(bad, 1))));
}

/// zint pads short numbers and changes symbology by their length, which a printer does not.
void require_digits(std::string_view data, std::size_t without_check) {
  require_characters(data, "0123456789");
  if (data.size() == without_check || data.size() == without_check + 1) return;
  throw SymbolError(fmt::format("it takes {} or {} digits, not {}", without_check, without_check + 1, data.size()));
}

/// Zero suppression, GS1 General Specifications 5.2.2.4.1: 11 or 12 digits of UPC-A become 7 or 8 of UPC-E.
std::string suppress_zeros(const std::string& upc_a) {
  const std::string maker = upc_a.substr(1, 5);
  const std::string item = upc_a.substr(6, 5);
  std::string six;
  if (maker.ends_with("00") && maker[2] <= '2' && item.starts_with("00")) {
    six = maker.substr(0, 2) + item.substr(2) + maker[2];
  } else if (maker.ends_with("00") && item.starts_with("000")) {
    six = maker.substr(0, 3) + item.substr(3) + '3';
  } else if (maker.ends_with('0') && item.starts_with("0000")) {
    six = maker.substr(0, 4) + item[4] + '4';
  } else if (item.starts_with("0000") && item[4] >= '5') {
    six = maker + item[4];
  } else {
    throw SymbolError("this UPC-A number has too few zeros to be shortened");
  }
  return upc_a[0] + six + upc_a.substr(11);
}

ZintModules encode_upc_e(std::string digits) {
  require_characters(digits, "0123456789");
  if (digits.size() == 6) digits.insert(0, "0");
  if (digits.size() == 11 || digits.size() == 12) digits = suppress_zeros(digits);
  require_digits(digits, 7);
  if (digits[0] > '1') throw SymbolError("its number system must be 0 or 1");
  return zint_modules({digits.size() == 8 ? BARCODE_UPCE_CHK : BARCODE_UPCE}, digits);
}

ZintModules encode_code39(std::string_view data) {
  // Programs often send the start and stop characters themselves.
  if (data.starts_with('*')) data.remove_prefix(1);
  if (data.ends_with('*')) data.remove_suffix(1);
  require_characters(data, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%");
  return {zint_modules({BARCODE_CODE39}, data).modules, std::string(data)};
}

ZintModules encode(Symbology symbology, std::string_view data) {
  switch (symbology) {
    case Symbology::code39:
      return encode_code39(data);
    case Symbology::code93:
      return {zint_modules({BARCODE_CODE93}, data).modules, std::string(data)};
    case Symbology::itf:
      if (data.size() % 2 != 0) throw SymbolError("it takes an even number of digits");
      return zint_modules({BARCODE_C25INTER}, data);
    case Symbology::codabar:
      return zint_modules({BARCODE_CODABAR}, data);
    case Symbology::upc_a:
      require_digits(data, 11);
      return zint_modules({data.size() == 12 ? BARCODE_UPCA_CHK : BARCODE_UPCA}, data);
    case Symbology::upc_e:
      return encode_upc_e(std::string(data));
    case Symbology::ean13:
      require_digits(data, 12);
      return zint_modules({data.size() == 13 ? BARCODE_EANX_CHK : BARCODE_EANX}, data);
    case Symbology::ean8:
      require_digits(data, 7);
      return zint_modules({data.size() == 8 ? BARCODE_EANX_CHK : BARCODE_EANX}, data);
    default:
      throw std::logic_error("draw_linear does not draw " + std::string(name_of(symbology)));
  }
}

/// The widths in modules, without the gap that zint leaves after some stop characters.
std::vector<int> element_widths(const Bitmap& modules) {
  std::vector<int> widths;
  const Box bars = modules.ink_bounds();
  for (int x = bars.x; x < bars.right(); ++x) {
    if (x == bars.x || modules.at(x, 0) != modules.at(x - 1, 0)) widths.push_back(0);
    ++widths.back();
  }
  return widths;
}

}  // namespace

Bitmap draw_bars(const std::vector<int>& widths, int height) {
  Bitmap ink({std::accumulate(widths.begin(), widths.end(), 0), height});
  int x = 0;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    if (i % 2 == 0) ink.fill({x, 0, widths[i], height});
    x += widths[i];
  }
  return ink;
}

DrawnSymbol draw_linear(Symbology symbology, std::string_view data, BarSizes sizes) {
  const ZintModules encoded = encode(symbology, data);
  const bool two_widths =
      symbology == Symbology::code39 || symbology == Symbology::itf || symbology == Symbology::codabar;
  std::vector<int> widths = element_widths(encoded.modules);
  for (int& width : widths) width = two_widths && width > 1 ? sizes.wide : width * sizes.narrow;
  DrawnSymbol drawn;
  drawn.symbol.symbology = symbology;
  drawn.symbol.data = encoded.text;
  drawn.symbol.module = sizes.narrow;
  drawn.ink = draw_bars(widths, sizes.height);
  drawn.caption = encoded.text;
  return drawn;
}

}  // namespace dotproof
