#pragma once

#include <string_view>
#include <vector>

#include "reference/interpreter/context.hpp"

namespace dotproof::escpos {

/// Reads the bytes after a command's prefix, and counts each named one towards coverage. Each reader throws
/// Rejection. A model's `ranges` replace those given here.
class Parameters {
 public:
  Parameters(std::string_view bytes, Context& context) : rest_(bytes), context_(context) {}

  int byte();
  /// Suites should try both limits.
  int byte(std::string_view name, Range stated);
  /// Suites should try every value.
  int listed(std::string_view name, Range values);
  int one_of(std::string_view name, const std::vector<int>& values);
  /// A number from `first` to `last`, sent either as itself or as its ASCII digit. Suites should try each, and both
  /// forms.
  int choice(std::string_view name, int last, int first = 0);
  /// The low bit of a byte.
  bool flag(std::string_view name);
  /// One bit of a byte that has been read.
  bool bit(std::string_view name, int bits, int mask);
  /// Two bytes, the low one first.
  int word();
  int word(std::string_view name, Range stated = {0, 65535});
  /// Bytes that must be these, so that noise cannot pass for the command.
  void require(std::string_view bytes);
  std::string_view take(std::size_t count);
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  [[nodiscard]] Range on_model(std::string_view name, Range stated) const;
  void require_within(std::string_view name, int value, Range range) const;
  void note(std::string_view name, int value, const std::vector<int>& wanted);

  std::string_view rest_;
  Context& context_;
};

}  // namespace dotproof::escpos
