#pragma once

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// Whether `text` is `pattern`, in which * stands for any text.
bool matches(std::string_view pattern, std::string_view text);

/// Below 0 if `version` comes before `bound`, and 0 if it begins with it: 1.2.7 is within 1.2. Numbers count as
/// numbers, and letters before the first of them do not count.
int compare_versions(std::string_view version, std::string_view bound);

/// Makes a failed case waived if the run's waivers cover all of its findings, and a waived one fail if they do not.
void apply_waivers(const RunHeader& run, CaseRecord& record);

/// The run's waivers, each with its state. One that is marked as expired stays so.
std::vector<Waiver> review_waivers(const RunSource& run);

/// "waivers.yaml:4:5: the waiver expired on 2026-01-31"; empty for one that needs no attention.
std::string warning_about(const Waiver& waiver);

/// "1.00 to 1.04", or "any".
std::string firmware_range(const Waiver& waiver);

}  // namespace dotproof::reports
