#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "reference/model/model.hpp"
#include "reference/printout/element.hpp"
#include "reference/slcs/run_lengths.hpp"

namespace dotproof {

/// Four times the largest label of any model. A command is held until it is whole, so this bounds the memory for it.
inline constexpr std::size_t max_command_bytes = std::size_t{32} << 20U;

/// Where a command ends, as one language's framing rules see it.
struct Extent {
  enum class Kind {
    command,
    filler,        ///< Line ends and indentation.
    unknown,       ///< Not in the language's table.
    truncated,     ///< The job ended inside it.
    unterminated,  ///< Whole, but the job ended before its line end.
    oversized,     ///< Its header announces more than `max_command_bytes`.
    overlong,      ///< A line with no end in sight.
  };
  Kind kind = Kind::command;
  std::string name;
  std::size_t length = 0;
  std::string function{};
};

/// What a printer's state does to the framing of the next command.
struct Readiness {
  bool awaits_value = false;          ///< The next line is a value that SLCS's ? has asked for.
  std::size_t wide_glyph_bytes = 72;  ///< In the double-byte font that FS 2 would define a glyph of.
};

struct Command {
  Extent::Kind kind = Extent::Kind::command;
  Source source;
  std::string_view bytes;  ///< Valid until the splitter is given more.
};

/// Cuts a byte stream into commands. How the bytes are divided among the calls of push() makes no difference.
class Splitter {
 public:
  explicit Splitter(const Model& model) : dialect_(model.dialect), bel_is_pulse_(model.answer("esc-bel") == "pulse") {}

  void push(std::string_view bytes);
  /// The next whole command. With `at_end`, also what is left of an incomplete one.
  std::optional<Command> next(bool at_end = false, Readiness readiness = {});
  void drop_held_bytes();
  /// Drops the bytes that are held, and counts so many more as gone by.
  void skip(std::size_t count);
  [[nodiscard]] bool holds_bytes() const { return taken_ < pending_.size(); }

 private:
  Dialect dialect_;
  bool bel_is_pulse_;
  std::string pending_;
  std::size_t taken_ = 0;
  std::size_t offset_ = 0;
  slcs::Unpacked unpacked_;  // Of an LC that is not yet whole.
};

}  // namespace dotproof
