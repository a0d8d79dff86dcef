#pragma once

#include <optional>

#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// A symbol as the capture shows it, turned so that it should stand upright.
struct SeenSymbol {
  cv::Rect2d extent;               ///< In dots, in the coordinates of the sheet turned in the same way.
  cv::Mat1b image;                 ///< Dark on light, with a quiet zone.
  std::vector<cv::Mat1b> redrawn;  ///< A matrix code module by module, on each likely grid.
  /// In dots, if the symbology has a feature that gives it away.
  std::optional<double> module;
};

/// Finds the body of ink at a symbol's place, which in another encoding may be larger or smaller than its box.
std::optional<SeenSymbol> measure_symbol(const Sheet& sheet, std::size_t index, const Symbol& symbol,
                                         const Rectified& view);

}  // namespace dotproof::inspect
