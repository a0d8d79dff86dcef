#pragma once

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/text/run_image.hpp"

namespace dotproof::inspect {

/// A rule of dashes or stars has no letter to be placed by, and matches itself a cell further on. But every font
/// puts these signs near the middle of the cell.
void judge_rule_of_signs(const RunImage& run, Judgement& judgement);

}  // namespace dotproof::inspect
