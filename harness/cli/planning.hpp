#pragma once

#include "harness/cli/commands.hpp"
#include "harness/run/schedule/plan.hpp"
#include "harness/run/waiver_file.hpp"

// What `run` and `farm run` have in common.
namespace dotproof::cli {

/// `command` is how the run was asked for, without what the options say. Throws InputError.
run::Plan plan_for(const PlanOptions& options, std::vector<run::Station> stations, std::vector<std::string> command);

/// The patterns of --case, spelt as the ids are. Throws InputError unless each fits one of them.
std::vector<std::string> require_cases(const std::vector<std::string>& patterns, const std::vector<std::string>& ids);

/// As they stand today, with a warning for each name in them that seems mistyped. Throws InputError.
std::vector<reports::Waiver> load_waivers(const std::filesystem::path& file, const run::WaiverScope& scope);

/// A line for each case as it is decided, and at a terminal what each station is doing below them.
run::Progress show_progress(run::Plan& plan, bool names_stations);
void show_case(const std::string& lead, const reports::CaseRecord& record, bool names_station);

/// Returns the exit status.
int show_outcome(const run::Ending& ending, const std::filesystem::path& folder);
int show_outcome(const reports::RunRecord& run, const std::filesystem::path& folder);

}  // namespace dotproof::cli
