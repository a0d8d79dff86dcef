#include "reports/record/markup.hpp"

#include <fmt/core.h>

#include <array>
#include <bit>
#include <cctype>

namespace dotproof::reports {
namespace {

/// The length of the character at the start of `text`, or 0 if it is not UTF-8 or XML forbids it.
std::size_t character_length(std::string_view text) {
  const auto first = static_cast<unsigned char>(text.front());
  if (first < 0x80) return (first >= 0x20 && first != 0x7f) || first == '\n' || first == '\t' ? 1 : 0;
  const auto length = static_cast<std::size_t>(std::countl_one(first));
  if (length < 2 || length > 4 || length > text.size()) return 0;
  char32_t code = first & (0x7fU >> length);
  for (const char byte : text.substr(1, length - 1)) {
    if ((static_cast<unsigned char>(byte) & 0xc0U) != 0x80) return 0;
    code = (code << 6U) | (static_cast<unsigned char>(byte) & 0x3fU);
  }
  constexpr std::array<char32_t, 3> shortest{0x80, 0x800, 0x10000};
  const bool forbidden = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff || code > 0x10ffff;
  return code < shortest.at(length - 2) || forbidden ? 0 : length;
}

}  // namespace

std::string legible(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = character_length(text);
    if (length == 0) result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text.front()));
    result += text.substr(0, length);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return result;
}

std::string escaped(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  constexpr std::array<std::string_view, 5> entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string result;
  for (const char byte : legible(text)) {
    const std::size_t index = special.find(byte);
    result += index == std::string_view::npos ? std::string_view(&byte, 1) : entities.at(index);
  }
  return result;
}

std::string csv_field(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\n");
  const bool is_formula =
      first != std::string_view::npos && std::string_view("=+-@").find(text[first]) != std::string_view::npos;
  std::string field = is_formula ? "\"'" : "\"";
  for (const char byte : legible(text)) field.append(byte == '"' ? 2 : 1, byte);
  return field + '"';
}

std::string url_of(std::string_view path) {
  std::string url;
  for (const char byte : path) {
    const auto code = static_cast<unsigned char>(byte);
    // A slash at the start would lead to the root, and two to another host.
    const bool plain =
        std::isalnum(code) != 0 || byte == '-' || byte == '_' || byte == '.' || (byte == '/' && !url.empty());
    url += plain ? std::string(1, byte) : fmt::format("%{:02X}", code);
  }
  return url;
}

}  // namespace dotproof::reports
