#include "harness/run/schedule/plan.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <random>
#include <utility>

#include "harness/run/archive/durable.hpp"
#include "harness/run/case_run.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/json_value.hpp"

namespace dotproof::run {
namespace {

unsigned new_run_number() {
  const char* const given = std::getenv("DOTPROOF_RUN_NUMBER");
  // By chance and not by the clock: a farm starts its runs in the same second.
  if (given == nullptr || trimmed(given).empty()) return std::random_device()() % run_numbers;
  const int number = parse_integer(trimmed(given)).value_or(-1);
  if (number < 0 || std::cmp_greater_equal(number, run_numbers)) {
    throw InputError(fmt::format("DOTPROOF_RUN_NUMBER is \"{}\", but must be a whole number from 0 to {}",
                                 printable(given), run_numbers - 1));
  }
  return static_cast<unsigned>(number);
}

}  // namespace

Roster::Roster(const Plan& plan) {
  for (std::size_t i = 0; i < plan.stations.size(); ++i) {
    const auto is_alike = [&](const std::vector<std::size_t>& pool) {
      return plan.shares && plan.stations[pool.front()].model.texts == plan.stations[i].model.texts;
    };
    const auto pool = std::ranges::find_if(printers, is_alike);
    (pool == printers.end() ? printers.emplace_back() : *pool).push_back(i);
  }
  for (std::size_t printer = 0; printer < printers.size(); ++printer) {
    const Station& first = plan.stations[printers[printer].front()];
    const std::string name = plan.shares ? first.model.name : first.name;
    names.push_back(std::ranges::count(names, name) == 0 ? name : fmt::format("{} ({})", name, first.name));
    int turn = 0;
    for (const suite::Case& each : plan.cases) {
      if (!plan.list_other_models && !applies_to(each, first.model)) continue;
      ++cases_in_all_shards;
      if (plan.selection.shards == 0 || turn++ % plan.selection.shards + 1 == plan.selection.shard)
        cases.push_back({cases_in_all_shards, &each, printer});
    }
  }
}

reports::RunHeader Roster::header(const Plan& plan) const {
  reports::RunHeader run = start_record();
  run.planned_cases = cases.size();
  run.run_number = plan.run_number ? *plan.run_number : new_run_number();
  run.selection = plan.selection;
  run.selection.cases_in_all_shards = cases_in_all_shards;
  run.rerun = plan.rerun;
  run.waivers = plan.waivers;
  std::uint64_t hash = hashed(plan.selection.digest);
  const auto add = [&hash](const std::vector<std::string>& parts) { hash = hashed(join(parts, "\n") + "\n", hash); };
  for (const Station& station : plan.stations) run.stations.push_back(station.record());
  for (std::size_t printer = 0; printer < printers.size(); ++printer) {
    for (const std::size_t index : printers[printer]) {
      reports::StationRecord& station = run.stations[index];
      if (plan.shares) station.pool = names[printer];
      add({station.name, station.pool, station.printer, station.capture, join(station.faults)});
      add(plan.stations[index].model.texts);
    }
  }
  for (const PlannedCase& planned : cases) {
    const Prepared prepared = prepare(*planned.each, plan.stations[printers[planned.printer].front()], {});
    add({std::to_string(planned.number), planned.each->id, prepared.reason_to_skip ? "" : prepared.script.bytes()});
  }
  run.fingerprint = fmt::format("{:016x}", hash);
  return run;
}

Ending see_through(const Plan& plan, const Roster& roster, Recorder& recorder, const std::function<void()>& work) try {
  for (const auto& [name, bytes] : plan.inputs) keep_input(plan.folder, name, bytes);
  write_durably(plan.folder / "inputs" / "cases.json", [&roster](std::ostream& out) {
    const char* separator = "\n";
    out << R"({"format": 1, "cases": [)";
    for (const PlannedCase& planned : roster.cases) {
      out << std::exchange(separator, ",\n")
          << reports::dump({{"number", planned.number},
                            {"id", planned.each->id},
                            {"printer", roster.names.at(planned.printer)},
                            {"place", planned.each->place}});
    }
    out << "\n]}\n";
  });
  recorder.refresh_reports();
  work();
  return recorder.close(roster.cases);
} catch (const InputError& error) {
  throw std::runtime_error(fmt::format("{}; what is decided is kept, and --resume carries on", error.what()));
}

}  // namespace dotproof::run
