#pragma once

#include <optional>

#include "harness/inspect/symbols/sampler.hpp"

namespace dotproof::inspect {

/// A symbol as the capture shows it, turned so that it should stand upright.
struct SeenSymbol {
  cv::Rect2d extent;    ///< In dots, in the coordinates of the sheet turned in the same way.
  cv::Mat1b image;      ///< Dark on light, with a quiet zone.
  Sampler darkness;     ///< In the same coordinates, without the ink of other elements.
  double contrast = 0;  ///< How much darker than paper a darkness of 255 is.
};

Bitmap upright_ink(const Element& element);

/// A Data Matrix of light modules in a dark border.
bool is_negative(const Element& element);

/// All the ink in a picture of darkness at `view_scale`, whose corner lies at `corner` dots.
SeenSymbol seen_in(const cv::Mat1b& darkness, cv::Point2d corner, double contrast);

/// Finds the body of ink at a symbol's place, which in another encoding may be larger or smaller than its box.
std::optional<SeenSymbol> measure_symbol(const Sheet& sheet, std::size_t index, const Symbol& symbol,
                                         const Rectified& view);

}  // namespace dotproof::inspect
