#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/mutation/hunt.hpp"
#include "harness/mutation/reasons.hpp"

namespace dotproof::mutation {

enum class Status {
  caught,
  explained,
  unexplained,
  stale,  ///< It is caught, although a reason says that it cannot be.
};

/// A fate, held against the reasons.
struct Entry {
  Fate fate;
  std::optional<Reason> reason;

  static Entry of(Fate fate, const std::vector<Reason>& reasons, const Model& model);

  [[nodiscard]] Status status() const;
  [[nodiscard]] bool is_in_order() const { return status() == Status::caught || status() == Status::explained; }
  /// "BD mode misread: caught by slcs/shapes/hole"
  [[nodiscard]] std::string line() const;
};

/// The figures, in one line.
std::string tally(const std::vector<Entry>& entries, const Model& model);
std::string entries_to_json(const std::vector<Entry>& entries, const Model& model);

}  // namespace dotproof::mutation
