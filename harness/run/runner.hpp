#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

#include "harness/run/station/bench.hpp"
#include "harness/suite/suite.hpp"

namespace dotproof::run {

struct Plan {
  std::vector<Station> stations;
  std::vector<suite::Case> cases;
  /// Whether a case that is not for a station's model is listed as skipped, or left out.
  bool list_other_models = true;
  std::filesystem::path folder;
  bool resume = false;
  Surroundings surroundings{};
  /// Goes into each sheet's tag. It is drawn by chance, unless the same sheets are wanted again.
  std::optional<unsigned> run_number = std::nullopt;
  /// Whether a finding of hardware makes the station print a health sheet.
  bool checks_health = true;
};

/// Called as each case is decided, with the run so far.
using Progress = std::function<void(const reports::RunRecord&, const reports::CaseRecord&)>;

/// Runs every case on every station, and keeps the reports in the plan's folder up to date. Throws InputError,
/// before any device is opened or any file written, if the plan cannot be run, and LockedError if another run has one
/// of its printers. After an interruption it returns a run that is not complete.
reports::RunRecord execute(const Plan& plan, const Progress& progress);

}  // namespace dotproof::run
