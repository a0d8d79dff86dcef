#pragma once

#include <vector>

#include "harness/inspect/align/fit.hpp"
#include "harness/inspect/text/run_image.hpp"

namespace dotproof::inspect {

/// A font is unknown, but a printer draws a character the same each time. So words that share characters can be
/// placed against each other as precisely as exact dots.
///
/// `seen` is the capture through `warp`, at one pixel a dot. Each landmark has its run as its part. Each set of words
/// that hang together gets a lever, numbered from `first_group`, for where its glyphs lie in their cells.
std::vector<Landmark> twin_landmarks(const std::vector<RunImage>& runs, const Layer& seen, const Warp& warp,
                                     int first_group);

}  // namespace dotproof::inspect
