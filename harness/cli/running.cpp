#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/planning.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/run/estimate.hpp"
#include "harness/run/rejudge.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

std::string hint_for(const reports::SheetRecord& missing) {
  const bool has_tag = std::ranges::count(missing.unverified, run::without_tag) == 0;
  return has_tag ? "" : " (it has no tag: scan it alone, and use --case)";
}

std::string duration(double seconds) {
  const long minutes = std::lround(std::ceil(seconds / 60));
  return minutes < 60 ? fmt::format("{} min", minutes) : fmt::format("{} h {} min", minutes / 60, minutes % 60);
}

int show_estimates(const run::Plan& plan) {
  const std::vector<run::Estimate> estimates = run::estimate(plan);
  for (const run::Estimate& each : estimates) {
    say(fmt::format("{}: {} cases, {} sheets, {:.2f} m of paper, {} bytes, {} operator steps, about {}", each.station,
                    each.cases, each.sheets, each.paper_metres, each.bytes, each.operator_steps,
                    duration(each.seconds)));
    for (const auto& [reason, count] : each.skipped) say(fmt::format("    {} not printed: {}", count, reason));
  }
  double longest = 0;
  for (const std::vector<std::size_t>& group : run::groups_taking_turns(plan.stations)) {
    double seconds = 0;
    for (const std::size_t index : group) seconds += estimates[index].seconds;
    longest = std::max(longest, seconds);
  }
  say(fmt::format("about {} in all; no device was opened", duration(longest)));
  return all_well;
}

int judge_anew(const JudgeOptions& options) {
  const std::optional<Model> model = options.model.empty() ? std::nullopt : std::optional(load_model(options.model));
  const reports::RunRecord record =
      run::judge_again(options.request.folder, options.out, model,
                       [](const reports::CaseRecord& before, const reports::CaseRecord& now) {
                         if (before.verdict != now.verdict)
                           show_case(fmt::format("{} becomes ", name_of(before.verdict)), now, true);
                       });
  say(record.notes.back());
  return show_outcome(record, options.out);
}

}  // namespace

int run_suites(const RunOptions& options) {
  if (options.rig.empty() && options.model.empty())
    throw InputError("run needs --rig for a rig, or --model for a virtual printer");
  if (options.plan.out.empty() && !options.dry_run) throw InputError("--out is required");
  std::vector<run::Station> stations = options.rig.empty()
                                           ? std::vector{run::virtual_station(options.model, options.faults)}
                                           : run::load_rig(options.rig, options.station);
  for (run::Station& station : stations) station.allowed.merge(suite::permissions_named(options.allow));
  std::vector<std::string> command{"dotproof", "run", options.rig.empty() ? "--model" : "--rig",
                                   options.rig.empty() ? options.model : options.rig.string()};
  for (const std::string& fault : options.faults) command.insert(command.end(), {"--fault", fault});
  if (!options.allow.empty()) command.insert(command.end(), {"--allow", join(options.allow, ",")});
  run::Plan plan = plan_for(options.plan, std::move(stations), std::move(command));
  if (!options.rig.empty()) plan.inputs["rig.yaml"] = read_file(options.rig);
  plan.shares = options.shares;
  plan.surroundings = surroundings(options.unattended);
  if (options.dry_run) return show_estimates(plan);
  const run::Progress progress = show_progress(plan, plan.stations.size() > 1);
  rig::catch_interruption();
  return show_outcome(run::conduct(plan, progress), plan.folder);
}

int judge(const JudgeOptions& options) {
  if (options.again) return judge_anew(options);
  const run::JudgeRequest& request = options.request;
  const run::JudgeResult result =
      run::judge_late_paper(request, [](const reports::CaseRecord& record) { show_case("", record, true); });
  for (const std::string& note : result.notes) say(note);
  for (const reports::CaseRecord& record : result.run.cases) {
    for (const reports::SheetRecord& sheet : record.sheets) {
      if (!record.awaits_paper || sheet.verdict != reports::Verdict::inconclusive) continue;
      const bool is_missing = sheet.capture_image.empty();
      say(fmt::format("{}: {}: {}, sheet {} of {}{}", is_missing ? "missing" : "scan again", record.station, record.id,
                      sheet.number, record.sheets.size(), is_missing ? hint_for(sheet) : ": " + sheet.reason));
    }
  }
  return show_outcome(result.run, request.folder);
}

}  // namespace dotproof::cli
