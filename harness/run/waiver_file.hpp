#pragma once

#include <string>
#include <string_view>

#include "reports/record/record.hpp"

namespace dotproof::run {

/// Those that ended before `today` (2026-12-21) are marked as expired. Throws InputError.
std::vector<reports::Waiver> parse_waivers(std::string_view text, const std::string& file, const std::string& today);

}  // namespace dotproof::run
