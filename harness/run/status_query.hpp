#pragma once

#include <string>

#include "reference/model/model.hpp"

namespace dotproof::run {

/// A query that a printer answers once it has worked through all that came before.
struct StatusQuery {
  std::string bytes;
  std::size_t answer_length = 1;
  // All is well if the last byte of the answer has `good` in these bits.
  unsigned telling_bits = 0xff;
  unsigned good = 0;

  static StatusQuery of(const Model& model);
  /// `reply` ends with the answer.
  [[nodiscard]] bool tells_of_trouble(const std::string& reply) const {
    return (static_cast<unsigned char>(reply.back()) & telling_bits) != good;
  }
};

}  // namespace dotproof::run
