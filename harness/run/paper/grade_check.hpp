#pragma once

#include "harness/inspect/inspect.hpp"

namespace dotproof::run {

/// Fails a sheet with a barcode whose indicative grade is below `least`, a letter from A to D. A barcode that should
/// have a grade and has none leaves the sheet inconclusive.
void hold_to_grade(const std::string& least, const Sheet& sheet, inspect::Inspection& inspection);

}  // namespace dotproof::run
