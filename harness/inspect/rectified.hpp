#pragma once

#include "harness/inspect/align/settle.hpp"

namespace dotproof::inspect {

/// How far beyond the sheet the capture is looked at, in dots.
inline constexpr int view_margin = 64;
inline constexpr int view_scale = 3;

/// The capture in the coordinates of the sheet, with the light evened out.
struct Rectified {
  Layer darkness;       ///< At `view_scale`: 0 for paper and 255 for solid ink.
  Layer centres;        ///< The same at the centre of each dot.
  Layer in_image;       ///< 255 where the capture reaches.
  Layer on_paper;       ///< 255 where it shows paper, printed or not.
  Layer glare;          ///< 255 where a reflection whitens the paper.
  double contrast = 0;  ///< How much darker solid ink is than paper, from 0 to 1.
  double pixels_per_dot = 0;
  double blur_dots = 0;  ///< The standard deviation of the blur, as the sharpest edges show it.
};

Rectified rectify(const cv::Mat1b& capture, const Alignment& alignment);

}  // namespace dotproof::inspect
