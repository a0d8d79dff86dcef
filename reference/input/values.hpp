#pragma once

#include <optional>
#include <string>
#include <string_view>

// Numbers, answers, bytes and days, in the ways that people write them.
namespace dotproof {

/// `2.5`, `2,5`, `1e3`, `0x1f`, `32_000`, `32 000` or `1,000,000`. Not `1,000`, which may be one or a thousand.
std::optional<double> parse_number(std::string_view text);
/// Likewise, and not `1.000` either.
std::optional<int> parse_whole_number(std::string_view text);
/// For a message: how to write a number that these two find ambiguous. Empty for any other text.
std::string number_advice(std::string_view text);

std::optional<bool> parse_yes_or_no(std::string_view text);

/// Hex as tools show it: `1b 40`, `1B-40`, `0x1b, 0x40`, `\x1b\x40` or `1Bh 40h`.
std::optional<std::string> parse_hex_bytes(std::string_view text);

/// A day in any usual form, as 2027-03-31. Throws InputError, also if it could be either of two days.
std::string parse_day(std::string_view text);

}  // namespace dotproof
