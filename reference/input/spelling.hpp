#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Names as people type and paste them. All text is UTF-8.
namespace dotproof {

/// The length of the valid UTF-8 character at the front of `text`, or 0.
std::size_t character_length(std::string_view text);
bool is_utf8(std::string_view text);

/// Text for a message. Unlike printable(), it keeps the letters of every script.
std::string shown(std::string_view text);

/// The length of the white space character at the front of `text`, or 0. No-break and invisible spaces count.
std::size_t space_length(std::string_view text);
/// Without such spaces at either end.
std::string_view stripped(std::string_view text);
/// With ASCII for typographic dashes, quotes and spaces and for full-width forms, and single spaces between words.
std::string plain_typed(std::string_view text);
/// That, in lower case. Two names that a person would call the same are equal in this form.
std::string folded(std::string_view text);
std::string upper_case(std::string_view text);

/// Whether they differ at most in letter case and in what parts their words: `max_length`, `Max Length`, `maxLength`.
bool same_keyword(std::string_view one, std::string_view other);

/// The one of `known` that is `word`, or else the only one that `word` is another spelling of.
std::optional<std::size_t> find_name(std::string_view word, const std::vector<std::string>& known);
/// That name. Throws InputError, in which `what` says what it names.
std::string known_name(std::string_view what, std::string_view word, const std::vector<std::string>& known);

}  // namespace dotproof
