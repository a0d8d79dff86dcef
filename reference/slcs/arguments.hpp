#pragma once

#include <string>
#include <string_view>

#include "reference/interpreter/context.hpp"

namespace dotproof::slcs {

/// Two bytes, the low one first.
inline int word_at(std::string_view bytes, std::size_t at) {
  return static_cast<unsigned char>(bytes[at]) + 256 * static_cast<unsigned char>(bytes[at + 1]);
}

/// Reads a command's parameters from left to right. Each reader throws Rejection, naming the parameter.
class Arguments {
 public:
  Arguments(std::string_view text, Context& context) : rest_(text), context_(context) {}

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
  /// The quoted text at the end of the line, with its escapes resolved.
  std::string data();
  /// All the bytes that are left, for binary commands.
  std::string_view bytes();

  /// Warns of anything left unread.
  void finish();

 private:
  std::string_view field(std::string_view name);

  std::string_view rest_;
  Context& context_;
};

}  // namespace dotproof::slcs
