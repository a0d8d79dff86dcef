#pragma once

#include <string>
#include <string_view>

namespace dotproof::suite {

inline constexpr std::size_t max_job_megabytes = 64;

// Both throw InputError with the line of `text` and the cause. docs/suites.md describes the notations.

/// Each line with CR LF after it.
std::string slcs_bytes(std::string_view text);

/// Commands as their manual spells them: `ESC a 1 "Total" LF`. Quoted text beyond ASCII needs an encoding.
std::string escpos_bytes(std::string_view text, const std::string& encoding = "");

}  // namespace dotproof::suite
