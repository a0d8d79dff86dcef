#include <fmt/core.h>

#include <algorithm>

#include "reference/input/strings.hpp"
#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"

namespace dotproof::slcs {
namespace {

using Kind = Extent::Kind;

constexpr std::string_view line_ends = "\r\n";
constexpr std::size_t max_line_bytes = 16384;  // Twice the most that any symbol holds.
constexpr std::size_t shown_bytes = 16;

/// LD: its name, then x, y, bytes a row and rows, as two bytes each.
Extent measure_raster(std::string_view bytes, const std::string& name) {
  const std::size_t header = name.size() + 8;
  if (bytes.size() >= header) {
    const auto word = [&](std::size_t at) { return static_cast<std::size_t>(word_at(bytes, name.size() + at)); };
    const std::size_t length = header + word(4) * word(6);
    if (bytes.size() >= length) return {Kind::command, name, length};
  }
  return {Kind::truncated, name, bytes.size()};
}

/// Where to start looking for the line end: after the quote that closes the data.
std::size_t after_quotes(std::string_view bytes) {
  const std::size_t opening = bytes.find('\'');
  if (opening >= bytes.find_first_of(line_ends)) return 0;
  for (std::size_t i = opening + 1; i < bytes.size(); ++i) {
    if (bytes[i] == '\'') return i;
    if (bytes[i] == '\\') ++i;
  }
  return std::string_view::npos;
}

}  // namespace

Extent measure(std::string_view bytes) {
  if (std::string_view("\r\n \t").find(bytes.front()) != std::string_view::npos) return {Kind::filler, "", 1};
  const CommandEntry* entry = find_command(bytes);
  const Framing framing = entry == nullptr ? Framing::line : entry->framing;
  if (framing == Framing::bare) return {Kind::command, std::string(entry->name), entry->name.size()};
  if (framing == Framing::raster) return measure_raster(bytes, std::string(entry->name));

  bytes = bytes.substr(0, max_line_bytes);
  const std::size_t from = framing == Framing::open_quote ? after_quotes(bytes) : 0;
  const std::size_t length = std::min(bytes.find_first_of(line_ends, from), bytes.size());
  const bool waiting = length == bytes.size() && length < max_line_bytes;
  if (entry == nullptr) {
    return {waiting ? Kind::truncated : Kind::unknown,
            fmt::format("\"{}\"", printable(bytes.substr(0, length), shown_bytes)), length};
  }
  const Kind unfinished = from == std::string_view::npos ? Kind::truncated : Kind::unterminated;
  return {waiting ? unfinished : Kind::command, std::string(entry->name), length};
}

}  // namespace dotproof::slcs
