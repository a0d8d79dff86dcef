#pragma once

#include "harness/run/schedule/recorder.hpp"
#include "harness/run/schedule/shift.hpp"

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
  Policy policy{};
  /// Whether the stations of one model divide the cases among them. Otherwise each runs them all.
  bool shares = false;
  /// Its shard picks the cases; the rest is for the record, as are the next three.
  reports::Selection selection{};
  std::vector<std::string> rerun{};
  std::vector<reports::Waiver> waivers{};
  std::map<std::string, std::string> inputs{};
  reports::ReportOptions report{};
};

/// Who is to run what.
struct Roster {
  /// For each printer, the indexes of its stations.
  std::vector<std::vector<std::size_t>> printers;
  std::vector<std::string> names;
  /// Numbered as if there were no shards, so that those can be merged.
  std::vector<PlannedCase> cases;
  std::size_t cases_in_all_shards = 0;

  /// It points into the plan. Throws InputError if the plan cannot be run.
  explicit Roster(const Plan& plan);
  /// That of a new run. It writes every script once, so that a bad case stops the run before any paper is used.
  [[nodiscard]] reports::RunHeader header(const Plan& plan) const;
};

/// Keeps the plan's inputs and its list of cases, has `work` fill the record, and closes that. If the folder cannot be
/// written it throws std::runtime_error, as that is no fault of the input.
Ending see_through(const Plan& plan, const Roster& roster, Recorder& recorder, const std::function<void()>& work);

}  // namespace dotproof::run
