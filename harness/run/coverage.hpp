#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/suite/case.hpp"

namespace dotproof::run {

struct ParameterCoverage {
  std::string name;
  std::vector<std::string> wanted;                        ///< Empty if any value will do.
  std::map<std::string, std::vector<std::string>> cases;  ///< By value.

  /// The wanted values that no case has, or "any value".
  [[nodiscard]] std::vector<std::string> missing() const;
};

struct CommandCoverage {
  std::string name;
  std::vector<std::string> cases;
  std::vector<ParameterCoverage> parameters;
  std::vector<std::string> open;
  std::vector<std::string> unverified;

  [[nodiscard]] bool complete() const;
};

/// For each command of the model, what the bytes of the cases exercise. A command counts only where the reference
/// carries it out, and not in a reset, a frame or a `finally`.
///
/// Parameters are learnt as the reference reads them, with the values that their manual lists, and so are optional
/// ones that are left out. If none of those is missing, then, no branch of any command is left to hide another.
/// `catalogue` has more cases to learn parameters from, which count for nothing.
std::vector<CommandCoverage> measure_coverage(const std::vector<suite::Case>& cases,
                                              const std::vector<suite::Case>& catalogue, const Model& model);

std::string coverage_to_json(const std::vector<CommandCoverage>& commands, const Model& model);

}  // namespace dotproof::run
