#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "reference/escpos/commands.hpp"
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

std::vector<Prefix> spell_prefixes() {
  std::vector<Prefix> prefixes;
  for (const CommandEntry& entry : command_table()) {
    std::string bytes;
    for (const std::string_view word : split(entry.name, ' ')) bytes += control_code(word).value_or(word.front());
    prefixes.push_back({bytes, &entry});
  }
  return prefixes;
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

Match find_command(std::string_view bytes) {
  static const std::vector<Prefix> prefixes = spell_prefixes();
  Match match;
  for (const Prefix& prefix : prefixes) {
    if (bytes.starts_with(prefix.bytes)) return {prefix.entry, prefix.bytes.size(), false};
    match.needs_more = match.needs_more || prefix.bytes.starts_with(bytes);
  }
  return match;
}

Extent measure(std::string_view bytes) {
  const auto first = static_cast<unsigned char>(bytes.front());
  if (first >= 0x20) return {Kind::command, std::string(text_command), 1};
  const Match match = find_command(bytes);
  if (match.entry != nullptr) {
    const std::size_t length = match.prefix_length + match.entry->length(bytes.substr(match.prefix_length));
    return {length <= bytes.size() ? Kind::command : Kind::truncated, std::string(match.entry->name),
            std::min(length, bytes.size())};
  }
  if (match.needs_more) return {Kind::truncated, spelled(bytes), bytes.size()};
  // Epson's rule for undefined codes: ESC, FS and GS go with the byte after them, and other control codes alone.
  const bool introducer = first == 0x1b || first == 0x1c || first == 0x1d;
  return introducer ? Extent{Kind::unknown, spelled(bytes.substr(0, 2)), 2} : Extent{Kind::filler, "", 1};
}

}  // namespace dotproof::escpos
