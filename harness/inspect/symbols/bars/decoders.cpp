#include "harness/inspect/symbols/bars/decoders.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace dotproof::inspect {
namespace {

using Text = std::optional<std::string>;
using Table = std::span<const std::string_view>;

// By digit. Of the five, those that are wide weigh 1, 2, 4, 7 and 0, and 11 stands for 0.
constexpr std::array<std::string_view, 10> two_of_five{"11221", "21112", "12112", "22111", "11212",
                                                       "21211", "12211", "11122", "21121", "12121"};
// By digit, and then the hyphen.
constexpr std::array<std::string_view, 11> code11_characters{"11112", "21112", "12112", "22111", "11212", "21211",
                                                             "12211", "11122", "21121", "21111", "11211"};
// ISO/IEC 15420, table 1, set A. Set B is its mirror image.
constexpr std::array<std::string_view, 10> ean_digits{"3211", "2221", "2122", "1411", "1132",
                                                      "1231", "1114", "1312", "1213", "3112"};

std::optional<std::string_view> inside(std::string_view widths, std::string_view start, std::string_view stop) {
  if (widths.size() <= start.size() + stop.size() || !widths.starts_with(start) || !widths.ends_with(stop))
    return std::nullopt;
  return widths.substr(start.size(), widths.size() - start.size() - stop.size());
}

/// Characters of five elements, each followed by `gap`.
Text characters_of(std::optional<std::string_view> widths, Table table, std::string_view gap) {
  const std::size_t pitch = 5 + gap.size();
  if (!widths || widths->size() % pitch != 0) return std::nullopt;
  std::string text;
  for (std::size_t i = 0; i < widths->size(); i += pitch) {
    const auto found = std::ranges::find(table, widths->substr(i, 5));
    if (found == table.end() || widths->substr(i + 5, gap.size()) != gap) return std::nullopt;
    text += "0123456789-"[found - table.begin()];
  }
  return text;
}

/// Only its bars carry data.
Text industrial_2of5(const std::string& widths, std::string_view start, std::string_view stop) {
  std::string bars;
  for (std::size_t i = 0; i < widths.size(); ++i) {
    if (i % 2 == 0) bars += widths[i];
    if (i % 2 == 1 && widths[i] != '1') return std::nullopt;
  }
  return characters_of(inside(bars, start, stop), two_of_five, "");
}

/// Makers give this name to the Matrix, the Industrial and the IATA code.
Text standard_2of5(const std::string& widths) {
  if (Text text = characters_of(inside(widths, "211111", "21111"), two_of_five, "1")) return text;
  if (Text text = industrial_2of5(widths, "221", "212")) return text;
  return industrial_2of5(widths, "11", "21");
}

/// A wide bar and a narrow space are a 1, and the reverse a 0. It ends at the first pair that is neither.
std::vector<int> bits_of(std::string_view widths) {
  std::vector<int> bits;
  for (std::size_t i = 0; i + 1 < widths.size() && widths[i] != widths[i + 1]; i += 2) bits.push_back(widths[i] - '1');
  return bits;
}

Text msi(const std::string& widths) {
  const std::optional<std::string_view> data = inside(widths, "21", "121");
  const std::vector<int> bits = bits_of(data.value_or(""));
  if (!data || data->size() % 8 != 0 || 2 * bits.size() != data->size()) return std::nullopt;
  std::string text;
  for (std::size_t i = 0; i < bits.size(); i += 4)
    text += "0123456789ABCDEF"[8 * bits[i] + 4 * bits[i + 1] + 2 * bits[i + 2] + bits[i + 3]];
  return text;
}

/// Makers differ in the stop, of one to five bars, so the data ends where the eight bits of the CRC are right.
Text plessey(const std::string& widths) {
  constexpr std::size_t start_bits = 4;
  constexpr std::size_t check_bits = 8;
  constexpr std::size_t longest_stop = 5;
  constexpr unsigned generator = 0b111101001;
  if (!widths.starts_with("21211221")) return std::nullopt;
  const std::vector<int> bits = bits_of(widths);
  unsigned rest = 0;
  for (std::size_t end = start_bits + 1; end <= bits.size(); ++end) {
    rest = rest << 1U | static_cast<unsigned>(bits[end - 1]);
    if (rest >> check_bits != 0) rest ^= generator;
    if (rest != 0 || end % 4 != 0 || end <= start_bits + check_bits || end + longest_stop < (widths.size() + 1) / 2)
      continue;
    std::string text;
    for (std::size_t i = start_bits; i < end - check_bits; i += 4)
      text += "0123456789ABCDEF"[bits[i] + 2 * bits[i + 1] + 4 * bits[i + 2] + 8 * bits[i + 3]];
    return text;
  }
  return std::nullopt;
}

/// ISO/IEC 15420, 4.4.5: which digits are in set B is the check.
Text add_on(const std::string& widths) {
  constexpr std::array<std::string_view, 4> sets_of_two{"AA", "AB", "BA", "BB"};
  constexpr std::array<std::string_view, 10> sets_of_five{"BBAAA", "BABAA", "BAABA", "BAAAB", "ABBAA",
                                                          "AABBA", "AAABB", "ABABA", "ABAAB", "AABAB"};
  if (!widths.starts_with("112") || (widths.size() != 13 && widths.size() != 31)) return std::nullopt;
  std::string text;
  std::string sets;
  int sum = 0;
  for (std::size_t i = 3; i < widths.size(); i += 6) {
    std::string digit = widths.substr(i, 4);
    sets += std::ranges::count(ean_digits, digit) > 0 ? 'A' : 'B';
    if (sets.back() == 'B') std::reverse(digit.begin(), digit.end());
    const auto value = static_cast<int>(std::ranges::find(ean_digits, digit) - ean_digits.begin());
    if (value > 9 || (i > 3 && widths.substr(i - 2, 2) != "11")) return std::nullopt;
    sum += value * (text.size() % 2 == 0 ? 3 : 9);
    text += static_cast<char>('0' + value);
  }
  if (sets != (text.size() == 2 ? sets_of_two.at(std::stoi(text) % 4) : sets_of_five.at(sum % 10))) return std::nullopt;
  return text;
}

}  // namespace

std::optional<std::string> decode_widths(Symbology symbology, const std::vector<int>& units) {
  std::string widths;
  for (const int unit : units) widths += static_cast<char>('0' + std::min(unit, 9));
  switch (symbology) {
    case Symbology::code11:
      return characters_of(inside(widths, "112211", "11221"), code11_characters, "1");
    case Symbology::industrial_2of5:
      return industrial_2of5(widths, "221", "212");
    case Symbology::standard_2of5:
      return standard_2of5(widths);
    case Symbology::msi:
      return msi(widths);
    case Symbology::plessey:
      return plessey(widths);
    case Symbology::add_on:
      return add_on(widths);
    case Symbology::databar_limited:
      return decode_databar_limited(units);
    default:
      return std::nullopt;
  }
}

}  // namespace dotproof::inspect
