#pragma once

#include <vector>

#include "harness/inspect/align/fit.hpp"
#include "harness/inspect/align/ink_map.hpp"
#include "harness/inspect/align/parts.hpp"

namespace dotproof::inspect {

/// Landmarks for a warp that is already right to a dot or two, each as precise as its element's certainty allows.
/// The elements of a play group share the lever of that number; the other levers come after those.
/// `far_reaching` also seeks exact parts three times as far off, where large glyphs may have drawn the warp away.
std::vector<Landmark> precise_landmarks(const Sheet& sheet, const std::vector<std::size_t>& anchors, const Parts& parts,
                                        const InkMap& ink, const Warp& warp, bool far_reaching);

}  // namespace dotproof::inspect
