#pragma once

#include <vector>

#include "harness/inspect/align/ink_map.hpp"
#include "harness/inspect/align/parts.hpp"

// Landmarks where tiles say little: each is one edge, measured across itself.
namespace dotproof::inspect {

/// Bars of any encoding start at the same place, and have the same top and bottom.
std::vector<Landmark> bar_landmarks(const Bitmap& sheet, const Element& element, const Symbol& symbol,
                                    const InkMap& ink, const Warp& warp);

/// The upper and lower edge of reverse text, which are those of its cells in any font.
std::vector<Landmark> rim_landmarks(const Sheet& sheet, const Element& element, const InkMap& ink, const Warp& warp);

/// The two ends of a part that is a thin, solid line: first the left or upper one. Nothing unless both are found.
std::vector<Landmark> line_ends(const Bitmap& sheet, Box line, const InkMap& ink, const Warp& warp);

}  // namespace dotproof::inspect
