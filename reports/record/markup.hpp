#pragma once

#include <string>
#include <string_view>

namespace dotproof::reports {

/// UTF-8 in which control codes, and bytes that are no character, are spelled as \xNN.
std::string legible(std::string_view text);

/// That, as text for HTML or XML, also within quotes.
std::string escaped(std::string_view text);

/// That, as one field of a CSV file, which no spreadsheet takes for a formula.
std::string csv_field(std::string_view text);

/// A relative path as a URL.
std::string url_of(std::string_view path);

}  // namespace dotproof::reports
