#pragma once

#include <string>
#include <string_view>

#include "reports/record/record.hpp"

namespace dotproof::run {

/// Those that ended before `today` (2026-12-21) are marked as expired. Throws InputError.
std::vector<reports::Waiver> parse_waivers(std::string_view text, const std::string& file, const std::string& today);

/// What the waivers of a run may name.
struct WaiverScope {
  std::vector<std::string> models;  ///< Besides the built-in ones.
  std::vector<std::string> case_ids;
  bool has_whole_suites = false;  ///< No case of those suites is left out of `case_ids`.
};

/// Spells the waivers' models and cases as the run does. Returns a warning for each name that seems mistyped. That is
/// no error, as one file may serve several rigs.
std::vector<std::string> fit_waivers(std::vector<reports::Waiver>& waivers, const WaiverScope& scope);

/// A pattern of case ids, spelt so that it fits the ids that it was meant for: itself, or else in another letter case.
/// Empty if it fits none, or if letter case tells those ids apart.
std::vector<std::string> fitting_patterns(const std::string& pattern, const std::vector<std::string>& ids);

}  // namespace dotproof::run
