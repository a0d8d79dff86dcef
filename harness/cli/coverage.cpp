#include "harness/run/coverage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/mutation/report.hpp"
#include "harness/suite/suite.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

std::string some_of(std::vector<std::string> cases) {
  constexpr std::size_t most = 3;
  if (cases.size() <= most) return join(cases);
  const std::size_t others = cases.size() - most;
  cases.resize(most);
  return fmt::format("{} and {} more", join(cases), others);
}

void show(const run::ParameterCoverage& parameter) {
  std::vector<std::string> cases;
  std::vector<std::string> tried;
  for (const std::string& value : parameter.wanted) {
    if (parameter.cases.contains(value)) tried.push_back(value);
  }
  for (const auto& [value, ids] : parameter.cases) {
    for (const std::string& id : ids) note_once(cases, id);
  }
  if (!cases.empty())
    say(fmt::format("    {}{}{}: {}", parameter.name, tried.empty() ? "" : " = ", join(tried), some_of(cases)));
  if (!parameter.missing().empty()) say(fmt::format("    {}: MISSING {}", parameter.name, join(parameter.missing())));
}

void show(const run::CommandCoverage& command) {
  say(fmt::format("{}: {}", command.name, command.cases.empty() ? "MISSING" : some_of(command.cases)));
  for (const run::ParameterCoverage& parameter : command.parameters) show(parameter);
  for (const std::string& point : command.open) say("    open: " + point);
  for (const std::string& what : command.unverified) say("    unverified: " + what);
}

int show_mutants(const CoverageOptions& options, const std::vector<run::CommandCoverage>& commands,
                 const std::vector<suite::Case>& cases, const Model& model) {
  const std::vector<Mutation> mutants = mutation::list_mutants(commands, options.commands);
  const std::vector<mutation::Reason> reasons = mutation::built_in_reasons();
  const auto show_catch = [&](const mutation::Fate& fate) {
    const mutation::Entry entry = mutation::Entry::of(fate, reasons, model);
    if (!options.as_json && entry.status() == mutation::Status::caught) say(entry.line());
  };
  rig::catch_interruption();
  std::vector<mutation::Entry> entries;
  for (const mutation::Fate& fate : mutation::hunt(mutants, cases, model, show_catch))
    entries.push_back(mutation::Entry::of(fate, reasons, model));
  if (options.as_json) {
    std::cout << mutation::entries_to_json(entries, model);
  } else {
    for (const auto status : {mutation::Status::explained, mutation::Status::stale, mutation::Status::unexplained}) {
      for (const mutation::Entry& entry : entries) {
        if (entry.status() == status) say(entry.line());
      }
    }
    say(mutation::tally(entries, model));
  }
  return std::ranges::all_of(entries, &mutation::Entry::is_in_order) ? all_well : failed;
}

}  // namespace

int show_coverage(const CoverageOptions& options) {
  const Model model = load_model(options.model);
  const bool is_own = !options.suites.empty();
  const std::vector<suite::Case> cases = is_own ? suite::load_suites(options.suites) : suite::built_in_suites();
  const std::vector<run::CommandCoverage> commands =
      run::measure_coverage(cases, is_own ? suite::built_in_suites() : std::vector<suite::Case>(), model);
  if (options.mutate) return show_mutants(options, commands, cases, model);
  const auto complete = std::ranges::count_if(commands, &run::CommandCoverage::complete);
  const bool all = complete == std::ssize(commands);
  if (options.as_json) {
    std::cout << run::coverage_to_json(commands, model);
  } else {
    for (const run::CommandCoverage& command : commands) show(command);
    say(fmt::format("{}: {} of the {} commands of {} are covered in full", all ? "complete" : "incomplete", complete,
                    commands.size(), model.name));
  }
  return all ? all_well : failed;
}

}  // namespace dotproof::cli
