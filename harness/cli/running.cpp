#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/run/estimate.hpp"
#include "reference/input/error.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

constexpr std::size_t findings_of_a_case = 2;

void show_case(const std::string& lead, const reports::CaseRecord& record, bool name_station) {
  say(fmt::format("{}{:<12} {}{}", lead, name_of(record.verdict), name_station ? record.station + ": " : "",
                  record.id));
  show_findings(record.findings, findings_of_a_case);
  if (!record.reason.empty()) say("    " + record.reason);
}

void show_progress(const reports::RunRecord& run, const reports::CaseRecord& record) {
  const std::string total = std::to_string(run.planned_cases);
  show_case(fmt::format("[{:>{}}/{}] ", run.cases.size(), total.size(), total), record, run.stations.size() > 1);
}

int show_outcome(const reports::RunRecord& run, const std::filesystem::path& folder) {
  const bool any_virtual = std::ranges::any_of(run.stations, &reports::StationRecord::is_virtual);
  say(fmt::format("{}: {}{}", name_of(run.verdict()), run.tally(), any_virtual ? " (virtual printer)" : ""));
  if (const auto waiting = std::ranges::count(run.cases, true, &reports::CaseRecord::awaits_paper); waiting > 0) {
    say(fmt::format("{} for paper: dotproof judge {} IMAGE...",
                    waiting == 1 ? "1 case waits" : fmt::format("{} cases wait", waiting), folder.string()));
  }
  say("report: " + (folder / "report.html").string());
  return exit_status(run.verdict());
}

std::string hint_for(const reports::SheetRecord& missing) {
  const bool has_tag = std::ranges::count(missing.unverified, run::without_tag) == 0;
  return has_tag ? "" : " (it has no tag: scan it alone, and use --case)";
}

std::string duration(double seconds) {
  const long minutes = std::lround(std::ceil(seconds / 60));
  return minutes < 60 ? fmt::format("{} min", minutes) : fmt::format("{} h {} min", minutes / 60, minutes % 60);
}

int show_estimates(const run::Plan& plan) {
  double seconds = 0;
  for (const run::Estimate& each : run::estimate(plan)) {
    say(fmt::format("{}: {} cases, {} sheets, {:.2f} m of paper, {} bytes, {} operator steps, about {}", each.station,
                    each.cases, each.sheets, each.paper_metres, each.bytes, each.operator_steps,
                    duration(each.seconds)));
    for (const auto& [reason, count] : each.skipped) say(fmt::format("    {} not printed: {}", count, reason));
    seconds += each.seconds;
  }
  say(fmt::format("about {} in all; no device was opened", duration(seconds)));
  return all_well;
}

void require_something_to_run(const run::Plan& plan) {
  for (const run::Station& station : plan.stations) {
    if (std::ranges::count(plan.cases, station.model.language, &suite::Case::language) > 0) return;
  }
  const suite::Case& first = plan.cases.front();
  throw InputError(
      fmt::format("{}: the suites are in {}, which no station speaks", first.place, name_of(first.language)));
}

}  // namespace

int run_suites(const RunOptions& options) {
  if (options.rig.empty() && options.model.empty())
    throw InputError("run needs --rig for a rig, or --model for a virtual printer");
  if (options.out.empty() && !options.dry_run) throw InputError("--out is required");
  run::Plan plan;
  plan.stations = options.rig.empty() ? std::vector{run::virtual_station(options.model, options.faults)}
                                      : run::load_rig(options.rig);
  for (run::Station& station : plan.stations) station.allowed.merge(suite::permissions_named(options.allow));
  plan.cases = options.suites.empty() ? suite::built_in_suites() : suite::load_suites(options.suites);
  if (!options.tags.empty()) plan.cases = suite::with_tags(std::move(plan.cases), options.tags);
  plan.list_other_models = !options.suites.empty();
  plan.folder = options.out;
  plan.resume = options.resume;
  require_something_to_run(plan);
  plan.surroundings = surroundings(options.unattended);
  if (options.dry_run) return show_estimates(plan);
  rig::catch_interruption();
  const reports::RunRecord record = run::execute(plan, show_progress);
  if (!record.complete()) complain("Interrupted. The same command with --resume carries on.");
  return show_outcome(record, options.out);
}

int judge(const run::JudgeRequest& request) {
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
