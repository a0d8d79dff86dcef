#pragma once

#include "harness/inspect/dots.hpp"

namespace dotproof::inspect {

/// Decodes and measures every barcode. Claims those whose encoding the printer may choose, and any that are wrong;
/// a right one with only one encoding is left to be compared dot by dot as well.
void judge_symbols(const Sheet& sheet, const Rectified& view, const Sensitivity& sensitivity, Judgement& judgement);

}  // namespace dotproof::inspect
