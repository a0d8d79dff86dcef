#include <fmt/core.h>

#include <algorithm>

#include "harness/run/archive/journal.hpp"
#include "harness/run/archive/manifest.hpp"
#include "harness/run/archive/run_folder.hpp"
#include "harness/run/archive/upkeep.hpp"
#include "reference/input/error.hpp"

namespace dotproof::run {

namespace fs = std::filesystem;

namespace {

bool is_dispensable(const reports::CaseRecord& record, bool all) {
  if (record.awaits_paper || record.is_provisional) return false;
  const bool is_well = record.verdict == reports::Verdict::pass || record.verdict == reports::Verdict::observed;
  return all || (is_well && record.attempts.empty());
}

/// Takes the paths out of the record, and lists the files of its folder.
void give_up_files(const fs::path& folder, reports::CaseRecord& record, std::vector<fs::path>& files) {
  const std::optional<fs::path> job =
      record.job_file.starts_with("evidence/") ? kept_file(folder, record.job_file) : std::nullopt;
  if (!job) return;
  for (const fs::directory_entry& entry : fs::directory_iterator(job->parent_path())) {
    if (fs::is_regular_file(entry.symlink_status())) files.push_back(entry.path());
  }
  for (std::string* path : record.paths()) path->clear();
  for (reports::CaseRecord& attempt : record.attempts) give_up_files(folder, attempt, files);
}

}  // namespace

std::vector<fs::path> find_runs(const fs::path& folder, const std::function<void(const std::string&)>& complain) {
  std::vector<std::pair<std::string, fs::path>> found;
  const std::function<void(const fs::path&)> search = [&](const fs::path& place) {
    std::error_code error;
    if (!fs::exists(place / "results.json", error)) {
      for (const fs::directory_entry& entry : fs::directory_iterator(place, error)) {
        if (fs::is_directory(entry.symlink_status())) search(entry.path());
      }
      if (error) complain(fmt::format("{}: cannot be listed: {}", place.string(), error.message()));
      return;
    }
    try {
      found.emplace_back(read_results(place, [](const reports::CaseRecord&) {}).started, place);
    } catch (const InputError& trouble) {
      complain(trouble.what());
    }
  };
  search(folder);
  if (found.empty()) throw InputError(fmt::format("{}: holds no run", folder.string()));
  std::ranges::sort(found);
  std::vector<fs::path> runs;
  runs.reserve(found.size());
  for (const auto& run : found) runs.push_back(run.second);
  return runs;
}

std::uintmax_t prune_run(const fs::path& folder, bool all, bool dry_run) {
  const rig::Lock lock = lock_folder(folder);
  reports::RunRecord run = read_run(folder);
  std::vector<fs::path> files;
  for (reports::CaseRecord& record : run.cases) {
    if (is_dispensable(record, all)) give_up_files(folder, record, files);
  }
  if (files.empty()) return 0;
  require_changeable(folder);
  std::uintmax_t bytes = 0;
  for (const fs::path& file : files) bytes += fs::file_size(file);
  if (dry_run) return bytes;
  run.notes.push_back(fmt::format("the files of {} were pruned on {}", all ? "its cases" : "the cases that passed",
                                  start_record().started.substr(0, 10)));
  // The files go first, as it may be a full disk that pruning is meant to mend.
  fs::remove(folder / manifest_name);
  std::error_code not_empty;
  for (const fs::path& file : files) {
    fs::remove(file);
    fs::remove(file.parent_path(), not_empty);
  }
  close_run(folder, run.source());
  return bytes;
}

}  // namespace dotproof::run
