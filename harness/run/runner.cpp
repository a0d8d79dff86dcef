#include "harness/run/runner.hpp"

#include <fmt/core.h>

#include <random>

#include "harness/run/case_run.hpp"
#include "harness/run/evidence.hpp"
#include "harness/run/station/health_check.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::run {
namespace {

using Clock = std::chrono::steady_clock;

// Rewriting the reports after every case would take time in the square of their number.
constexpr int report_time_share = 20;
// Firmware that only looks like bad hardware must not double the paper that a run takes.
constexpr std::size_t most_health_checks = 3;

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

/// Stations may share a printer, as they run one after another.
std::vector<rig::Lock> lock_printers(const std::vector<Station>& stations) {
  std::vector<rig::Lock> locks;
  std::set<std::string> names;
  for (const Station& station : stations) {
    if (!station.address) continue;
    for (const std::string& name : station.address->lock_names()) {
      if (names.insert(name).second)
        locks.emplace_back(name, fmt::format("{}: {}", station.name, station.address->uri));
    }
  }
  return locks;
}

reports::RunRecord open_record(const Plan& plan, const std::string& fingerprint, std::size_t tasks) {
  if (plan.resume && holds_evidence(plan.folder)) {
    reports::RunRecord earlier = read_run(plan.folder);
    if (earlier.fingerprint == fingerprint && earlier.planned_cases == tasks && earlier.cases.size() <= tasks &&
        earlier.stations.size() == plan.stations.size())
      return earlier;
    throw InputError(
        fmt::format("{}: is a run of other cases or stations, and cannot be resumed with these", plan.folder.string()));
  }
  prepare_output(plan.folder);
  reports::RunRecord run = start_record();
  run.fingerprint = fingerprint;
  run.planned_cases = tasks;
  // By chance and not by the clock: a farm starts its runs in the same second.
  run.run_number = plan.run_number.value_or(std::random_device()() % run_numbers);
  for (const Station& station : plan.stations) run.stations.push_back(station.record());
  return run;
}

/// Prints a health sheet if the last case points to the hardware, and excuses the cases that its defects explain.
void weigh_hardware(Bench& bench, const Plan& plan, reports::StationRecord& station, reports::RunRecord& run) {
  if (calls_for_health_check(run.cases.back(), station) && station.health_checks.size() < most_health_checks) {
    const auto index = static_cast<unsigned>(run.planned_cases + station.health_checks.size());
    const reports::CaseRecord& health = station.health_checks.emplace_back(
        run_case(health_case(bench.station().model), bench, plan.folder, {run.run_number, index, 0}));
    const std::vector<reports::Finding> known = station.defects;
    std::ranges::copy_if(health.findings, std::back_inserter(station.defects), [&](const reports::Finding& finding) {
      return is_of_hardware(finding) && std::ranges::count(known, finding.kind, &reports::Finding::kind) == 0;
    });
    for (reports::CaseRecord& earlier : run.cases) excuse(earlier, station);
  }
  excuse(run.cases.back(), station);
}

}  // namespace

reports::RunRecord execute(const Plan& plan, const Progress& progress) {
  const std::vector<Task> tasks = list_tasks(plan);
  const std::string fingerprint = check_and_fingerprint(tasks);
  const std::vector<rig::Lock> printers = lock_printers(plan.stations);
  const rig::Lock folder = lock_folder(plan.folder);
  reports::RunRecord run = open_record(plan, fingerprint, tasks.size());
  write_reports(plan.folder, run);
  std::optional<Bench> bench;
  Clock::time_point next_report = Clock::now();
  while (!run.complete() && !rig::interrupted()) {
    const Task& task = tasks[run.cases.size()];
    if (!bench || task.station != &bench->station()) bench.emplace(*task.station, plan.surroundings);
    reports::CaseRecord record =
        run_case(*task.each, *bench, plan.folder, {run.run_number, static_cast<unsigned>(run.cases.size()), 0});
    // It may be the interruption that has left the case undecided, so a resumed run takes it again.
    const bool is_undecided =
        record.verdict == reports::Verdict::inconclusive || record.verdict == reports::Verdict::skipped;
    if (rig::interrupted() && is_undecided) break;
    run.cases.push_back(std::move(record));
    reports::StationRecord& station = run.stations[task.station - plan.stations.data()];
    if (station.identity == reports::Identity{}) station.identity = bench->identity();
    if (plan.checks_health) weigh_hardware(*bench, plan, station, run);
    if (const Clock::time_point now = Clock::now(); now >= next_report) {
      write_reports(plan.folder, run);
      next_report = now + (Clock::now() - now) * report_time_share;
    }
    progress(run, run.cases.back());
  }
  write_reports(plan.folder, run);
  return run;
}

}  // namespace dotproof::run
