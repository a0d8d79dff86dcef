#include "reference/model/command_names.hpp"

#include "reference/escpos/commands.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reference/slcs/commands.hpp"

namespace dotproof {

std::string spelt_command(std::string_view written) {
  const std::string typed = plain_typed(written);
  std::vector<std::string> words;
  bool is_in_name = true;
  for (const std::string_view word : split(typed, ' ')) {
    const std::string capitals = upper_case(word);
    is_in_name = is_in_name && escpos::control_code(capitals);
    words.push_back(is_in_name ? capitals : std::string(word));
  }
  for (const slcs::CommandEntry& entry : slcs::command_table()) {
    if (upper_case(entry.name) == upper_case(words.front())) words.front() = entry.name;
  }
  return join(words, " ");
}

std::vector<std::string> read_commands(const Yaml& node) {
  std::vector<std::string> commands = node.texts();
  for (std::string& command : commands) command = spelt_command(command);
  return commands;
}

std::vector<std::string> command_names(Language language) {
  std::vector<std::string> names;
  if (language == Language::slcs) {
    for (const slcs::CommandEntry& entry : slcs::command_table()) names.emplace_back(entry.name);
    return names;
  }
  // A model of CITIZEN mode extends one of EPSON mode, and the other way round.
  for (const Dialect dialect : {Dialect::epson, Dialect::yj, Dialect::citizen}) {
    for (const escpos::CommandEntry& entry : escpos::command_table(dialect)) names.emplace_back(entry.name);
  }
  return names;
}

}  // namespace dotproof
