#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "harness/run/script.hpp"
#include "reference/interpreter/mutation.hpp"

namespace dotproof::mutation {

/// What a mutation does to one case, by the interpreter alone.
struct Change {
  std::uint64_t fingerprint = 0;  ///< The same for two mutations that make the printer do the same.
  double promise = 0;             ///< Greater where more differs, on less paper.
};

/// Tells cheaply whether a case is worth running on a mutant. It never decides that one is caught.
class Screen {
 public:
  /// `script` is that of the case, on this model.
  Screen(const suite::Case& each, const run::Script& script, const Model& model);

  [[nodiscard]] const suite::Case& subject() const { return *case_; }
  /// By the case's own jobs: not its reset, its frame, its closing cut or its `finally`.
  [[nodiscard]] bool uses(const Mutation& mutation) const;
  /// Nothing if the paper, the replies and the events are those of a sound printer, or if the misread value is not a
  /// valid one in its place.
  [[nodiscard]] std::optional<Change> change_by(const Mutation& mutation) const;

 private:
  struct Behaviour {
    Printout printout;
    std::string signs;  // All that shows, other than dots.
  };

  [[nodiscard]] Behaviour behaviour(std::optional<Mutation> mutation) const;

  const suite::Case* case_;
  const Model* model_;
  std::vector<run::Exchange> exchanges_;
  std::set<std::pair<std::string, std::string>> uses_;
  Behaviour sound_;
};

/// Whether the mutant spoils the status query that comes before every case, so that none can start.
bool halts_rig(const Mutation& mutation, const Model& model);

}  // namespace dotproof::mutation
