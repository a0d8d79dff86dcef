#pragma once

#include <string>
#include <vector>

#include "reference/model/model.hpp"

namespace dotproof {

/// One flaw in an interpreter, to learn whether a suite notices it. The reference never has one.
struct Mutation {
  std::string command;      ///< With its function.
  std::string parameter{};  ///< As coverage names it. Without one, the command is ignored.
  bool is_far = false;      ///< A value is taken for a distant one, and not for its neighbour.

  // Each gives another of the valid values, unless there is none.
  /// One less; or if far, less by half and by at least 16. It goes up where there is no room below.
  [[nodiscard]] int other_than(int value, Range valid) const;
  /// The one before it in the list; or if far, the one half way round.
  [[nodiscard]] int other_than(int value, const std::vector<int>& valid) const;
  /// The last letter or digit becomes another of its kind; or if far, all of them do.
  [[nodiscard]] std::string other_than(std::string data) const;
};

}  // namespace dotproof
