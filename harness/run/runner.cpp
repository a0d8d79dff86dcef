#include "harness/run/runner.hpp"

#include <fmt/core.h>

#include "harness/run/case_run.hpp"
#include "harness/run/evidence.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/json.hpp"

namespace dotproof::run {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds virtual_patience{1500};
// Rewriting the reports after every case would take time in the square of their number.
constexpr int report_time_share = 20;

/// FNV-1a: the same on every machine, which std::hash is not.
std::uint64_t hashed(std::string_view bytes, std::uint64_t hash = 0xcbf29ce484222325U) {
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3U;
  return hash;
}

struct Task {
  const Station* station;
  const suite::Case* each;
};

std::vector<Task> list_tasks(const Plan& plan) {
  std::vector<Task> tasks;
  for (const Station& station : plan.stations) {
    for (const suite::Case& each : plan.cases) {
      if (plan.list_other_models || applies_to(each, station.model)) tasks.push_back({&station, &each});
    }
  }
  return tasks;
}

/// Writes every script once, so that a bad case stops the run before any paper is used.
std::string check_and_fingerprint(const std::vector<Task>& tasks) {
  std::uint64_t hash = hashed("");
  for (const Task& task : tasks) {
    const reports::StationRecord station = task.station->record();
    const Prepared prepared = prepare(*task.each, *task.station, {});
    const std::string bytes = prepared.reason_to_skip ? "" : prepared.script.bytes();
    hash = hashed(join({station.name, station.model, station.printer, station.capture, join(station.faults),
                        task.each->id, bytes, ""},
                       "\n"),
                  hash);
  }
  return fmt::format("{:016x}", hash);
}

reports::RunRecord open_record(const Plan& plan, const std::vector<Task>& tasks) {
  reports::RunRecord run = start_record();
  run.fingerprint = check_and_fingerprint(tasks);
  run.planned_cases = tasks.size();
  for (const Station& station : plan.stations) run.stations.push_back(station.record());
  if (!plan.resume || !holds_evidence(plan.folder)) {
    prepare_output(plan.folder);
    return run;
  }
  const std::filesystem::path file = plan.folder / "results.json";
  const std::string text = read_file(file);
  reports::RunRecord earlier;
  try {
    earlier = reports::run_from_json(text);
  } catch (const std::runtime_error& error) {
    throw InputError(fmt::format("{}: cannot be resumed: {}", file.string(), error.what()));
  }
  if (earlier.fingerprint != run.fingerprint || earlier.planned_cases != tasks.size() ||
      earlier.cases.size() > tasks.size()) {
    throw InputError(
        fmt::format("{}: is a run of other cases or stations, and cannot be resumed with these", plan.folder.string()));
  }
  return earlier;
}

}  // namespace

reports::RunRecord execute(const Plan& plan, const Progress& progress) {
  const std::vector<Task> tasks = list_tasks(plan);
  reports::RunRecord run = open_record(plan, tasks);
  write_reports(plan.folder, run);
  const unsigned run_number = plan.run_number.value_or(static_cast<unsigned>(hashed(run.started)));
  std::optional<Bench> bench;
  const Station* open_station = nullptr;
  Clock::time_point next_report = Clock::now();
  while (!run.complete()) {
    const Task& task = tasks[run.cases.size()];
    if (!bench || task.station != open_station)
      bench.emplace(*task.station, task.station->address ? plan.patience : virtual_patience);
    open_station = task.station;
    run.cases.push_back(run_case(*task.each, *task.station, *bench, plan.folder,
                                 {run_number, static_cast<unsigned>(run.cases.size()), 0}));
    if (const Clock::time_point now = Clock::now(); now >= next_report || run.complete()) {
      write_reports(plan.folder, run);
      next_report = now + (Clock::now() - now) * report_time_share;
    }
    progress(run, run.cases.back());
  }
  return run;
}

}  // namespace dotproof::run
