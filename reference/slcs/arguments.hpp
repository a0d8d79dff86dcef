#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference/input/bytes.hpp"
#include "reference/interpreter/context.hpp"
#include "reference/slcs/variables.hpp"
#include "reference/symbols/linear.hpp"

namespace dotproof::slcs {

/// Thrown where data has a variable or a counter before the label is being printed.
struct ValueNotYetKnown : std::exception {};

/// Takes "V00" or "C0" off the front of `text`, if it is there.
std::optional<FieldName> take_field_name(std::string_view& text);

/// Reads a command's parameters from left to right. Each reader throws Rejection, naming the parameter.
class Arguments {
 public:
  static constexpr Range no_values{1, 0};

  /// `values` is null until they are known.
  Arguments(std::string_view text, Context& context, const Variables* values)
      : rest_(text), context_(context), values_(values) {}

  /// Takes off a remark such as the manual's examples have after "//", and warns that a printer may not.
  void drop_comment();
  [[nodiscard]] bool knows_values() const { return values_ != nullptr; }
  [[nodiscard]] bool at_end() const;

  /// Puts a word before the names of the parameters that follow, where they differ by the type of symbol.
  void qualify(std::string_view word) { prefix_ = std::string(word) + " "; }

  /// Whether another parameter comes before the data or the end of the line.
  [[nodiscard]] bool more() const;
  // The same, of a parameter that the manual calls optional.
  bool has(std::string_view name) { return note_presence(name, more()); }
  bool has_letter(std::string_view name);
  bool has_count(std::string_view name) { return note_presence(name, !at_end()); }

  // The three readers of numbers differ in what a suite must try. A model may replace the range of any.
  /// The manual lists each value.
  int listed(std::string_view name, Range values);
  /// The manual states the limits. A value in `tolerated` is taken with a warning, as real programs send it.
  int integer(std::string_view name, Range stated, Range tolerated = no_values);
  /// The manual states no limits, or none that a suite could reach. `wanted` has what it should try all the same.
  int amount(std::string_view name, Range plausible, const std::vector<int>& wanted = {}, Range tolerated = no_values);
  /// One of `letters`, of which a suite must try all, or all of `wanted`. The other case is taken with a warning.
  char letter(std::string_view name, std::string_view letters, std::string_view wanted = "");
  [[nodiscard]] Range range_on_model(std::string_view name, Range stated) const;
  /// Between characters.
  int spacing();
  Point point();
  Rotation rotation();
  /// Narrow, wide and height.
  BarSizes bar_sizes();
  /// A number of labels, written out or in a variable.
  int count(std::string_view name);
  /// The next parameter as it is written.
  std::string_view field(std::string_view name);
  /// The quoted texts, variables and counters at the end of the line, joined.
  enum class Data { text, linear_barcode, other_symbol, image_name };
  std::string data(Data kind);
  /// One quoted text, with its escapes resolved.
  std::string text();
  /// Of something stored.
  std::string name();
  /// Or "*".
  std::string name_or_all();
  /// All the bytes that are left, for binary commands.
  std::string_view bytes();

  /// Warns of anything left unread.
  void finish();

 private:
  [[nodiscard]] std::string full_name(std::string_view name) const { return prefix_ + std::string(name); }

  [[nodiscard]] bool is_on_model(std::string_view name, std::string_view value) const;
  int number(std::string_view name, Range range, Range tolerated);
  [[nodiscard]] int as_listed(std::string_view name, int value, Range values) const;
  void note_number(std::string_view name, int value, const std::vector<int>& wanted);
  bool note_presence(std::string_view name, bool given);
  void require_on_model(std::string_view name, std::string_view value) const;

  std::string prefix_;
  std::string_view rest_;
  Context& context_;
  const Variables* values_;
};

}  // namespace dotproof::slcs
