#include "reference/symbols/linear.hpp"

#include <fmt/core.h>
#include <zint.h>

#include <algorithm>
#include <array>
#include <numeric>

#include "reference/input/strings.hpp"
#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

constexpr std::string_view code39_characters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";  // By their value.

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
  require_characters(data, code39_characters);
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
    case Symbology::add_on:
      if (!all_digits(data) || (data.size() != 2 && data.size() != 5)) throw SymbolError("it takes 2 or 5 digits");
      return zint_modules({BARCODE_EANX}, data);
    case Symbology::code11:
      // One check digit for short data, and zint's default of two from ten characters.
      return zint_modules({BARCODE_CODE11, -1, data.size() < 10 ? 1 : 0}, data);
    case Symbology::industrial_2of5:
      return zint_modules({BARCODE_C25IND}, data);
    case Symbology::standard_2of5:
      return zint_modules({BARCODE_C25STANDARD}, data);
    case Symbology::plessey:
      return zint_modules({BARCODE_PLESSEY}, data);
    default:
      throw std::logic_error("draw_linear does not draw " + std::string(name_of(symbology)));
  }
}

DrawnSymbol draw_encoded(Symbology symbology, const ZintModules& encoded, BarSizes sizes) {
  using enum Symbology;
  const bool two_widths = has_two_widths(symbology);
  std::vector<int> widths = bar_widths(encoded.modules);
  for (int& width : widths) width = two_widths && width > 1 ? sizes.wide : width * sizes.narrow;
  DrawnSymbol drawn = DrawnSymbol::with_choice(symbology, encoded.text, sizes.narrow, draw_bars(widths, sizes.height));
  // Makers differ in Code 11's check digits, in which code "Standard 2 of 5" is, and in Plessey's start and stop.
  drawn.only_encoding = symbology != code11 && symbology != standard_2of5 && symbology != plessey;
  return drawn;
}

}  // namespace

bool has_two_widths(Symbology symbology) {
  using enum Symbology;
  constexpr std::array all{code39, itf, codabar, code11, industrial_2of5, standard_2of5, msi, plessey};
  return std::ranges::count(all, symbology) > 0;
}

std::vector<int> bar_widths(const Bitmap& ink, int row) {
  std::vector<int> widths;
  const Box bars = ink.cropped({0, row, ink.width(), 1}).ink_bounds();
  for (int x = bars.x; x < bars.right(); ++x) {
    if (x == bars.x || ink.at(x, row) != ink.at(x - 1, row)) widths.push_back(0);
    ++widths.back();
  }
  return widths;
}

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
  DrawnSymbol drawn = draw_encoded(symbology, encode(symbology, data), sizes);
  if (symbology == Symbology::code11)
    drawn.symbol.other_data = {zint_modules({BARCODE_CODE11, -1, data.size() < 10 ? 0 : 1}, data).text};
  return drawn;
}

Bitmap draw_with_any_check_digit(Symbology symbology, std::string_view digits, BarSizes sizes) {
  // ISO/IEC 15420, table 1: the widths of a digit in the right half. The end guard has three elements.
  constexpr std::array<std::string_view, 10> patterns{"3211", "2221", "2122", "1411", "1132",
                                                      "1231", "1114", "1312", "1213", "3112"};
  require_characters(digits, "0123456789");
  std::vector<int> widths = bar_widths(encode(symbology, digits.substr(0, digits.size() - 1)).modules);
  std::ranges::transform(patterns.at(digits.back() - '0'), widths.end() - 7, [](char width) { return width - '0'; });
  for (int& width : widths) width *= sizes.narrow;
  return draw_bars(widths, sizes.height);
}

DrawnSymbol draw_msi(std::string_view digits, MsiCheck check, BarSizes sizes) {
  constexpr std::array zint_checks{0, 1, 2, 4};
  DrawnSymbol drawn = draw_encoded(
      Symbology::msi, zint_modules({BARCODE_MSI_PLESSEY, -1, zint_checks.at(static_cast<std::size_t>(check))}, digits),
      sizes);
  drawn.only_encoding = check != MsiCheck::modulo_11_and_10;  // IBM and NCR weigh modulo 11 differently.
  constexpr int zint_ncr_check = 6;
  if (!drawn.only_encoding)
    drawn.symbol.other_data = {zint_modules({BARCODE_MSI_PLESSEY, -1, zint_ncr_check}, digits).text};
  return drawn;
}

DrawnSymbol draw_logmars(std::string_view data, BarSizes sizes) {
  const std::string plain = encode_code39(data).text;
  std::size_t sum = 0;
  for (const char character : plain) sum += code39_characters.find(character);
  DrawnSymbol drawn = draw_linear(Symbology::code39, plain + code39_characters[sum % code39_characters.size()], sizes);
  drawn.symbol.other_data.push_back(plain);
  drawn.only_encoding = false;
  return drawn;
}

}  // namespace dotproof
