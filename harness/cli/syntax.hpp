#pragma once

#include <string>
#include <vector>

namespace CLI {
class App;
}

// The man page and the shells' completion are made from the parser's own definitions, so that they cannot drift.
namespace dotproof::cli {

/// An option, such as "--out", or an argument, such as "JOB".
struct ParameterSyntax {
  std::string name;
  std::string type;  ///< Of its value, such as "DIR". Empty for a flag.
  std::string help;
  bool is_required = false;
  bool takes_several = false;  ///< Values in a row.
  std::string default_value{};
  std::string range{};  ///< As "0 to 100".
  std::vector<std::string> choices{};
  std::vector<std::string> needs{};
  std::vector<std::string> excludes{};
};

struct CommandSyntax {
  std::string name;
  std::string help;
  std::vector<ParameterSyntax> arguments{};
  std::vector<ParameterSyntax> options{};
  std::vector<CommandSyntax> commands{};
};

CommandSyntax syntax_of(const CLI::App& command);

/// Prints the section COMMANDS of the man page, for dotproof.1.in.
int print_roff(const CommandSyntax& program);

/// Prints what the last of `words` may become, for the scripts in completion/. The words are those after the
/// program's name. The first line is "files", "folders" or "words"; then come the words, each with a tab and its help.
int complete(const CommandSyntax& program, std::vector<std::string> words);

}  // namespace dotproof::cli
