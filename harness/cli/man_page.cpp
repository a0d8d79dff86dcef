#include <fmt/core.h>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/syntax.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::cli {
namespace {

/// Roff would turn hyphens and quotes into typographic ones, which a shell does not take when they are pasted.
std::string roff(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    switch (letter) {
      case '\\':
        escaped += "\\e";
        break;
      case '-':
        escaped += "\\-";
        break;
      case '"':
        escaped += "\\(dq";
        break;
      case '\'':
        escaped += "\\(aq";
        break;
      default:
        escaped += letter;
    }
  }
  return escaped;
}

std::string roff_usage(const ParameterSyntax& parameter) {
  const char* const more = parameter.takes_several ? "..." : "";
  if (!parameter.name.starts_with('-')) return fmt::format("\\fI{}\\fR{}", parameter.name, more);
  if (parameter.type.empty()) return fmt::format("\\fB{}\\fR", roff(parameter.name));
  return fmt::format(R"(\fB{}\fR\ \fI{}\fR{})", roff(parameter.name), parameter.type, more);
}

void print_parameter(const ParameterSyntax& parameter) {
  const auto sentence = [](std::string_view lead, const std::string& text) {
    if (!text.empty()) say(fmt::format("\\&{}{}.", lead, roff(text)));
  };
  say(".TP");
  say(roff_usage(parameter));
  sentence("", parameter.help);
  sentence("Choose from ", join(parameter.choices));
  sentence("From ", parameter.range);
  sentence("The default is ", parameter.default_value);
  sentence("Needs ", join(parameter.needs));
  sentence("Not with ", join(parameter.excludes));
}

void print_command(const CommandSyntax& command, const std::string& parents) {
  const std::string name = parents + command.name;
  // Every command has --help, which the page says once.
  std::vector<ParameterSyntax> options = command.options;
  std::erase_if(options, [](const ParameterSyntax& option) { return option.name == "--help"; });

  std::string usage =
      fmt::format("\\fBdotproof {}\\fR{}", roff(name), command.commands.empty() ? "" : " \\fICOMMAND\\fR");
  for (const ParameterSyntax& argument : command.arguments)
    usage += argument.is_required ? " " + roff_usage(argument) : " [" + roff_usage(argument) + "]";
  bool has_optional = false;
  for (const ParameterSyntax& option : options) {
    if (option.is_required) usage += " " + roff_usage(option);
    has_optional = has_optional || !option.is_required;
  }
  say(".SS " + roff(name));
  say(has_optional ? usage + " [\\fIOPTION\\fR...]" : usage);
  say(".PP");
  say(roff(command.help) + ".");
  for (const ParameterSyntax& argument : command.arguments) print_parameter(argument);
  for (const ParameterSyntax& option : options) print_parameter(option);
  for (const CommandSyntax& part : command.commands) print_command(part, name + " ");
}

}  // namespace

int print_roff(const CommandSyntax& program) {
  for (const CommandSyntax& command : program.commands) print_command(command, "");
  return all_well;
}

}  // namespace dotproof::cli
