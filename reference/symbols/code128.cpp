#include "reference/symbols/code128.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "reference/input/strings.hpp"

namespace dotproof {
namespace {

// ISO/IEC 15417, table 1: the widths of each symbol character's bars and spaces, by its value.
constexpr std::array<int, 107> bar_patterns{
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212, 112232, 122132,
    122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131, 311222, 321122, 321221, 312212,
    322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321, 112313, 132113, 132311, 211313, 231113, 231311,
    112133, 112331, 132131, 113123, 113321, 133121, 313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321,
    331121, 312113, 312311, 332111, 314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214,
    112412, 122114, 122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113, 114311, 411113,
    411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232, 2331112};

constexpr int fnc3 = 96;
constexpr int fnc2 = 97;
constexpr int shift_value = 98;
constexpr int change_to_a = 101;  // B is 100 and C is 99.
constexpr int fnc1 = 102;
constexpr int start_a = 103;  // B is 104 and C is 105.
constexpr int stop = 106;
constexpr int check_modulus = 103;
constexpr std::size_t max_characters = 1000;  // Ten times what fits across any head.

std::size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

}  // namespace

void Code128::select(Set set) {
  if (values_.empty()) {
    values_.push_back(start_a + static_cast<int>(set));
  } else if (set != set_) {
    values_.push_back(change_to_a - static_cast<int>(set));
  }
  set_ = set;
}

void Code128::shift() {
  require_start();
  if (set_ == Set::c) throw SymbolError("code set C has no shift");
  values_.push_back(shift_value);
  shifted_ = true;
}

void Code128::function(int number) {
  require_start();
  if (number == 1) {
    // In first place FNC1 marks GS1 data; later it is read as a field separator.
    if (values_.size() == 1) {
      gs1_ = true;
    } else {
      data_ += '\x1d';
    }
    values_.push_back(fnc1);
  } else if (set_ == Set::c) {
    throw SymbolError(fmt::format("code set C has no FNC{}", number));
  } else if (number == 4) {
    values_.push_back(change_to_a - static_cast<int>(set_));
    extended_ = true;
  } else {
    values_.push_back(number == 2 ? fnc2 : fnc3);
  }
}

void Code128::add(std::string_view text) {
  if (text.empty()) return;
  require_start();
  if (set_ != Set::c) {
    for (const char character : text) add_character(character);
    return;
  }
  if (!all_digits(text) || text.size() % 2 != 0) throw SymbolError("code set C takes pairs of digits");
  for (std::size_t i = 0; i < text.size(); i += 2) values_.push_back((text[i] - '0') * 10 + (text[i + 1] - '0'));
  data_ += text;
}

void Code128::add_in_any_set(std::string_view text, Encoding encoding) {
  if (!text.empty()) only_encoding_ = false;
  bool spell_out = encoding == Encoding::alternative;
  while (!text.empty()) {
    // Annex E: set C pays from four digits. An odd one goes last at the start of a symbol, and otherwise first.
    const std::size_t digits = leading_digits(text);
    const bool at_start = data_.empty();
    const bool worth_set_c = digits >= 4 || (digits == 2 && text.size() == 2 && at_start);
    std::size_t taken = 1;
    if (worth_set_c && !spell_out && (digits % 2 == 0 || at_start)) {
      select(Set::c);
      taken = digits / 2 * 2;
      add(text.substr(0, taken));
    } else {
      const auto code = static_cast<unsigned char>(text.front());
      const unsigned ascii = code & 0x7fU;
      select(ascii < 0x20 || (ascii < 0x60 && set_ == Set::a) ? Set::a : Set::b);
      if (code != ascii) function(4);
      add_character(static_cast<char>(ascii));
      spell_out = false;
    }
    text.remove_prefix(taken);
  }
}

DrawnSymbol Code128::draw(BarSizes sizes) const {
  if (values_.size() < 2) throw SymbolError("there is no data");
  if (values_.size() > max_characters) throw SymbolError("the data is too long");
  std::vector<int> values = values_;
  int check = values.front();
  for (std::size_t i = 1; i < values.size(); ++i) check = (check + static_cast<int>(i) * values[i]) % check_modulus;
  values.insert(values.end(), {check, stop});
  std::vector<int> widths;
  for (const int value : values) {
    for (const char digit : std::to_string(bar_patterns.at(static_cast<std::size_t>(value)))) {
      widths.push_back((digit - '0') * sizes.narrow);
    }
  }
  DrawnSymbol drawn = DrawnSymbol::with_choice(gs1_ ? Symbology::gs1_128 : Symbology::code128, data_, sizes.narrow,
                                               draw_bars(widths, sizes.height));
  drawn.only_encoding = only_encoding_;
  return drawn;
}

void Code128::add_character(char character) {
  const int code = static_cast<unsigned char>(character);
  const bool in_a = (set_ == Set::a) != shifted_;
  if (in_a ? code >= 0x60 : code < 0x20 || code >= 0x80) {
    throw SymbolError(fmt::format("code set {} has no character \"{}\"", in_a ? 'A' : 'B', printable({&character, 1})));
  }
  values_.push_back(code < 0x20 ? code + 64 : code - 32);
  data_ += static_cast<char>(extended_ ? code + 0x80 : code);
  shifted_ = false;
  extended_ = false;
}

void Code128::require_start() const {
  if (values_.empty()) throw SymbolError("the data must begin by selecting a code set");
}

std::optional<int> code128_value(std::span<const int> widths) {
  int pattern = 0;
  for (const int width : widths) pattern = pattern * 10 + std::min(width, 9);
  const auto* const found = std::ranges::find(bar_patterns, pattern);
  return found == bar_patterns.end() ? std::nullopt : std::optional(static_cast<int>(found - bar_patterns.begin()));
}

}  // namespace dotproof
