#include <fmt/core.h>

#include <utility>

#include "harness/inspect/symbols/bars/decoders.hpp"
#include "reference/symbols/code128.hpp"

namespace dotproof::inspect {
namespace {

// ISO/IEC 15417, table 1. A code set is named by the value that changes to it.
constexpr int first_function = 96;
constexpr int shift_once = 98;
constexpr int set_c = 99;
constexpr int set_b = 100;
constexpr int set_a = 101;
constexpr int field_separator = 102;
constexpr int stop_value = 106;

/// Appends what the values say, and returns the code set that they end in.
int spell_out(std::span<const int> values, int set, std::string& text) {
  bool shifted = false;
  bool extended = false;
  for (const int value : values) {
    if (value == field_separator) {
      if (!text.empty()) text += '\x1d';
    } else if (set == set_c && value < set_b) {
      text += fmt::format("{:02}", value);
    } else if (value < first_function) {
      const bool in_a = (set == set_a) != std::exchange(shifted, false);
      text += static_cast<char>((in_a && value >= 64 ? value - 64 : value + 32) + (extended ? 0x80 : 0));
      extended = false;
    } else if (value == shift_once) {
      shifted = true;
    } else if (value == set) {
      extended = true;
    } else if (value >= set_c) {
      set = value;
    }
  }
  return set;
}

/// How Codablock F writes a number from 0 to 85 in a code set.
int codablock_number(int number, int set) {
  if (set == set_c) return number;
  return number < 32 ? number + 64 : number - (number < 48 ? 32 : 22);
}

}  // namespace

std::optional<std::vector<int>> code128_values(const std::vector<int>& units) {
  constexpr std::size_t per_character = 6;
  constexpr int check_modulus = 103;
  const std::span<const int> all(units);
  if (units.size() % per_character != 1 || units.size() < 4 * per_character ||
      code128_value(all.last(per_character + 1)) != stop_value)
    return std::nullopt;
  std::vector<int> values;
  for (std::size_t i = 0; i + per_character + 1 < units.size(); i += per_character) {
    const std::optional<int> value = code128_value(all.subspan(i, per_character));
    if (!value) return std::nullopt;
    values.push_back(*value);
  }
  const int check = values.back();
  values.pop_back();
  int sum = values.front();
  for (int i = 1; i < std::ssize(values); ++i) sum = (sum + i * values[i]) % check_modulus;
  if (sum != check) return std::nullopt;
  return values;
}

// A row has a start, its code set, its number and its data. The last one ends in two checks of all the data.
std::optional<std::string> decode_codablock_f(const std::vector<std::vector<int>>& rows) {
  constexpr std::size_t before_data = 3;
  constexpr int check_modulus = 86;
  std::string text;
  for (const std::vector<int>& row : rows) {
    const std::optional<std::vector<int>> values = code128_values(row);
    if (!values || values->size() < before_data + 2) return std::nullopt;
    const bool is_last = &row == &rows.back();
    const std::span<const int> data = std::span(*values).subspan(before_data);
    const int set = spell_out(data.first(data.size() - (is_last ? 2 : 0)),
                              values->at(1) == shift_once ? set_a : values->at(1), text);
    if (!is_last) continue;
    int first = 0;
    int second = 0;
    for (int i = 0; i < std::ssize(text); ++i) {
      first = (first + (i + 1) * static_cast<unsigned char>(text[i])) % check_modulus;
      second = (second + i * static_cast<unsigned char>(text[i])) % check_modulus;
    }
    if (data[data.size() - 2] == codablock_number(first, set) && data.back() == codablock_number(second, set))
      return text;
  }
  return std::nullopt;
}

}  // namespace dotproof::inspect
