#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reference/interpreter/splitter.hpp"

namespace dotproof::escpos {

class Parameters;
class Printer;

using Handler = void(Printer&, Parameters&);

/// How many bytes follow a command's prefix, judged by those of them that have arrived. While it cannot tell, it
/// asks for more than there are.
using LengthRule = std::size_t(std::string_view);

/// Which member of a family a whole command is, from the bytes after its prefix.
struct Function {
  std::string name;
  std::size_t header = 0;  ///< The bytes before the function's own parameters.
};
using FunctionRule = Function(std::string_view);

struct CommandEntry {
  std::string_view name;  ///< As the manual spells it, which also gives the bytes of its prefix.
  LengthRule* length;
  Handler* handler = nullptr;  ///< Without one, or a function that has one, the command is on no model.
  FunctionRule* function = nullptr;
};

struct FunctionEntry {
  std::string_view name;  ///< The family's, and then the function's.
  Handler* handler;
};

/// The name of a printable byte, which is a command of its own to the splitter.
inline constexpr std::string_view text_command = "text";

std::span<const CommandEntry> command_table(Dialect dialect);
std::span<const FunctionEntry> function_table(Dialect dialect);

/// The names of the commands and functions that a model has.
std::vector<std::string> commands_of(const Model& model);

struct Match {
  const CommandEntry* entry = nullptr;
  std::size_t prefix_length = 0;
  bool needs_more = false;  ///< The bytes so far begin a prefix.
  bool is_foreign = false;  ///< It is one of Epson's, and not in the dialect.
};
Match find_command(std::string_view bytes, Dialect dialect);

/// All that the length of a command depends on, besides its bytes.
struct Framing {
  Dialect dialect = Dialect::epson;
  bool bel_is_pulse = false;
  std::size_t wide_glyph_bytes = 0;
};

/// The first command in `bytes`, which are not empty.
Extent measure(std::string_view bytes, const Framing& framing);

/// The byte for a name of the ASCII control table, or "SP" or "DEL".
std::optional<char> control_code(std::string_view name);

}  // namespace dotproof::escpos
