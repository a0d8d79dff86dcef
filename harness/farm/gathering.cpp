#include "harness/farm/gathering.hpp"

#include <fmt/core.h>

#include "harness/run/archive/durable.hpp"
#include "harness/run/evidence.hpp"
#include "reference/input/file.hpp"
#include "reports/record/json_value.hpp"

namespace dotproof::farm {

void Gathering::take(const Parcel& parcel) {
  const reports::Json json = reports::Json::parse(parcel.record);
  if (parcel.kind == "station") return take_station(reports::station_of(json));
  reports::CaseRecord record = reports::case_of(json);
  record.attempts.clear();
  const std::optional<reports::StationRecord> station = recorder_.station(record.station);
  if (!station) throw std::runtime_error(fmt::format("{} has not joined the run", record.station));
  if (parcel.kind == "health") {
    keep_files(parcel, record);
    return recorder_.add_health_check(record);
  }
  const auto planned = std::ranges::lower_bound(roster_.cases, record.number, {}, &run::PlannedCase::number);
  if (planned == roster_.cases.end() || planned->number != record.number || planned->each->id != record.id ||
      roster_.names[planned->printer] != station->pool)
    throw std::runtime_error(fmt::format("{} was not asked for {}", record.station, record.id));
  if (const auto change = changed_printers_.find(record.station); change != changed_printers_.end()) {
    record.verdict = reports::Verdict::inconclusive;
    record.reason = change->second;
  }
  keep_files(parcel, record);
  recorder_.enter(std::move(record));
}

void Gathering::take_station(reports::StationRecord station) {
  if (std::ranges::count(roster_.names, station.model) == 0)
    throw std::runtime_error(fmt::format("{} is of a model that the run has no cases for", station.name));
  station.pool = station.model;
  // An agent that has been started again knows nothing of what it has told before.
  if (const std::optional<reports::StationRecord> known = recorder_.station(station.name)) {
    const std::string change = known->model == station.model ? run::change_of_printer(known->identity, station.identity)
                                                             : "its model has changed";
    if (!change.empty()) station.set_aside = changed_printers_[station.name] = change;
    if (!change.empty() || station.identity == reports::Identity{}) station.identity = known->identity;
    if (station.defects.size() < known->defects.size()) station.defects = known->defects;
    station.pool = station.model = known->model;
  }
  recorder_.update(std::move(station));
}

void Gathering::keep_files(const Parcel& parcel, reports::CaseRecord& record) {
  if (parcel.files.empty()) {
    // An attempt that comes again, now decided, has the folder that it was given the first time.
    const std::optional<reports::CaseRecord> earlier = recorder_.find(record.number);
    const bool is_again =
        earlier && !record.job_file.empty() && !earlier->job_file.empty() && earlier->station == record.station;
    const std::filesystem::path folder = is_again ? std::filesystem::path(earlier->job_file).parent_path() : "";
    for (std::string* path : record.paths())
      *path = is_again && !path->empty() ? (folder / std::filesystem::path(*path).filename()).string() : "";
    return;
  }
  const run::Evidence evidence(folder_, record);
  std::error_code error;
  create_directories(evidence.folder(), error);
  for (const auto& [name, path] : parcel.files) {
    if (name == "model.json") {
      const std::string packed = read_file(path);
      run::keep_input(folder_, run::packed_model_name(packed), packed);
    } else if (::rename(path.c_str(), (evidence.folder() / name).c_str()) != 0) {
      run::fail_to_write(evidence.folder() / name);
    }
  }
  for (std::string* path : record.paths())
    *path = parcel.files.contains(std::filesystem::path(*path).filename()) ? evidence.moved_here(*path) : "";
}

}  // namespace dotproof::farm
