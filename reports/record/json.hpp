#pragma once

#include <string>
#include <string_view>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// results.json. Bytes that are not UTF-8 become U+FFFD.
std::string to_json(const RunRecord& run);

/// What `check --json` prints: a case without what only a run has.
std::string check_to_json(const CaseRecord& checked);

/// Throws std::runtime_error with the cause.
RunRecord run_from_json(std::string_view text);

/// One case, as it stands in a run. Reading throws std::exception.
std::string to_json(const CaseRecord& record);
CaseRecord case_from_json(std::string_view text);

}  // namespace dotproof::reports
