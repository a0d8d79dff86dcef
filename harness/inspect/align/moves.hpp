#pragma once

#include <optional>
#include <vector>

#include "harness/inspect/align/parts.hpp"

namespace dotproof::inspect {

/// Beyond this, the landmarks of a part are out of reach.
inline constexpr int largest_surveyed_move = 8;

struct Move {
  int part = 0;
  Point shift;
};

struct MoveSurvey {
  std::vector<Move> moves;
  /// For each part that has landmarks of its own, the smallest move that would have shown.
  std::vector<std::optional<Size>> smallest;
  bool is_oblique = false;  ///< The view has perspective, as a camera's.
  /// How a photographed sheet most likely lies, if that explains where all its parts are.
  std::optional<Fit> lie{};
};

/// Any warp bends a little towards what has moved, so a small move never shows in full. This asks of each part which
/// is likelier: that it has moved by whole dots, or that the paper, its feed and the view explain where it lies.
MoveSurvey survey_moves(const std::vector<Landmark>& landmarks, const Warp& warp, const Sheet& sheet,
                        const std::vector<Part>& parts, Expectation::Paper paper);

}  // namespace dotproof::inspect
