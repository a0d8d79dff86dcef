#pragma once

#include <optional>
#include <string>

#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

// Beyond this a one-dot line keeps less than half of its contrast.
inline constexpr double most_blur_dots = 0.8;

// Each of these gives the reason why a capture cannot be judged, or nothing.

std::optional<std::string> too_coarse(double pixels_per_dot);

/// Faint, blurred or glaring.
std::optional<std::string> unclear(const Sheet& sheet, const Rectified& view);

/// The edge of the image cuts through print. Then the alignment, too, is in doubt.
std::optional<std::string> cut_through(const Sheet& sheet, const Rectified& view);

/// Part of the expected print lies beyond the image or the paper. What is in view can still fail.
std::optional<std::string> out_of_view(const Sheet& sheet, const Rectified& view);

}  // namespace dotproof::inspect
