#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/syntax.hpp"
#include "harness/suite/suite.hpp"
#include "rig/virtual/faults.hpp"

namespace dotproof::cli {
namespace {

/// Words, each with its help.
using Candidates = std::map<std::string, std::string>;

/// Where the words that are typed so far have led.
struct Cursor {
  const CommandSyntax* command;
  const ParameterSyntax* open_option = nullptr;  ///< It waits for its value.
  std::size_t arguments = 0;

  void pass(const std::string& word) {
    if (word.starts_with('-')) {
      const auto option = std::ranges::find(command->options, word, &ParameterSyntax::name);
      open_option = option == command->options.end() || option->type.empty() ? nullptr : &*option;
    } else if (open_option != nullptr) {
      if (!open_option->takes_several) open_option = nullptr;
    } else if (const auto part = std::ranges::find(command->commands, word, &CommandSyntax::name);
               part != command->commands.end()) {
      command = &*part;
    } else {
      ++arguments;
    }
  }

  /// The parameter that the next word is a value of, if any.
  [[nodiscard]] const ParameterSyntax* parameter() const {
    const std::vector<ParameterSyntax>& all = command->arguments;
    if (open_option != nullptr) return open_option;
    if (arguments < all.size()) return &all[arguments];
    return !all.empty() && all.back().takes_several ? &all.back() : nullptr;
  }
};

Candidates values_of(const ParameterSyntax& parameter, const std::string& typed) {
  Candidates values;
  const std::string listed = typed.substr(0, typed.rfind(',') + 1);
  for (const std::string& choice : parameter.choices) values[listed + choice];
  if (parameter.type == "MODEL") {
    for (const std::string& name : built_in_models()) {
      if (name.starts_with(typed)) values[name] = load_model(name).title;
    }
  } else if (parameter.type == "FAULT") {
    for (const rig::Fault& fault : rig::all_faults()) values[fault.name] = fault.description;
  } else if (parameter.type == "TAG") {
    for (const suite::Case& each : suite::built_in_suites()) {
      for (const std::string& tag : each.tags) values[tag];
    }
  }
  return values;
}

Candidates names_in(const CommandSyntax& command, const std::string& typed) {
  Candidates names;
  if (typed.starts_with('-') || command.commands.empty()) {
    for (const ParameterSyntax& option : command.options) names[option.name] = option.help;
  }
  for (const CommandSyntax& part : command.commands) names[part.name] = part.help;
  return names;
}

}  // namespace

int complete(const CommandSyntax& program, std::vector<std::string> words) {
  std::string typed;
  if (!words.empty()) {
    typed = words.back();
    words.pop_back();
  }
  if (const std::size_t equals = typed.find('='); typed.starts_with("--") && equals != std::string::npos) {
    words.push_back(typed.substr(0, equals));
    typed.erase(0, equals + 1);
  }
  Cursor cursor{&program};
  for (const std::string& word : words) cursor.pass(word);

  const ParameterSyntax* const parameter = typed.starts_with('-') ? nullptr : cursor.parameter();
  const Candidates candidates = parameter == nullptr ? names_in(*cursor.command, typed) : values_of(*parameter, typed);
  const std::string type = parameter == nullptr ? "" : parameter->type;
  const bool is_file = type == "FILE" || type == "PATH" || (type == "MODEL" && candidates.empty());
  say(is_file ? "files" : type == "DIR" ? "folders" : "words");
  // Not through say(), which would make the tab harmless.
  for (const auto& [word, help] : candidates) {
    if (word.starts_with(typed)) fmt::print("{}\t{}\n", word, help);
  }
  return all_well;
}

}  // namespace dotproof::cli
