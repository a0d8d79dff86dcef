#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace dotproof {

std::string to_utf8(char32_t code);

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
