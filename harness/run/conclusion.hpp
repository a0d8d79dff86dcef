#pragma once

#include "harness/run/script.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

/// Once the replies and the paper are judged: takes back what no manual lets us hold against a printer, and any pass
/// that shows nothing about the case's subject.
void conclude(const Script& script, reports::CaseRecord& record);

}  // namespace dotproof::run
