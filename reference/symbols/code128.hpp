#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reference/symbols/linear.hpp"

namespace dotproof {

/// Builds a Code 128 symbol (ISO/IEC 15417) character by character. Both printer languages can force the code
/// sets, which the packaged zint cannot. Every method throws SymbolError.
class Code128 {
 public:
  enum class Set { a, b, c };

  /// Starts in `set`, or changes to it.
  void select(Set set);
  /// Takes the next character from the other of sets A and B.
  void shift();
  /// FNC1 to FNC4.
  void function(int number);
  /// Adds text in the selected set; in set C that is pairs of digits.
  void add(std::string_view text);
  /// Adds text in sets of the encoder's choice.
  void add_in_any_set(std::string_view text, Encoding encoding);

  [[nodiscard]] bool in_set_c() const { return set_ == Set::c && !values_.empty(); }
  [[nodiscard]] DrawnSymbol draw(BarSizes sizes) const;

 private:
  void add_character(char character);
  void require_start() const;

  std::vector<int> values_;
  Set set_ = Set::b;
  bool shifted_ = false;
  bool extended_ = false;
  bool gs1_ = false;
  bool only_encoding_ = true;
  std::string data_;
};

/// The value of the character whose bars and spaces are so many modules wide: six of them, or seven for the stop.
std::optional<int> code128_value(std::span<const int> widths);

}  // namespace dotproof
