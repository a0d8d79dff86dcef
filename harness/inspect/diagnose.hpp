#pragma once

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// Gives better names to what the judges found. Where an element is on the paper after all, only moved, turned,
/// inverted or resized, one difference that says so replaces its missing and extra dots. It never adds a difference
/// to a sheet that has none, nor takes the last one away.
void diagnose(const Sheet& sheet, const Rectified& view, Judgement& judgement);

/// Adds the moves that the alignment has measured, unless another difference accounts for them.
void report_moves(const Alignment& alignment, Judgement& judgement);

}  // namespace dotproof::inspect
