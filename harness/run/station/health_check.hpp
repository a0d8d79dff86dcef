#pragma once

#include <vector>

#include "harness/suite/case.hpp"
#include "reports/record/record.hpp"

// Tells a worn or dirty printer from faulty firmware.
namespace dotproof::run {

/// One sheet of the plainest commands: a solid band across the whole head, and lines of one dot.
/// CITIZEN mode has no exact dots, so there it is only text.
suite::Case health_case(const Model& model);

/// Whether it is of the kind head, feed or density.
bool is_of_hardware(const reports::Finding& finding);

/// Whether the case has failed with a finding of hardware for which the station has no such defect on record.
bool calls_for_health_check(const reports::CaseRecord& record, const reports::StationRecord& station);

/// Makes a failed case inconclusive if the station's confirmed defects explain all of its findings.
void excuse(reports::CaseRecord& record, const reports::StationRecord& station);

}  // namespace dotproof::run
