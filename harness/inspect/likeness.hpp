#pragma once

#include <vector>

#include "harness/inspect/rectified.hpp"

// Two captures of one printer's paper, each aligned to its own sheet, compared with each other.
namespace dotproof::inspect {

/// Where the prints differ within `area`, but for the `ignored` boxes.
std::vector<Box> unlike_areas(const Rectified& first, const Rectified& second, Box area,
                              const std::vector<Box>& ignored);

/// How much light the print within `area` takes from the paper, from 0 to 1.
double ink_weight(const Rectified& view, Box area, const std::vector<Box>& ignored);

}  // namespace dotproof::inspect
