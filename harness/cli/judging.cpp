#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/run/runner.hpp"
#include "reference/input/error.hpp"
#include "reports/record/json.hpp"

namespace dotproof::cli {
namespace {

constexpr std::size_t findings_of_a_check = 20;
constexpr std::size_t findings_of_a_case = 2;

void show_sheet(const reports::CaseRecord& record, const reports::SheetRecord& sheet,
                const std::filesystem::path& capture) {
  say(fmt::format("{}: {}{}{}", capture.string(), name_of(sheet.verdict), sheet.reason.empty() ? "" : ": ",
                  sheet.reason));
  std::vector<reports::Finding> findings = record.findings;
  std::erase_if(findings, [&sheet](const reports::Finding& finding) { return finding.sheet != sheet.number; });
  show_findings(findings, findings_of_a_check);
  for (const reports::Reading& symbol : sheet.symbols)
    say(fmt::format("    decoded {}: {}", symbol.symbology, symbol.data));
  if (sheet.verdict == reports::Verdict::fail || sheet.verdict == reports::Verdict::inconclusive) return;
  say(fmt::format("    at {:.1f} pixels a dot it could have shown {}", sheet.pixels_per_dot, sheet.sensitivity));
  for (const std::string& what : sheet.unverified) say("    not verified: " + what);
  for (const std::string& what : sheet.observations) say("    open: " + what);
}

void show_progress(const reports::RunRecord& run, const reports::CaseRecord& record) {
  const std::string total = std::to_string(run.planned_cases);
  const std::string station = run.stations.size() > 1 ? record.station + ": " : "";
  say(fmt::format("[{:>{}}/{}] {:<12} {}{}", run.cases.size(), total.size(), total, name_of(record.verdict), station,
                  record.id));
  show_findings(record.findings, findings_of_a_case);
  if (!record.reason.empty()) say("    " + record.reason);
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

int check(const run::CheckRequest& request, bool as_json) {
  const run::CheckResult result = run::check(request);
  const reports::CaseRecord& record = result.record;
  show_diagnostics(request.expected.string(), result.diagnostics);
  if (as_json) {
    std::cout << reports::check_to_json(record);
    return exit_status(record.verdict);
  }
  for (std::size_t i = 0; i < record.sheets.size(); ++i) show_sheet(record, record.sheets[i], request.captures[i]);
  if (record.sheets.size() > 1 || record.verdict != record.sheets.front().verdict) {
    say(fmt::format("verdict: {}{}{}", name_of(record.verdict), record.reason.empty() ? "" : ": ", record.reason));
  }
  if (!request.folder.empty()) say("report: " + (request.folder / "report.html").string());
  return exit_status(record.verdict);
}

int run_suites(const RunOptions& options) {
  if (options.rig.empty() && options.model.empty())
    throw InputError("run needs --rig for a rig, or --model for a virtual printer");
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
  const reports::RunRecord record = run::execute(plan, show_progress);
  const bool any_virtual = std::ranges::any_of(record.stations, &reports::StationRecord::is_virtual);
  say(fmt::format("{}: {}{}", name_of(record.verdict()), record.tally(), any_virtual ? " (virtual printer)" : ""));
  say("report: " + (options.out / "report.html").string());
  return exit_status(record.verdict());
}

}  // namespace dotproof::cli
