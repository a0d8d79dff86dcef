#pragma once

#include <string_view>

#include "reference/interpreter/context.hpp"

namespace dotproof::escpos {

/// Reads the bytes after a command's prefix. Each reader throws Rejection.
class Parameters {
 public:
  Parameters(std::string_view bytes, const Context& context) : rest_(bytes), context_(context) {}

  int byte();
  /// `stated` is the manual's range, which a model may replace.
  int byte(std::string_view name, Range stated);
  /// Two bytes, the low one first.
  int word();
  /// The low bit of a byte.
  bool flag() { return (byte() & 1) != 0; }
  /// A number from 0 to `max`, sent either as itself or as its ASCII digit.
  int choice(std::string_view name, int max);
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  const Context& context_;
};

}  // namespace dotproof::escpos
