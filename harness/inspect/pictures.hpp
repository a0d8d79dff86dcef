#pragma once

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// The capture over `area` of the sheet, dark on light, at two pixels a dot.
cv::Mat1b aligned_picture(const Rectified& view, Box area);

/// The same, faded, under the very marks that decided the verdict: red where ink is missing, blue where it is
/// extra, orange over text and symbols that are wrong, a frame round each finding, and grey where nothing was seen.
cv::Mat3b diff_picture(const Rectified& view, const Judgement& judgement, Box area);

}  // namespace dotproof::inspect
