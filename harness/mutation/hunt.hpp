#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "harness/run/coverage.hpp"
#include "reference/interpreter/mutation.hpp"

namespace dotproof::mutation {

struct Catch {
  std::string case_id;
  std::string finding;
  bool is_far = false;  ///< The most promising cases let the neighbouring value through.
};

/// What became of one mutant.
struct Fate {
  Mutation mutant;
  std::optional<Catch> caught{};
  int cases_using = 0;
  int runs = 0;  ///< Of cases on the mutant. A case is not run where the mutant would change nothing.
  int inconclusive_runs = 0;
};

/// Each command ignored, and each of its parameters misread. `only` names commands, or families of them such as
/// "GS ( k"; if it is empty, all are taken. Throws InputError for a name that is neither.
std::vector<Mutation> list_mutants(const std::vector<run::CommandCoverage>& commands,
                                   const std::vector<std::string>& only);

/// Called as each fate is settled, by one thread at a time.
using Progress = std::function<void(const Fate&)>;

/// For each mutant, runs the cases that use its command or parameter, until one fails that does not fail on a sound
/// printer. It works on all cores. Throws InputError for a bad case, and RigError after an interruption.
std::vector<Fate> hunt(const std::vector<Mutation>& mutants, const std::vector<suite::Case>& cases, const Model& model,
                       const Progress& progress);

}  // namespace dotproof::mutation
