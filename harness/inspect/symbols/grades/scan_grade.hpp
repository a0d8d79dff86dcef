#pragma once

#include "harness/inspect/symbols/bars/widths.hpp"
#include "reports/record/record.hpp"

namespace dotproof::inspect {

/// The middle 80% of the height of a row of bars.
cv::Rect2d inspection_band(cv::Rect2d row);

/// The indicative grade of a row of bars after ISO/IEC 15416, from ten scan lines. A line decodes if it shows `bars`.
reports::Grade grade_scans(const Sampler& darkness, double contrast, cv::Rect2d row, const Bars& bars);

}  // namespace dotproof::inspect
