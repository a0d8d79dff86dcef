#pragma once

#include "harness/run/runner.hpp"

namespace dotproof::run {

/// What one station's part of a run would take.
struct Estimate {
  std::string station;
  int cases = 0;
  std::map<std::string, int> skipped{};  ///< By reason.
  int sheets = 0;
  double paper_metres = 0;
  std::size_t bytes = 0;
  int operator_steps = 0;
  double seconds = 0;
};

/// Checks the plan as a run would, but opens no device and writes no file. Throws InputError.
std::vector<Estimate> estimate(const Plan& plan);

}  // namespace dotproof::run
