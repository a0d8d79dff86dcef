#pragma once

#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// The blank paper to the left of, above, to the right of and below an upright symbol, in dots. It ends at any ink,
/// at the edge of the paper or of the view, and at `reach`. `box` is where the symbol lies on the sheet.
std::array<int, 4> quiet_zone(const Rectified& view, Box box, Rotation rotation, int reach);

}  // namespace dotproof::inspect
