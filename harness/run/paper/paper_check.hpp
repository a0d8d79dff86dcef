#pragma once

#include "harness/run/evidence.hpp"
#include "harness/run/script.hpp"
#include "rig/capture/capture_device.hpp"

namespace dotproof::run {

/// For a device that supplies every sheet: pairs each with an expected one by its tag, and judges it. Adds the
/// sheets, and any that are lost or too many, to the case's record.
void check_paper(const Script& script, rig::CaptureDevice& scanner, const Evidence& evidence,
                 reports::CaseRecord& record);

}  // namespace dotproof::run
