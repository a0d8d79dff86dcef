#pragma once

#include "harness/inspect/inspect.hpp"

namespace dotproof::inspect {

/// Both show `Inspection::shown` at two pixels a dot.
struct Pictures {
  /// The capture, dark on light. Empty if the print was not found.
  cv::Mat1b aligned;
  /// The same, faded, under the very marks that decided the verdict: red where ink is missing, blue where it is
  /// extra, orange over text and symbols that are wrong, a frame round each finding, and grey where nothing was seen.
  /// Empty if the capture could not be judged.
  cv::Mat3b diff;
};

Pictures pictures_of(const Inspection& inspection);

}  // namespace dotproof::inspect
