#pragma once

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// Compares each cell whose glyph a font pack has with that glyph, dot by dot, and with the pack's other glyphs.
void judge_learned(const Sheet& sheet, const Rectified& view, Judgement& judgement);

/// On the sheet and the paper, and with no ink in it but its own that the reference is unsure of.
bool shows_clearly(const Sheet& sheet, const Element& element, Box cell, const Rectified& view);

}  // namespace dotproof::inspect
