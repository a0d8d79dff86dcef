#pragma once

#include <optional>

#include "harness/inspect/align/ink_map.hpp"
#include "harness/inspect/expectation.hpp"

namespace dotproof::inspect {

/// The print, found to within a dot or two. The warp still follows every fault that it can.
struct Location {
  InkMap ink;
  Warp warp;
  double agreement = 0;  ///< From 0 to 1.
};

/// Finds the expected print at any place, scale and angle. Nothing if the capture has nothing like it.
std::optional<Location> locate(const Expectation& expected, const cv::Mat1b& capture);

/// The same print, if it lies the other way up.
Location turned_over(const Expectation& expected, const Location& location);

}  // namespace dotproof::inspect
