#pragma once

#include <vector>

#include "harness/inspect/align/cloud.hpp"
#include "harness/inspect/align/warp.hpp"

namespace dotproof::inspect {

struct Guess {
  Warp warp;
  double likeness = 0;  ///< Up to 1; lowered by any ink of either cloud that has no partner in the other.
};

/// Dots per pixel at which a print of this extent is about a hundred pixels a side.
double coarsest_pitch(cv::Size2d extent);

/// Tries turns, scales and places for the expected print. Gives the best few that differ, the best first.
/// Scales go `spread` times above and below those at which the two clouds are equally large.
std::vector<Guess> search_placements(const Cloud& expected, const Cloud& seen, cv::Rect2d domain, double spread);

/// For each likely turn, the warp that lays the bounds of one cloud on those of the other.
std::vector<Warp> placements_by_bounds(const Cloud& expected, const Cloud& seen, cv::Rect2d domain);

}  // namespace dotproof::inspect
