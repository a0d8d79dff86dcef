#pragma once

#include "harness/inspect/rectified.hpp"
#include "harness/inspect/text/run_image.hpp"

// How dark each dot should look in this capture: from 1 to 255, and 0 where that is not known.
namespace dotproof::inspect {

/// Each glyph as the capture shows other prints of it.
void foresee_twins(const std::vector<RunImage>& runs, const Rectified& view, const Layer& foreseen);

/// Of reverse text in any font: its field is dark somewhere in each column.
void foresee_fields(const std::vector<RunImage>& runs, const Rectified& view, const Layer& foreseen);

/// The `known` dots, and matrix codes as their modules read. `dots` and `known` have the extent of `foreseen`.
void foresee_dots(const Sheet& sheet, const cv::Mat1b& dots, const cv::Mat1b& known, const Rectified& view,
                  const Layer& foreseen);

}  // namespace dotproof::inspect
