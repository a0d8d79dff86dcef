#pragma once

#include <optional>
#include <string>

#include "harness/run/station/bench.hpp"
#include "harness/suite/case.hpp"

namespace dotproof::mutation {

/// A virtual printer that has just been switched on, and a folder for evidence that goes when the trial does.
class Trial {
 public:
  Trial(const Model& model, std::optional<Mutation> mutation);
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  Trial(Trial&&) = delete;
  Trial& operator=(Trial&&) = delete;
  ~Trial();

  /// Prints, captures and judges a case as a run does. Each scan has noise of its own.
  reports::CaseRecord run(const suite::Case& each);

 private:
  run::Station station_;
  run::Surroundings surroundings_;
  run::Bench bench_;
  std::string folder_;
  unsigned cases_run_ = 0;
};

}  // namespace dotproof::mutation
