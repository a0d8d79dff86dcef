#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "harness/run/archive/manifest.hpp"
#include "harness/run/archive/run_folder.hpp"
#include "harness/run/archive/upkeep.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/conformance.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::run {

namespace fs = std::filesystem;

namespace {

bool agree_if_told(const std::string& a, const std::string& b) {
  return a.empty() || b.empty() || a == b;
}

class Merger {
 public:
  void add(const fs::path& folder, reports::RunRecord run) {
    const std::size_t part = ++parts_;
    add_selection(folder, run);
    const reports::Printers printers(run);
    std::vector<std::size_t> targets;
    std::map<std::string, std::string> names;
    for (const reports::Printer& printer : printers.all()) {
      targets.push_back(target_for(folder, printer, targets));
      for (const reports::StationRecord* station : printer.stations)
        names[station->name] = add_station(*station, targets_[targets.back()], part);
    }
    for (reports::CaseRecord& record : run.cases) {
      if (!targets_[targets[printers.index_of(record)]].ids.insert(record.id).second)
        throw InputError(fmt::format("{}: an earlier run also has {} on {}; \"dotproof compare\" shows both",
                                     folder.string(), record.id, record.station));
      adopt(record, names, part);
      if (whole_.selection.shards == 0) record.number = whole_.cases.size() + 1;
      whole_.cases.push_back(std::move(record));
    }
    for (const reports::Waiver& waiver : run.waivers) {
      const auto is_same = [&waiver](const reports::Waiver& other) {
        return std::tie(other.place, other.cases, other.reason) == std::tie(waiver.place, waiver.cases, waiver.reason);
      };
      if (std::ranges::none_of(whole_.waivers, is_same)) whole_.waivers.push_back(waiver);
    }
    whole_.planned_cases += run.planned_cases;
    whole_.notes.push_back(
        fmt::format("part {} was merged from {}, by dotproof {}", part, folder.string(), run.tool_version));
  }

  reports::RunRecord finish() {
    for (const Target& target : targets_) {
      for (const std::size_t index : target.stations)
        whole_.stations[index].pool = target.stations.size() > 1 ? target.name : "";
    }
    reports::Selection& selection = whole_.selection;
    if (selection.shards > 0) whole_.planned_cases = selection.cases_in_all_shards;
    for (int shard = 1; shard <= selection.shards; ++shard) {
      if (!shards_.contains(shard))
        whole_.notes.push_back(fmt::format("shard {} of {} is missing", shard, selection.shards));
    }
    selection.shard = selection.shards = 0;
    std::ranges::stable_sort(whole_.cases, {}, &reports::CaseRecord::number);
    for (reports::CaseRecord& record : whole_.cases) reports::apply_waivers(whole_, record);
    return whole_;
  }

 private:
  /// One printer of the merged run.
  struct Target {
    std::string name;
    std::string model;
    std::string firmware;
    std::vector<std::size_t> stations{};
    std::set<std::string> ids{};
  };

  void add_selection(const fs::path& folder, const reports::RunRecord& run) {
    const reports::Selection& own = run.selection;
    reports::Selection& all = whole_.selection;
    if (parts_ == 1) {
      whole_.tool_version = run.tool_version;
      whole_.started = run.started;
      whole_.rerun = run.rerun;
      all = own;
    }
    const auto refuse = [&folder](std::string_view cause) {
      throw InputError(fmt::format("{}: {}", folder.string(), cause));
    };
    if (own.shards != all.shards) refuse("is not a shard of as many as the first run");
    if (own.shards > 0 && std::tie(own.digest, own.filters, own.cases_in_all_shards) !=
                              std::tie(all.digest, all.filters, all.cases_in_all_shards))
      refuse("is a shard of other suites, filters or models than the first run");
    if (own.shards > 0 && !shards_.insert(own.shard).second) refuse(fmt::format("is shard {} again", own.shard));
    whole_.started = std::min(whole_.started, run.started);
    if (run.rerun != whole_.rerun) whole_.rerun.clear();
    if (all.digest.find(own.digest) == std::string::npos) all.digest += " " + own.digest;
    for (const std::string& filter : own.filters) note_once(all.filters, filter);
    for (const std::string& suite : own.suites) note_once(all.suites, suite);
  }

