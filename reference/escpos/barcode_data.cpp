#include "reference/escpos/barcode_data.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include "reference/input/strings.hpp"
#include "reference/symbols/code128.hpp"
#include "reference/symbols/databar.hpp"

namespace dotproof::escpos {
namespace {

void apply_escape(Code128& code, char escape) {
  if (escape >= 'A' && escape <= 'C') {
    code.select(static_cast<Code128::Set>(escape - 'A'));
  } else if (escape >= '1' && escape <= '4') {
    code.function(escape - '0');
  } else if (escape == 'S') {
    code.shift();
  } else if (escape == '{') {
    code.add("{");
  } else {
    throw SymbolError(fmt::format("\"{{{}\" is not one of its escapes", printable({&escape, 1})));
  }
}

/// The job picks the code sets, so there is one right symbol. In set C each byte is a pair of digits.
DrawnSymbol draw_code128(std::string_view data, BarSizes sizes) {
  Code128 code;
  for (std::size_t i = 0; i < data.size(); ++i) {
    if (data[i] == '{') {
      apply_escape(code, ++i < data.size() ? data[i] : '\0');
    } else {
      code.add(code.in_set_c() ? fmt::format("{:02}", static_cast<unsigned char>(data[i])) : std::string(1, data[i]));
    }
  }
  return code.draw(sizes);
}

/// GS1 General Specifications 7.9.1: weights of 3 and 1, from the right.
char check_digit(std::string_view digits) {
  int sum = 0;
  for (std::size_t i = 0; i < digits.size(); ++i) sum += (digits[digits.size() - 1 - i] - '0') * (i % 2 == 0 ? 3 : 1);
  return static_cast<char>('0' + (10 - sum % 10) % 10);
}

/// The printer picks the code sets. Brackets and spaces are only for the caption, and * stands for the check digit
/// of what follows the last identifier.
DrawnSymbol draw_gs1_128(std::string_view data, BarSizes sizes, Encoding encoding) {
  Code128 code;
  code.select(Code128::Set::c);
  code.function(1);
  std::string field;
  std::string caption;
  std::size_t value_at = 0;
  for (std::size_t i = 0; i < data.size(); ++i) {
    const bool is_escaped = data[i] == '{' && i + 1 < data.size();
    char byte = data[is_escaped ? ++i : i];
    if (is_escaped && byte == '1') {
      code.add_in_any_set(std::exchange(field, ""), encoding);
      code.function(1);
      value_at = 0;
    }
    if (is_escaped && std::string_view("()*{").find(byte) == std::string_view::npos) continue;
    if (!is_escaped && byte == '*') {
      if (!all_digits(field.substr(value_at))) throw SymbolError("a check digit must follow digits");
      byte = check_digit(field.substr(value_at));
    }
    caption += byte;
    if (is_escaped || (byte != '(' && byte != ')' && byte != ' ')) field += byte;
    if (!is_escaped && (byte == ')' || byte == ' ')) value_at = field.size();
  }
  code.add_in_any_set(field, encoding);
  DrawnSymbol drawn = code.draw(sizes);
  drawn.caption = caption;
  return drawn;
}

/// Each kind is at least as high as its standard asks.
DrawnSymbol draw_one_row_databar(int kind, std::string_view data, BarSizes sizes) {
  constexpr std::array carriers{Carrier::omnidirectional, Carrier::truncated, Carrier::limited, Carrier::expanded};
  const bool is_expanded = carriers.at(kind) == Carrier::expanded;
  if (!is_expanded && (data.size() != 13 || !all_digits(data))) throw SymbolError("it takes 13 digits");
  DrawnSymbol drawn = draw_databar(carriers.at(kind), without_escapes(data), "", {sizes.narrow});
  drawn.ink =
      drawn.ink.cropped({0, 0, drawn.ink.width(), 1}).magnified({1, std::max(drawn.ink.height(), sizes.height)});
  drawn.caption = is_expanded ? without_escapes(data) : "(01)" + drawn.symbol.data;
  // Whether the light module that it begins with counts towards its place is not stated.
  drawn.symbol.size_is_open = true;
  return drawn;
}

}  // namespace

std::string without_escapes(std::string_view data) {
  std::string plain;
  for (std::size_t i = 0; i < data.size(); ++i) {
    const bool is_escape = data[i] == '{' && i + 1 < data.size();
    if (is_escape) ++i;
    if (!is_escape || data[i] != '1') plain += data[i];
  }
  return plain;
}

DrawnSymbol draw_barcode(int type, std::string_view data, const Modes& modes, Encoding encoding) {
  using enum Symbology;
  constexpr std::array symbologies{upc_a, upc_e, ean13, ean8, code39, itf, codabar, code93, code128, gs1_128};
  // GS w's table of thick elements, in dots, for n from 2.
  constexpr std::array wide_bars{5, 8, 10, 13, 16};
  const BarSizes sizes{modes.bar_width, wide_bars.at(std::clamp(modes.bar_width, 2, 6) - 2), modes.bar_height};
  if (type >= std::ssize(symbologies))
    return draw_one_row_databar(type - static_cast<int>(symbologies.size()), data, sizes);
  const Symbology symbology = symbologies.at(type);
  if (symbology == code128) return draw_code128(data, sizes);
  if (symbology == gs1_128) return draw_gs1_128(data, sizes, encoding);
  // Epson's printers drop the last digit of an odd number.
  return draw_linear(symbology, symbology == itf ? data.substr(0, data.size() / 2 * 2) : data, sizes);
}

}  // namespace dotproof::escpos
