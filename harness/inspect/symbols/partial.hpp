#pragma once

#include "harness/inspect/rectified.hpp"

// For symbols that are cut off by the edge of the sheet or the paper, or drawn over, and so need not decode.
namespace dotproof::inspect {

bool is_whole(const Sheet& sheet, const Element& element, const Rectified& view);

/// Whether all that the capture shows of the symbol is as the reference drew it, so that it can have no other data.
bool shows_the_reference(const Sheet& sheet, std::size_t index, const Rectified& view);

}  // namespace dotproof::inspect
