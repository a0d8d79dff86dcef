#include "reference/input/yaml_layout.hpp"

#include <optional>

#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"

namespace dotproof {
namespace {

/// Moves the spaces at the front of `line` to `out`, as plain ones.
void take_spaces(std::string_view& line, std::string& out) {
  for (;; out += ' ') {
    const std::size_t length = line.starts_with(' ') ? 1 : line.starts_with("\xc2\xa0") ? 2 : 0;
    if (length == 0) return;
    line.remove_prefix(length);
  }
}

bool starts_with_mark(std::string_view line, char mark) {
  return line.starts_with(mark) && (line.size() == 1 || space_length(line.substr(1)) > 0);
}

/// Whether a value is the `|` or `>` that makes the lines below it one text.
bool opens_block(std::string_view value) {
  value = trimmed(value.substr(0, value.find(" #")));
  if (value.starts_with('&') || value.starts_with('!')) value.remove_prefix(value.rfind(' ') + 1);
  return (value.starts_with('|') || value.starts_with('>')) &&
         value.find_first_not_of("+-0123456789", 1) == std::string_view::npos;
}

/// Moves the dashes and the key at the front of `line` to `out`. Returns the size that `out` had before the last.
std::size_t take_structure(std::string_view& line, std::string& out) {
  std::size_t owner = out.size();
  while (starts_with_mark(line, '-')) {
    owner = out.size();
    out += '-';
    line.remove_prefix(1);
    take_spaces(line, out);
  }
  const std::size_t colon = line.find_first_of(":#\"'[{");
  if (colon == std::string_view::npos || !starts_with_mark(line.substr(colon), ':')) return owner;
  owner = out.size();
  out += line.substr(0, colon + 1);
  line.remove_prefix(colon + 1);
  take_spaces(line, out);
  return owner;
}

/// Follows a value in brackets from line to line, and counts its punctuation.
class Brackets {
 public:
  [[nodiscard]] std::size_t marks() const { return marks_; }

  /// `value` is a line without its dashes and its key, unless brackets are open.
  void read(std::string_view value) {
    if (depth_ == 0) {
      if (value.starts_with('&') || value.starts_with('!')) value = trimmed(value.substr(value.find(' ') + 1));
      if (!value.starts_with('[') && !value.starts_with('{')) return;
      marks_ = 0;
    }
    for (std::size_t at = 0; at < value.size(); ++at) {
      const char each = value[at];
      if (quote_ != 0) {
        if (quote_ == '"' && each == '\\') ++at;
        if (each == quote_) quote_ = 0;
      } else if (each == '#' && (at == 0 || value[at - 1] == ' ')) {
        return;
      } else if (each != ' ') {
        read_unquoted(each);
        if (depth_ == 0) return;
      }
    }
  }

 private:
  void read_unquoted(char each) {
    const bool is_mark = std::string_view("[{,:?&*!").find(each) != std::string_view::npos;
    if ((each == '"' || each == '\'') && !is_in_word_) quote_ = each;
    if (each == '[' || each == '{') ++depth_;
    if (each == ']' || each == '}') --depth_;
    if (is_mark || quote_ != 0) ++marks_;
    is_in_word_ = !is_mark && quote_ == 0;
  }

  std::size_t depth_ = 0;
  std::size_t marks_ = 0;
  char quote_ = 0;
  bool is_in_word_ = false;
};

}  // namespace

YamlLayout lay_out_yaml(std::string_view text, std::size_t most_marks) {
  YamlLayout layout;
  std::string& out = layout.text;
  out.reserve(text.size() + 1);
  std::optional<std::size_t> block_column;  // Lines that are indented further are a text, such as a job.
  Brackets brackets;
  for (int number = 1; !text.empty(); ++number) {
    std::string_view line = text.substr(0, text.find('\n'));
    const bool is_ended = line.size() < text.size();
    text.remove_prefix(line.size() + (is_ended ? 1 : 0));
    const std::size_t start = out.size();
    take_spaces(line, out);
    if (block_column && out.size() - start <= *block_column && !line.empty()) block_column.reset();
    if (!block_column && !trimmed(line).starts_with('#')) {
      if (line.starts_with('\t') && !trimmed(line).empty() && layout.tab_line == 0) {
        layout.tab_line = number;
        layout.tab_column = static_cast<int>(out.size() - start) + 1;
      }
      const std::size_t owner = take_structure(line, out) - start;
      if (opens_block(line)) block_column = owner;
      brackets.read(line);
      if (brackets.marks() > most_marks && layout.crowded_line == 0) layout.crowded_line = number;
    }
    out += line;
    if (is_ended) out += '\n';
  }
  return layout;
}

}  // namespace dotproof
