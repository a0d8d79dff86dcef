#pragma once

#include <string>
#include <string_view>

#include "reference/interpreter/context.hpp"
#include "reference/slcs/variables.hpp"
#include "reference/symbols/linear.hpp"

namespace dotproof::slcs {

/// Two bytes, the low one first.
inline int word_at(std::string_view bytes, std::size_t at) {
  return static_cast<unsigned char>(bytes[at]) + 256 * static_cast<unsigned char>(bytes[at + 1]);
}

inline std::size_t double_word_at(std::string_view bytes, std::size_t at) {
  return static_cast<std::size_t>(word_at(bytes, at)) + 65536 * static_cast<std::size_t>(word_at(bytes, at + 2));
}

/// Thrown where data has a variable or a counter before the label is being printed.
struct ValueNotYetKnown : std::exception {};

/// Reads a command's parameters from left to right. Each reader throws Rejection, naming the parameter.
class Arguments {
 public:
  /// `values` is null until they are known.
  Arguments(std::string_view text, Context& context, const Variables* values)
      : rest_(text), context_(context), values_(values) {}

  /// Takes off a remark such as the manual's examples have after "//", and warns that a printer may not.
  void drop_comment();
  [[nodiscard]] bool knows_values() const { return values_ != nullptr; }
  [[nodiscard]] bool at_end() const;
  [[nodiscard]] bool next_is_letter() const;

  /// Whether another parameter comes before the data or the end of the line.
  [[nodiscard]] bool more() const;

  /// `stated` is the manual's range, which a model may replace.
  int integer(std::string_view name, Range stated);
  /// Also takes values in `tolerated`, with a warning: the manual's examples or real programs use them.
  int integer(std::string_view name, Range stated, Range tolerated);
  /// One of `letters`; the other case is taken with a warning.
  char letter(std::string_view name, std::string_view letters);
  Point point();
  Rotation rotation();
  /// Narrow, wide and height.
  BarSizes bar_sizes();
  /// A number of labels, written out or in a variable.
  int count(std::string_view name);
  /// The next parameter as it is written.
  std::string_view field(std::string_view name);
  /// The quoted texts, variables and counters at the end of the line, joined.
  std::string data() { return joined_data(false); }
  std::string barcode_data() { return joined_data(true); }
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
  std::string joined_data(bool in_barcode);
  void require_on_model(std::string_view name, std::string_view value) const;

  std::string_view rest_;
  Context& context_;
  const Variables* values_;
};

}  // namespace dotproof::slcs
