#pragma once

#include <vector>

#include "harness/inspect/expectation.hpp"
#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"
#include "reports/record/record.hpp"

namespace dotproof::inspect {

struct Inspection {
  reports::SheetRecord record;  ///< Without its number and the paths of its pictures.
  std::vector<reports::Finding> findings;

  // The rest is empty if the print was not found.
  std::optional<Rectified> view;
  std::optional<int> paper_end;        ///< The row of the sheet at which the paper ends, if the capture shows that.
  double rotation_degrees = 0;         ///< Of the sheet in the capture, clockwise, from -180 to 180.
  Box shown;                           ///< What the pictures show: the sheet, and any finding beyond it.
  std::optional<Judgement> judgement;  ///< Empty too if the capture could not be judged.
};

/// Judges one capture, of any position, scale and angle, against one sheet.
Inspection inspect_capture(const Expectation& expected, const cv::Mat1b& image);

}  // namespace dotproof::inspect
