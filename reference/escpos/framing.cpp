#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/lengths.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::escpos {
namespace {

using Kind = Extent::Kind;

constexpr std::array<std::string_view, 33> control_names{
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT",  "LF",  "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP"};

struct Prefix {
  std::string bytes;
  const CommandEntry* entry;
};

std::vector<Prefix> spell_prefixes(Dialect dialect) {
  std::vector<Prefix> prefixes;
  for (const CommandEntry& entry : command_table(dialect)) {
    std::string bytes;
    for (const std::string_view word : split(entry.name, ' ')) bytes += control_code(word).value_or(word.front());
    prefixes.push_back({bytes, &entry});
  }
  return prefixes;
}

bool is_introducer(unsigned char byte) {
  return byte == 0x1b || byte == 0x1c || byte == 0x1d;
}

Match find_among(std::string_view bytes, const std::vector<Prefix>& prefixes) {
  Match match;
  for (const Prefix& prefix : prefixes) {
    if (prefix.bytes.front() != bytes.front()) continue;
    if (bytes.starts_with(prefix.bytes)) return {prefix.entry, prefix.bytes.size(), false};
    match.needs_more = match.needs_more || prefix.bytes.starts_with(bytes);
  }
  return match;
}

std::size_t bytes_beyond_the_rule(std::string_view name, const Framing& framing) {
  if (name == "FS 2") return framing.wide_glyph_bytes;
  return name == "ESC BEL" && framing.dialect == Dialect::citizen && framing.bel_is_pulse ? 2 : 0;
}

std::string spelled(std::string_view bytes) {
  std::vector<std::string> words;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    if (code < control_names.size()) {
      words.emplace_back(control_names.at(code));
    } else {
      words.push_back(code < 0x7f ? std::string(1, byte) : fmt::format("0x{:02X}", code));
    }
  }
  return join(words, " ");
}

}  // namespace

std::optional<char> control_code(std::string_view name) {
  if (name == "DEL") return '\x7f';
  const auto* const found = std::ranges::find(control_names, name);
  if (found == control_names.end()) return std::nullopt;
  return static_cast<char>(found - control_names.begin());
}

Match find_command(std::string_view bytes, Dialect dialect) {
  static const std::vector<Prefix> epson = spell_prefixes(Dialect::epson);
  static const std::vector<Prefix> yj = spell_prefixes(Dialect::yj);
  static const std::vector<Prefix> citizen = spell_prefixes(Dialect::citizen);
  if (dialect == Dialect::epson) return find_among(bytes, epson);
  Match match = find_among(bytes, dialect == Dialect::yj ? yj : citizen);
  if (match.entry != nullptr || match.needs_more) return match;
  // A job that was written for an Epson is best skipped command by command.
  match = find_among(bytes, epson);
  match.is_foreign = true;
  return match;
}

Extent measure(std::string_view bytes, const Framing& framing) {
  const auto first = static_cast<unsigned char>(bytes.front());
  if (first >= 0x20) return {Kind::command, std::string(text_command), 1};
  const Match match = find_command(bytes, framing.dialect);
  if (const CommandEntry* entry = match.entry) {
    const std::string_view rest = bytes.substr(match.prefix_length);
    const std::size_t length = entry->length(rest) + bytes_beyond_the_rule(entry->name, framing);
    if (length > max_command_bytes) return {Kind::oversized, std::string(entry->name), bytes.size()};
    if (length > rest.size()) return {Kind::truncated, std::string(entry->name), bytes.size()};
    return {Kind::command, std::string(entry->name), match.prefix_length + length,
            entry->function == nullptr ? "" : entry->function(rest.substr(0, length)).name};
  }
  // Every family of this form announces its length, so one that no table has can still be skipped whole.
  if (bytes.size() > 2 && is_introducer(first) && bytes[1] == '(') {
    const std::size_t length = 3 + counted_16(bytes.substr(3));
    return {length <= bytes.size() ? Kind::unknown : Kind::truncated, spelled(bytes.substr(0, 3)),
            std::min(length, bytes.size())};
  }
  if (match.needs_more) return {Kind::truncated, spelled(bytes), bytes.size()};
  // Epson's rule for undefined codes: ESC, FS and GS go with the byte after them, and other control codes alone.
  return is_introducer(first) ? Extent{Kind::unknown, spelled(bytes.substr(0, 2)), 2} : Extent{Kind::filler, "", 1};
}

}  // namespace dotproof::escpos
