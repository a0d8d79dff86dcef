#include <fmt/core.h>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/learn/charts.hpp"
#include "harness/learn/pack.hpp"
#include "harness/run/runner.hpp"
#include "reference/input/error.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

run::Station chosen_station(const LearnOptions& options) {
  if (options.rig.empty()) return run::virtual_station(options.model, {});
  const std::vector<run::Station> stations = run::load_rig(options.rig, options.station);
  if (stations.size() > 1) throw InputError(fmt::format("{}: choose one station with --station", options.rig.string()));
  return stations.front();
}

int write_pack(const learn::Pack& pack, const std::filesystem::path& folder) {
  const learn::Pack::Summary summary = pack.write(folder);
  for (const std::string& line : summary.learned) say("learned " + line);
  for (const std::string& line : summary.notes) say(line);
  if (summary.learned.empty()) {
    complain(
        "Nothing was learned: no capture that could be judged has upright, unmagnified text, or shows an open point.");
    return inconclusive;
  }
  say(fmt::format("Look at {}, and if it is right, put your name in {}. Then use that file as the model.",
                  (folder / "proof.png").string(), (folder / "pack.yaml").string()));
  return all_well;
}

int print_and_learn(const LearnOptions& options) {
  const run::Station station = chosen_station(options);
  run::Plan plan{{station}, learn::chart_cases(station.model, options.fonts), true, options.out / "charts"};
  plan.surroundings = surroundings(options.unattended);
  rig::catch_interruption();
  const reports::RunRecord run = run::execute(plan, [](const auto&, const reports::CaseRecord& record) {
    say(fmt::format("{:<12} {}", name_of(record.verdict), record.id));
  });
  if (!run.complete() || std::ranges::any_of(run.cases, &reports::CaseRecord::awaits_paper)) {
    complain(
        fmt::format("Not all charts have been seen. Scan them for \"dotproof judge {0}\", and then run "
                    "\"dotproof learn {0} --model MODEL --out {1}\".",
                    plan.folder.string(), options.out.string()));
    return inconclusive;
  }
  learn::Pack pack(station.model);
  pack.study_run(plan.folder, "");
  return write_pack(pack, options.out);
}

}  // namespace

int learn_pack(const LearnOptions& options) {
  if (options.rig.empty() && options.model.empty()) throw InputError("learn needs --rig or --model");
  learn::require_no_pack(options.out);
  if (options.source.empty()) return print_and_learn(options);
  learn::Pack pack(options.rig.empty() ? load_model(options.model) : chosen_station(options).model);
  if (!options.captures.empty()) {
    pack.study_captures(options.source, options.captures);
  } else if (std::error_code ignored; std::filesystem::is_directory(options.source, ignored)) {
    pack.study_run(options.source, options.station);
  } else {
    throw InputError(
        fmt::format("{}: is not the folder of a run; a job needs its captures after it", options.source.string()));
  }
  return write_pack(pack, options.out);
}

}  // namespace dotproof::cli
