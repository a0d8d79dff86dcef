#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace dotproof {

std::string to_utf8(char32_t code);

/// UTF-8 text in an encoding that iconv knows by this name. Throws InputError if it lacks either that or a character.
std::string encode_text(std::string_view utf8, const std::string& encoding);

/// The character for each byte. Control codes and unassigned bytes are `unknown_character`.
using CodePage = std::array<char32_t, 256>;

/// By its iconv name, such as "CP437". A name that iconv lacks gives ASCII alone. "CP865+CP1252" is the
/// European Combined page of SLCS.
const CodePage& code_page(const std::string& name);

struct Letter {
  char32_t code;
  bool is_wide = false;
};

/// With a `double_byte` encoding, by its iconv name, a byte from 80 up starts a wide character. Shift JIS also has
/// narrow ones there.
std::vector<Letter> decode_text(std::string_view bytes, const CodePage& page, const std::string& double_byte);

}  // namespace dotproof
