#pragma once

#include "harness/cli/commands.hpp"
#include "harness/run/schedule/plan.hpp"

// What `run` and `farm run` have in common.
namespace dotproof::cli {

/// `command` is how the run was asked for, without what the options say. Throws InputError.
run::Plan plan_for(const PlanOptions& options, std::vector<run::Station> stations, std::vector<std::string> command);

/// Throws InputError unless each pattern of --case fits one of the ids.
void require_cases(const std::vector<std::string>& patterns, const std::vector<std::string>& ids);

/// As they stand today. Throws InputError.
std::vector<reports::Waiver> load_waivers(const std::filesystem::path& file);

/// A line for each case as it is decided, and at a terminal what each station is doing below them.
run::Progress show_progress(run::Plan& plan, bool names_stations);
void show_case(const std::string& lead, const reports::CaseRecord& record, bool names_station);

/// Returns the exit status.
int show_outcome(const run::Ending& ending, const std::filesystem::path& folder);
int show_outcome(const reports::RunRecord& run, const std::filesystem::path& folder);

}  // namespace dotproof::cli
