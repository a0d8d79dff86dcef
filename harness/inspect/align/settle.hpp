#pragma once

#include <string>
#include <vector>

#include "harness/inspect/align/locate.hpp"
#include "harness/inspect/align/moves.hpp"

namespace dotproof::inspect {

struct Alignment {
  Warp warp;
  /// The expected sheet, with each element whose place is open moved to where this printer put it.
  Sheet sheet;
  cv::Point2d scatter;  ///< How far sound parts of the print lie from the warp, in dots.
  std::vector<std::string> observations;
  std::vector<Part> parts{};
  MoveSurvey survey{};
};

/// Measures the located print precisely, and takes the stiffest warp that explains it, so that what has moved
/// stays moved.
Alignment settle(const Expectation& expected, const Location& location);

}  // namespace dotproof::inspect
