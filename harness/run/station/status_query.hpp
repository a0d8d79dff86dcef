#pragma once

#include <optional>
#include <string>
#include <vector>

#include "reference/model/model.hpp"

namespace dotproof::run {

struct StatusQuery {
  /// What it means if the telling byte, under the mask, has this value.
  struct Meaning {
    unsigned mask;
    unsigned value;
    std::string trouble;
  };

  std::string bytes;
  std::size_t answer_length = 1;
  // All is well if the last byte of the answer has `good` in these bits.
  unsigned telling_bits = 0xff;
  unsigned good = 0;
  std::vector<Meaning> meanings{};

  /// A printer answers this one when it has worked through all that came before.
  static StatusQuery in_turn(const Model& model);
  /// Where a printer in trouble stops working through its bytes, this one is still answered.
  static std::optional<StatusQuery> at_once(const Model& model);

  /// `reply` ends with the answer. "the cover is open (status 40)"
  [[nodiscard]] std::optional<std::string> trouble(const std::string& reply) const;
};

}  // namespace dotproof::run
