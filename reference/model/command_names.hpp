#pragma once

#include <string>
#include <string_view>

#include "reference/model/model.hpp"

namespace dotproof {

class Yaml;

/// A command, and any words after it, as the manuals spell it: `bd` is `BD`, and `esc  a` is `ESC a`. A single letter
/// of ESC/POS keeps its case, as `ESC A` is another command.
std::string spelt_command(std::string_view written);

/// One command or a list of them, each so spelt. Throws InputError.
std::vector<std::string> read_commands(const Yaml& node);

/// The commands of a language, on any of its models.
std::vector<std::string> command_names(Language language);

}  // namespace dotproof
