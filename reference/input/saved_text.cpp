#include "reference/input/saved_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "reference/input/error.hpp"
#include "reference/text/charset.hpp"

namespace dotproof {
namespace {

using namespace std::string_view_literals;

struct WideEncoding {
  std::string_view mark;
  std::size_t unit_bytes;
  bool low_byte_first;
};

// UTF-32 comes first, as its mark begins with that of UTF-16.
constexpr std::array wide_encodings{WideEncoding{"\xff\xfe\0\0"sv, 4, true}, WideEncoding{"\0\0\xfe\xff"sv, 4, false},
                                    WideEncoding{"\xff\xfe", 2, true}, WideEncoding{"\xfe\xff", 2, false}};

char32_t unit_at(std::string_view bytes, std::size_t at, const WideEncoding& encoding) {
  char32_t unit = 0;
  for (std::size_t i = 0; i < encoding.unit_bytes; ++i)
    unit = unit << 8U |
           static_cast<unsigned char>(bytes[at + (encoding.low_byte_first ? encoding.unit_bytes - 1 - i : i)]);
  return unit;
}

/// Without a mark, YAML tells the encoding by the first character, which is ASCII.
const WideEncoding* wide_encoding_of(std::string_view bytes) {
  for (const WideEncoding& encoding : wide_encodings) {
    if (bytes.size() < encoding.unit_bytes) continue;
    const char32_t first = unit_at(bytes, 0, encoding);
    if (bytes.starts_with(encoding.mark) || (first > 0 && first < 0x80)) return &encoding;
  }
  return nullptr;
}

[[noreturn]] void fail_after(std::string_view before, const std::string& file, std::string_view cause) {
  const std::size_t line_start = before.rfind('\n') + 1;
  throw InputError(
      fmt::format("{}:{}:{}: {}", file, std::ranges::count(before, '\n') + 1, before.size() - line_start + 1, cause));
}

std::string narrowed_to_utf8(std::string_view bytes, const WideEncoding& encoding, const std::string& file) {
  std::string text;
  std::size_t at = 0;
  const auto damaged = [&] {
    fail_after(text, file,
               fmt::format("the file is in UTF-{}, and is damaged here; save it as UTF-8", 8 * encoding.unit_bytes));
  };
  const auto next = [&] {
    if (at + encoding.unit_bytes > bytes.size()) damaged();
    at += encoding.unit_bytes;
    return unit_at(bytes, at - encoding.unit_bytes, encoding);
  };
  while (at < bytes.size()) {
    char32_t code = next();
    if (code >= 0xd800 && code <= 0xdfff) {
      const char32_t low = next();
      if (code > 0xdbff || low < 0xdc00 || low > 0xdfff) damaged();
      code = 0x10000 + ((code - 0xd800) << 10U) + (low - 0xdc00);
    }
    if (code > 0x10ffff) damaged();
    text += to_utf8(code);
  }
  return text;
}

bool is_beyond_ascii(char byte) {
  return static_cast<unsigned char>(byte) >= 0x80;
}

// Windows-1252 from 80 to 9F. From A0 on it is the start of Unicode.
constexpr std::u32string_view windows_signs = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

}  // namespace

std::string saved_text(std::string_view bytes, const std::string& file) {
  std::string narrow;
  if (const WideEncoding* encoding = wide_encoding_of(bytes)) bytes = narrow = narrowed_to_utf8(bytes, *encoding, file);
  constexpr std::string_view utf8_mark = "\xef\xbb\xbf";
  while (bytes.starts_with(utf8_mark)) bytes.remove_prefix(utf8_mark.size());
  // DOS ends a file with Ctrl-Z, and some transfers pad it.
  bytes = bytes.substr(0, bytes.find_last_not_of("\x1a\0"sv) + 1);
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    // yaml-cpp takes 04 for the end of the file, and would drop the rest.
    if (bytes[at] == '\0' || bytes[at] == '\x04')
      fail_after(text, file, fmt::format("the byte {:02x} cannot stand in a text file", static_cast<int>(bytes[at])));
    if (bytes[at] != '\r') {
      text += bytes[at];
      continue;
    }
    // A file that was converted twice has CR CR LF.
    at += bytes.substr(at).starts_with("\r\r\n") ? 2 : bytes.substr(at).starts_with("\r\n") ? 1 : 0;
    text += '\n';
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    text += to_utf8(code >= 0x80 && code < 0xa0 ? windows_signs[code - 0x80] : code);
  }
  return text;
}

bool looks_western(std::string_view bytes) {
  constexpr std::size_t longest_run = 3;
  // Unassigned or next to unused in Windows-1252, but the commonest bytes of Shift JIS and of the DOS pages.
  if (bytes.find_first_of("\x81\x82\x83\x86\x87\x88\x89\x8d\x8f\x90\x98\x9d") != std::string_view::npos) return false;
  const auto is_letter_at = [bytes](std::size_t at) {
    return at < bytes.size() && std::isalnum(static_cast<unsigned char>(bytes[at])) != 0;
  };
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const std::size_t start = at;
    while (at < bytes.size() && is_beyond_ascii(bytes[at])) ++at;
    const bool is_in_word = is_letter_at(at) || (start > 0 && is_letter_at(start - 1));
    if (at - start > (is_in_word ? longest_run : 1)) return false;
  }
  return true;
}

}  // namespace dotproof
