#pragma once

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// Judges every element of certainty `cell`: its place, size and style, and the character in each of its cells.
/// Claims the cells that hold glyphs, and leaves spaces to be compared dot by dot.
void judge_text(const Alignment& alignment, const Rectified& view, Judgement& judgement);

}  // namespace dotproof::inspect
