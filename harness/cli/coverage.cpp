#include "harness/run/coverage.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iostream>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/suite/suite.hpp"
#include "reference/input/strings.hpp"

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

}  // namespace

int show_coverage(const CoverageOptions& options) {
  const Model model = load_model(options.model);
  const std::vector<run::CommandCoverage> commands =
      options.suites.empty()
          ? run::measure_coverage(suite::built_in_suites(), {}, model)
          : run::measure_coverage(suite::load_suites(options.suites), suite::built_in_suites(), model);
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
