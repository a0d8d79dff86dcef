#pragma once

#include <opencv2/core/mat.hpp>

namespace dotproof::inspect {

/// Where a font's glyphs sit in an image, in pixels.
struct GlyphFrame {
  double left = 0;
  double advance = 0;
  double baseline = 0;
  double cap_height = 0;
};

/// The frame in which every specimen is drawn.
inline constexpr GlyphFrame specimen_frame{8, 24, 46, 36};

/// The number of faces from which inspection knows what characters look like. The virtual printer has none of them.
int specimen_faces();

/// One face's glyph, from 0 to 255; empty if the face lacks it. Thread-safe.
const cv::Mat1b& specimen(int face, char32_t code);

/// The specimen moved and scaled into `frame`, in an image of `size`.
cv::Mat1b draw_specimen(const cv::Mat1b& glyph, const GlyphFrame& frame, cv::Size size);

}  // namespace dotproof::inspect
