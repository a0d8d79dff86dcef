#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// results.json. Bytes that are not UTF-8 become U+FFFD.
void write_json(std::ostream& out, const RunSource& run);
std::string to_json(const RunRecord& run);

/// What `check --json` prints: a case without what only a run has.
std::string check_to_json(const CaseRecord& checked);

// These throw std::runtime_error with the cause.
/// Gives each case to `visit` as it is read, and keeps none.
RunHeader read_json(std::istream& in, const CaseVisitor& visit);
RunRecord run_from_json(std::string_view text);

}  // namespace dotproof::reports
