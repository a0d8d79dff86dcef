#include "harness/cli/syntax.hpp"

#include <CLI/App.hpp>
#include <algorithm>

#include "reference/input/strings.hpp"

namespace dotproof::cli {
namespace {

std::vector<std::string> sorted_names(const std::set<CLI::Option*>& options) {
  std::vector<std::string> names(options.size());
  std::ranges::transform(options, names.begin(), [](const CLI::Option* option) { return option->get_name(); });
  std::ranges::sort(names);
  return names;
}

std::string_view between(std::string_view text, char opening, char closing) {
  const std::size_t start = text.find(opening);
  if (start == std::string_view::npos) return {};
  return text.substr(start + 1, text.find(closing, start) - start - 1);
}

ParameterSyntax parameter_syntax(const CLI::Option& option) {
  // CLI11 tells of an option's checks only after its type's name: "LIST:{flash,delete}" or "N:INT in [0 - 100]".
  const std::string type = option.get_items_expected_max() == 0 ? "" : option.get_type_name();
  ParameterSyntax parameter{.name = option.get_name(),
                            .type = type.substr(0, type.find(':')),
                            .help = option.get_description(),
                            .is_required = option.get_required(),
                            .takes_several = option.get_allow_extra_args() && option.get_expected_max() > 1,
                            .default_value = option.get_default_str(),
                            .range = std::string(between(type, '[', ']')),
                            .needs = sorted_names(option.get_needs()),
                            .excludes = sorted_names(option.get_excludes())};
  if (const std::size_t dash = parameter.range.find(" - "); dash != std::string::npos)
    parameter.range.replace(dash + 1, 1, "to");
  if (const std::string_view choices = between(type, '{', '}'); !choices.empty()) {
    for (const std::string_view choice : split(choices, ',')) parameter.choices.emplace_back(choice);
  }
  return parameter;
}

}  // namespace

CommandSyntax syntax_of(const CLI::App& command) {
  CommandSyntax syntax{command.get_name(), command.get_description()};
  for (const CLI::Option* option : command.get_options())
    (option->get_positional() ? syntax.arguments : syntax.options).push_back(parameter_syntax(*option));
  for (const CLI::App* part : command.get_subcommands({})) syntax.commands.push_back(syntax_of(*part));
  return syntax;
}

}  // namespace dotproof::cli
