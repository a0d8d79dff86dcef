#pragma once

#include <string>
#include <string_view>

#include "reference/slcs/commands.hpp"

namespace dotproof::slcs {

/// A command of text, without what an editor or a person has added to it.
struct EditedLine {
  std::string bytes;
  std::size_t length = 0;  ///< As it was written, without its line end.
  bool had_curly_quotes = false;
  bool had_remark = false;
  bool has_double_quotes = false;  ///< In place of single ones. They stay, as they may be meant.
};

/// The command at the start of `bytes`, which is of `Framing::line` or `Framing::open_quote`.
EditedLine read_edited_line(std::string_view bytes, Framing framing);

}  // namespace dotproof::slcs
