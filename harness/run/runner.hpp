#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "harness/run/rig_file.hpp"
#include "harness/suite/suite.hpp"

namespace dotproof::run {

struct Plan {
  std::vector<Station> stations;
  std::vector<suite::Case> cases;
  /// Whether a case that is not for a station's model is listed as skipped, or left out.
  bool list_other_models = true;
  std::filesystem::path folder;
  bool resume = false;
  /// How long a real printer may take to accept bytes or to answer.
  std::chrono::milliseconds patience{10'000};
  /// Goes into each sheet's tag. It comes from the run's start time, unless the same sheets are wanted again.
  std::optional<unsigned> run_number = std::nullopt;
};

/// Called as each case is decided, with the run so far.
using Progress = std::function<void(const reports::RunRecord&, const reports::CaseRecord&)>;

/// Runs every case on every station, and keeps the reports in the plan's folder up to date. Throws InputError,
/// before any device is opened or any file written, if the plan cannot be run.
reports::RunRecord execute(const Plan& plan, const Progress& progress);

}  // namespace dotproof::run
