#include "harness/cli/planning.hpp"

#include <fmt/core.h>

#include "harness/cli/console.hpp"
#include "harness/run/archive/digest.hpp"
#include "harness/run/waiver_file.hpp"
#include "harness/suite/suite.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/named_file.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reports/record/waivers.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

constexpr std::size_t findings_of_a_case = 2;

/// Under the folder that they have in common, so that the suites can be run from their copies.
void add_suite_files(const suite::SuiteFiles& files, run::Plan& plan) {
  const auto whole = [](const std::filesystem::path& path) {
    return std::filesystem::absolute(path).lexically_normal();
  };
  std::filesystem::path root = whole(files.begin()->first).parent_path();
  for (const auto& file : files) {
    while (*whole(file.first).lexically_relative(root).begin() == "..") root = root.parent_path();
  }
  std::string digests;
  for (const auto& [path, bytes] : files) {
    plan.inputs[("suites" / whole(path).lexically_relative(root)).string()] = bytes;
    digests += run::sha256(bytes);
  }
  plan.selection.digest = run::sha256(digests);
}

std::vector<std::string> ids_of(const std::vector<suite::Case>& cases) {
  std::vector<std::string> ids;
  ids.reserve(cases.size());
  for (const suite::Case& each : cases) ids.push_back(each.id);
  return ids;
}

void keep_named_cases(const std::vector<std::string>& written, std::vector<suite::Case>& cases) {
  const std::vector<std::string> patterns = require_cases(written, ids_of(cases));
  std::erase_if(cases, [&patterns](const suite::Case& each) {
    return std::ranges::none_of(patterns,
                                [&each](const std::string& pattern) { return reports::matches(pattern, each.id); });
  });
}

void read_shard(const std::string& text, reports::Selection& selection) {
  const std::vector<std::string_view> parts = split(text, '/');
  selection.shard = parse_integer(parts.front()).value_or(0);
  selection.shards = parts.size() == 2 ? parse_integer(parts.back()).value_or(0) : 0;
  if (selection.shard < 1 || selection.shard > selection.shards)
    throw InputError(fmt::format("--shard: \"{}\" is not I/N, with I from 1 to N", printable(text)));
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

std::vector<std::string> require_cases(const std::vector<std::string>& patterns, const std::vector<std::string>& ids) {
  std::vector<std::string> all;
  for (const std::string& pattern : patterns) {
    const std::vector<std::string> fitting = run::fitting_patterns(pattern, ids);
    all.insert(all.end(), fitting.begin(), fitting.end());
    if (!fitting.empty()) continue;
    const std::string hint = suggestion(pattern, ids);
    throw InputError(
        fmt::format("--case: there is no case \"{}\"{}", shown(pattern), hint.starts_with(" (known") ? "" : hint));
  }
  return all;
}

std::vector<reports::Waiver> load_waivers(const std::filesystem::path& file, const run::WaiverScope& scope) {
  std::vector<reports::Waiver> waivers = run::parse_waivers(read_file_within(file, Yaml::max_megabytes), file.string(),
                                                            run::start_record().started.substr(0, 10));
  for (const std::string& warning : run::fit_waivers(waivers, scope)) complain(warning);
  return waivers;
}

run::Plan plan_for(const PlanOptions& options, std::vector<run::Station> stations, std::vector<std::string> command) {
  run::Plan plan{std::move(stations), {}, !options.suites.empty(), options.out, options.resume};
  if (!options.shard.empty()) read_shard(options.shard, plan.selection);
  suite::SuiteFiles files;
  plan.cases = options.suites.empty() ? suite::built_in_suites(&files) : suite::load_suites(options.suites, &files);
  add_suite_files(files, plan);
  for (const std::filesystem::path& path : options.suites)
    command.push_back(plan.selection.suites.emplace_back(path.string()));
  if (!options.waivers.empty()) {
    run::WaiverScope scope{{}, ids_of(plan.cases), true};
    for (const run::Station& station : plan.stations) scope.models.push_back(station.model.name);
    plan.waivers = load_waivers(options.waivers, scope);
    plan.inputs["waivers.yaml"] = read_file(options.waivers);
  }
  if (!options.tags.empty()) plan.cases = suite::with_tags(std::move(plan.cases), options.tags);
  if (!options.cases.empty()) keep_named_cases(options.cases, plan.cases);
  for (const std::string& tag : options.tags) plan.selection.filters.push_back("--tag " + tag);
  for (const std::string& id : options.cases) plan.selection.filters.push_back("--case " + id);
  require_something_to_run(plan);
  plan.rerun = std::move(command);
  plan.policy = {options.retries, options.failure_retries};
  if (options.paper_metres > 0) plan.policy.paper_metres = options.paper_metres;
  plan.report.single_file = options.single_file;
  return plan;
}

void show_case(const std::string& lead, const reports::CaseRecord& record, bool names_station) {
  const std::string attempts =
      record.attempts.empty()
          ? ""
          : fmt::format(" ({}{} attempts)", record.is_flaky() ? "flaky, " : "", record.attempts.size() + 1);
  say(fmt::format("{}{:<12} {}{}{}", lead, name_of(record.verdict), names_station ? record.station + ": " : "",
                  record.id, attempts));
  show_findings(record.findings, findings_of_a_case);
  if (!record.reason.empty()) say("    " + record.reason);
}

run::Progress show_progress(run::Plan& plan, bool names_stations) {
  plan.surroundings.watch = show_activity;
  return [names_stations](const reports::Tally& tally, const reports::CaseRecord& record) {
    const std::string total = std::to_string(tally.planned);
    count_for_station(record.station, record.verdict);
    show_case(fmt::format("[{:>{}}/{}] ", tally.cases(), total.size(), total), record, names_stations);
  };
}

int show_outcome(const run::Ending& ending, const std::filesystem::path& folder) {
  end_activities();
  for (const reports::Waiver& waiver : ending.header.waivers) {
    if (const std::string warning = warning_about(waiver); !warning.empty()) complain(warning);
  }
  for (const reports::StationRecord& station : ending.header.stations) {
    if (!station.set_aside.empty()) say(fmt::format("{} was set aside: {}", station.name, station.set_aside));
  }
  if (ending.undecided > 0) {
    complain(fmt::format("{}{} undecided. The same command with --resume carries on.",
                         rig::interrupted() ? "Interrupted. " : "",
                         ending.undecided == 1 ? "1 case is" : fmt::format("{} cases are", ending.undecided)));
  }
  const bool any_virtual = std::ranges::any_of(ending.header.stations, &reports::StationRecord::is_virtual);
  say(fmt::format("{}: {}{}", name_of(ending.tally.verdict()), ending.tally.text(),
                  any_virtual ? " (virtual printer)" : ""));
  if (const int waiting = ending.tally.awaiting_paper; waiting > 0) {
    say(fmt::format("{} for paper: dotproof judge {} IMAGE...",
                    waiting == 1 ? "1 case waits" : fmt::format("{} cases wait", waiting), folder.string()));
  }
  say("report: " + (folder / "report.html").string());
  return exit_status(ending.tally.verdict());
}

int show_outcome(const reports::RunRecord& run, const std::filesystem::path& folder) {
  return show_outcome(run::Ending{run, run.source().tally}, folder);
}

}  // namespace dotproof::cli
