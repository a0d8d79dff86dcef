#include "reference/input/spelling.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <clocale>
#include <cwctype>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "reference/text/charset.hpp"

namespace dotproof {
namespace {

constexpr std::size_t most_shown_bytes = 200;

/// `character` is one whole character.
char32_t code_of(std::string_view character) {
  const auto lead = static_cast<unsigned char>(character.front());
  char32_t code = character.size() == 1 ? lead : lead & (0x7fU >> character.size());
  for (const char byte : character.substr(1)) code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
  return code;
}

/// Soft hyphens, zero-width spaces and marks of direction come along when text is copied from a page.
bool is_invisible(char32_t code) {
  return code == 0xad || (code >= 0x200b && code <= 0x200f) || (code >= 0x202a && code <= 0x202e) || code == 0x2060 ||
         code == 0xfeff;
}

bool is_space(char32_t code) {
  return code == ' ' || (code >= '\t' && code <= '\r') || code == 0xa0 || (code >= 0x2000 && code <= 0x200a) ||
         code == 0x202f || code == 0x205f || code == 0x3000;
}

char32_t typed_form(char32_t code) {
  constexpr char32_t full_width_offset = 0xfee0;
  if ((code >= 0x2010 && code <= 0x2015) || code == 0x2212) return '-';
  if (code >= 0x2018 && code <= 0x201b) return '\'';
  if (code >= 0x201c && code <= 0x201f) return '"';
  return code >= 0xff01 && code <= 0xff5e ? code - full_width_offset : code;
}

char32_t small_letter(char32_t code) {
  if (code < 0x80) return static_cast<char32_t>(std::tolower(static_cast<int>(code)));
  if (code == U'ς') return U'σ';  // Both have the same capital.
  // Not the user's locale: a name must mean the same on every host.
  static auto* const unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode == nullptr ? code : towlower_l(code, unicode);
}

std::string retyped(std::string_view text, bool lowers) {
  std::string result;
  bool after_space = false;
  for (text = stripped(text); !text.empty();) {
    const std::size_t length = character_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    text.remove_prefix(character.size());
    const char32_t code = length == 0 ? 0 : typed_form(code_of(character));
    if (is_invisible(code)) continue;
    if (is_space(code)) {
      after_space = true;
      continue;
    }
    if (after_space) result += ' ';
    after_space = false;
    result += length == 0 ? std::string(character) : to_utf8(lowers ? small_letter(code) : code);
  }
  return result;
}

std::string keyword_form(std::string_view text) {
  std::string word = folded(text);
  // To YAML, curly quotes are part of the text.
  if (word.size() > 2 && word.front() == word.back() && (word.front() == '"' || word.front() == '\''))
    word = word.substr(1, word.size() - 2);
  std::erase_if(word, [](char letter) { return letter == ' ' || letter == '-' || letter == '_' || letter == '/'; });
  return word;
}

}  // namespace

std::size_t character_length(std::string_view text) {
  if (text.empty()) return 0;
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return 1;
  const std::size_t length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  const auto is_tail = [](char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80; };
  if (lead < 0xc2 || lead > 0xf4 || text.size() < length || !std::ranges::all_of(text.substr(1, length - 1), is_tail))
    return 0;
  const char32_t code = code_of(text.substr(0, length));
  const bool is_overlong = (length == 3 && code < 0x800) || (length == 4 && code < 0x10000);
  return is_overlong || (code >= 0xd800 && code <= 0xdfff) || code > 0x10ffff ? 0 : length;
}

bool is_utf8(std::string_view text) {
  while (const std::size_t length = character_length(text)) text.remove_prefix(length);
  return text.empty();
}

std::string shown(std::string_view text) {
  std::string result;
  while (!text.empty() && result.size() < most_shown_bytes) {
    const std::size_t length = character_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    const bool is_letter = length > 1 && code_of(character) > 0xa0 && space_length(character) == 0;
    result += is_letter ? std::string(character) : printable(character);
    text.remove_prefix(character.size());
  }
  return text.empty() ? result : result + "...";
}

std::size_t space_length(std::string_view text) {
  const std::size_t length = character_length(text);
  if (length == 0) return 0;
  const char32_t code = code_of(text.substr(0, length));
  return is_space(code) || is_invisible(code) ? length : 0;
}

std::string_view stripped(std::string_view text) {
  constexpr std::size_t longest_space = 3;
  while (const std::size_t length = space_length(text)) text.remove_prefix(length);
  for (std::size_t length = 1; length <= std::min(longest_space, text.size()); ++length) {
    if (space_length(text.substr(text.size() - length)) != length) continue;
    text.remove_suffix(length);
    length = 0;
  }
  return text;
}

std::string plain_typed(std::string_view text) {
  return retyped(text, false);
}

std::string folded(std::string_view text) {
  return retyped(text, true);
}

std::string upper_case(std::string_view text) {
  std::string upper(text);
  for (char& letter : upper) letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
  return upper;
}

bool same_keyword(std::string_view one, std::string_view other) {
  // Every key of a file is compared with many, and most differ in their first letter.
  const auto letter = [](std::string_view word) {
    return !word.empty() && std::isalpha(static_cast<unsigned char>(word[0])) != 0 ? std::tolower(word[0]) : 0;
  };
  if (letter(one) != 0 && letter(other) != 0 && letter(one) != letter(other)) return false;
  return one == other || keyword_form(one) == keyword_form(other);
}

std::optional<std::size_t> find_name(std::string_view word, const std::vector<std::string>& known) {
  if (const auto same = std::ranges::find(known, word); same != known.end()) return same - known.begin();
  for (const auto form : {plain_typed, folded, keyword_form}) {
    const std::string wanted = form(word);
    const auto fits = [&](const std::string& name) { return form(name) == wanted; };
    const auto first = std::ranges::find_if(known, fits);
    if (first == known.end()) continue;
    if (std::any_of(first + 1, known.end(), [&](const std::string& name) { return name != *first && fits(name); }))
      break;
    return first - known.begin();
  }
  return std::nullopt;
}

std::string known_name(std::string_view what, std::string_view word, const std::vector<std::string>& known) {
  if (const std::optional<std::size_t> index = find_name(word, known)) return known[*index];
  throw InputError(fmt::format("unknown {} \"{}\"{}", what, shown(word), suggestion(folded(word), known)));
}

}  // namespace dotproof
