#pragma once

#include <opencv2/core/mat.hpp>

#include "harness/inspect/text/specimens.hpp"

namespace dotproof::inspect {

/// Describes a glyph so that the same character in two fonts comes out alike: which way its edges run in each part
/// of it, once it is centred and scaled, and then its size and height in the line. A row of floats; empty without ink.
cv::Mat1f shape_of(const cv::Mat1b& glyph, const GlyphFrame& frame);

}  // namespace dotproof::inspect
