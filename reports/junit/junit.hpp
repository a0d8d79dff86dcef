#pragma once

#include <string>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// A test suite for each station. `fail` is a failure and `inconclusive` an error; the other verdicts that are no
/// pass are skipped, so that only `pass` reads as one.
std::string to_junit(const RunRecord& run);

}  // namespace dotproof::reports