  /// Shards may run on different hosts, so there a printer is known by its place in the rig and not by its name.
  std::size_t target_for(const fs::path& folder, const reports::Printer& printer,
                         const std::vector<std::size_t>& taken) {
    const bool by_place = whole_.selection.shards > 0 && parts_ > 1;
    for (std::size_t i = 0; i < targets_.size(); ++i) {
      Target& target = targets_[i];
      if (by_place ? i != taken.size() : target.name != printer.name || std::ranges::count(taken, i) > 0) continue;
      if (target.model != printer.model() || !agree_if_told(target.firmware, printer.firmware())) continue;
      if (target.firmware.empty()) target.firmware = printer.firmware();
      return i;
    }
    if (by_place)
      throw InputError(
          fmt::format("{}: {} has another model or firmware than in the first shard", folder.string(), printer.name));
    const bool is_taken = std::ranges::count(targets_, printer.name, &Target::name) > 0;
    targets_.push_back({is_taken ? fmt::format("{} (part {})", printer.name, parts_) : printer.name, printer.model(),
                        printer.firmware()});
    return targets_.size() - 1;
  }

  /// Returns its name in the merged run.
  std::string add_station(reports::StationRecord station, Target& target, std::size_t part) {
    const auto is_it = [&](std::size_t index) {
      const reports::StationRecord& known = whole_.stations[index];
      return std::tie(known.name, known.printer, known.faults) ==
                 std::tie(station.name, station.printer, station.faults) &&
             agree_if_told(known.identity.serial_number, station.identity.serial_number);
    };
    auto index = std::ranges::find_if(target.stations, is_it);
    if (index == target.stations.end()) {
      reports::StationRecord added = station;
      if (whole_.station(station.name) != nullptr) added.name = fmt::format("{} (part {})", station.name, part);
      added.health_checks.clear();
      added.defects.clear();
      index = target.stations.insert(index, whole_.stations.size());
      whole_.stations.push_back(std::move(added));
    }
    reports::StationRecord& kept = whole_.stations[*index];
    if (kept.identity == reports::Identity{}) kept.identity = station.identity;
    if (kept.set_aside.empty()) kept.set_aside = station.set_aside;
    kept.defects.insert(kept.defects.end(), station.defects.begin(), station.defects.end());
    for (reports::CaseRecord& check : station.health_checks) {
      adopt(check, {{check.station, kept.name}}, part);
      kept.health_checks.push_back(std::move(check));
    }
    return kept.name;
  }

  static void adopt(reports::CaseRecord& record, const std::map<std::string, std::string>& names, std::size_t part) {
    if (const auto name = names.find(record.station); name != names.end()) record.station = name->second;
    for (std::string* path : record.paths()) {
      if (path->starts_with("evidence/")) path->insert(path->find('/'), fmt::format("/{}", part));
    }
    for (reports::CaseRecord& attempt : record.attempts) adopt(attempt, names, part);
  }

  reports::RunRecord whole_;
  std::size_t parts_ = 0;
  std::set<int> shards_;
  std::vector<Target> targets_;
};

}  // namespace

reports::RunRecord merge_runs(const std::vector<fs::path>& folders, const fs::path& out) {
  Merger merger;
  for (const fs::path& folder : folders) {
    require_unchanged(folder);
    merger.add(folder, read_run(folder));
  }
  reports::RunRecord run = merger.finish();
  const rig::Lock lock = lock_folder(out);
  prepare_output(out);
  for (std::size_t i = 0; i < folders.size(); ++i) {
    std::error_code none;
    for (const char* name : {"evidence", "inputs"}) {
      if (fs::is_directory(folders[i] / name, none)) copy_run(folders[i] / name, out / name / std::to_string(i + 1));
    }
    for (const fs::directory_entry& model :
         fs::directory_iterator(out / "inputs" / std::to_string(i + 1) / "models", none))
      keep_input(out, "models" / model.path().filename(), read_file(model.path()));
  }
  run.waivers = close_run(out, run.source());
  return run;
}

}  // namespace dotproof::run
