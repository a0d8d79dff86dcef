#pragma once

#include <functional>

#include "harness/inspect/symbols/modules/grid.hpp"

namespace dotproof::inspect {

/// Offers `accept` readings of the grid, one dot to a module, until it takes one. A fine grid is read in many ways, so
/// `accept` must have a check of its own.
bool read_modules(const Sampler& darkness, const Grid& grid, const std::function<bool(const Bitmap&)>& accept);

/// Whether they differ by no more than dust explains. Two valid symbols of any symbology differ by more.
bool nearly_same(const Bitmap& a, const Bitmap& b);

/// One dot to a module, and one row for each run of like rows. `heights` gets the length of each run.
Bitmap distinct_rows(const Bitmap& ink, int module, std::vector<int>* heights = nullptr);

}  // namespace dotproof::inspect
