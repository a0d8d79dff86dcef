#include "reference/slcs/edited_line.hpp"

#include <algorithm>
#include <array>

#include "reference/input/strings.hpp"
#include "reference/slcs/arguments.hpp"

namespace dotproof::slcs {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

using Spellings = std::array<std::string_view, 5>;
// In UTF-8, with the low opening quote of German, and in Windows' code pages. Editors pick the wrong hand after a
// comma.
constexpr Spellings curly_quotes{"\xe2\x80\x98", "\xe2\x80\x99", "\xe2\x80\x9a", "\x91", "\x92"};
constexpr Spellings double_quotes{"\xe2\x80\x9c", "\xe2\x80\x9d", "\x93", "\x94", "\""};

std::size_t find_any(std::string_view text, const Spellings& spellings, std::size_t from = 0) {
  std::size_t first = nowhere;
  for (const std::string_view spelling : spellings) first = std::min(first, text.find(spelling, from));
  return first;
}

/// Only quotes in the encoding of the first: in UTF-8, the bytes of Windows' quotes are parts of other characters.
std::string straightened(std::string_view line) {
  const bool is_utf8 = line[find_any(line, curly_quotes)] == '\xe2';
  std::string straight;
  while (!line.empty()) {
    const auto* const quote = std::ranges::find_if(
        curly_quotes, [&](std::string_view each) { return (each.size() > 1) == is_utf8 && line.starts_with(each); });
    straight += quote == curly_quotes.end() ? line.front() : '\'';
    line.remove_prefix(quote == curly_quotes.end() ? 1 : quote->size());
  }
  return straight;
}

/// Where a remark starts. Data may hold slashes, and apostrophes that are not escaped.
std::size_t find_remark(std::string_view line) {
  const std::size_t opening = line.find('\'');
  if (line.find(remark) <= opening) return line.find(remark);
  for (std::size_t i = opening + 1; i < line.size(); ++i) {
    if (line[i] == '\\') {
      ++i;
    } else if (line[i] == '\'') {
      std::string_view rest = line.substr(i + 1);
      bool after_variable = false;
      while (take_field_name(rest)) after_variable = true;
      rest = trimmed(rest);
      if (rest.empty()) break;
      const auto next = static_cast<std::size_t>(rest.data() - line.data());
      // 'a'//b' is one text, and so is the start of 'a'//b'V00.
      if (rest.starts_with(remark) && (line[next - 1] == ' ' || line[next - 1] == '\t' || rest.find('\'') == nowhere))
        return next;
      if (after_variable && rest.starts_with('\'')) i = next;
    }
  }
  return nowhere;
}

std::string_view up_to_line_end(std::string_view bytes, std::size_t from) {
  return bytes.substr(0, bytes.find_first_of("\r\n", from));
}

}  // namespace

EditedLine read_edited_line(std::string_view bytes, Framing framing) {
  bytes = bytes.substr(0, max_line_bytes + 1);
  std::string_view line = up_to_line_end(bytes, 0);
  const std::size_t straight = line.find('\'');
  const std::size_t curly = find_any(line, curly_quotes);
  const std::size_t slashes = line.find(remark);
  EditedLine edited;
  edited.has_double_quotes = find_any(line, double_quotes) < std::min({straight, curly, slashes});
  if (!edited.has_double_quotes && curly < std::min(straight, slashes)) {
    edited.had_curly_quotes = true;
    const std::size_t closing = framing == Framing::open_quote ? find_any(bytes, curly_quotes, curly + 1) : nowhere;
    if (closing != nowhere && straight == nowhere) line = up_to_line_end(bytes, closing);
  } else if (framing == Framing::open_quote) {
    // Between straight quotes, the data of a symbol may be any bytes.
    line = bytes.substr(0, measure(bytes).length);
  } else if (straight < slashes && curly != nowhere && std::ranges::count(line, '\'') == 1) {
    const std::string closed = straightened(line);
    edited.had_curly_quotes = trimmed(std::string_view(closed).substr(0, find_remark(closed))).ends_with('\'');
  }
  edited.length = line.size();
  edited.bytes = edited.had_curly_quotes ? straightened(line) : std::string(line);
  if (const std::size_t at = find_remark(edited.bytes); at != nowhere) {
    edited.had_remark = true;
    edited.bytes.resize(edited.bytes.find_last_not_of(" \t", at - 1) + 1);
  }
  return edited;
}

}  // namespace dotproof::slcs
