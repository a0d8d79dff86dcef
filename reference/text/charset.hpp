#pragma once

#include <array>
#include <string>

namespace dotproof {

std::string to_utf8(char32_t code);

/// The character for each byte. Control codes and unassigned bytes are `unknown_character`.
using CodePage = std::array<char32_t, 256>;

/// By its iconv name, such as "CP437". A name that iconv lacks gives ASCII alone.
const CodePage& code_page(const std::string& name);

}  // namespace dotproof
