#pragma once

#include <chrono>
#include <filesystem>
#include <functional>

#include "reports/record/record.hpp"

// What is done with runs that have ended. These throw InputError.
namespace dotproof::run {

/// The runs in a folder or below it, oldest first. `complain` is told of each that cannot be read, which is left out.
std::vector<std::filesystem::path> find_runs(const std::filesystem::path& folder,
                                             const std::function<void(const std::string&)>& complain);

/// Makes one run in `out` of the shards of a run, or of runs that have no case of a printer in common.
reports::RunRecord merge_runs(const std::vector<std::filesystem::path>& folders, const std::filesystem::path& out);

/// Deletes the files of a run's cases, and keeps its record. Unless `all`, only of those that passed, at the first
/// attempt. Files that a case still waits with stay. Returns the bytes freed.
std::uintmax_t prune_run(const std::filesystem::path& folder, bool all, bool dry_run);

}  // namespace dotproof::run
