#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dotproof {

/// Lower-case hex, with `separator` between bytes.
std::string to_hex(std::string_view bytes, std::string_view separator = "");

/// Accepts either case and any white space between bytes.
std::optional<std::string> from_hex(std::string_view text);

/// Bytes for a message: ASCII as it is, the rest as \xNN, shortened with "..." beyond `limit` bytes.
std::string printable(std::string_view bytes, std::size_t limit = 200);

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");
/// Appends `note` unless it is there already.
void note_once(std::vector<std::string>& notes, const std::string& note);
bool all_digits(std::string_view text);

/// FNV-1a: the same on every machine, which std::hash is not.
std::uint64_t hashed(std::string_view bytes, std::uint64_t hash = 0xcbf29ce484222325U);

/// A decimal number with an optional sign, and nothing else.
std::optional<int> parse_integer(std::string_view text);

/// ` (did you mean "covers"?)` when one of `known` is close to `word`, otherwise ` (known: a, b)`.
std::string suggestion(std::string_view word, const std::vector<std::string>& known);

}  // namespace dotproof
