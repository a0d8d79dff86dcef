#pragma once

#include <iosfwd>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// junit.xml: a fail is a failure, an inconclusive case an error, and all else but a pass is skipped.
void write_junit(std::ostream& out, const RunSource& run);

}  // namespace dotproof::reports
