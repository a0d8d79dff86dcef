#pragma once

#include <cstdint>
#include <opencv2/core/mat.hpp>

#include "reference/raster/bitmap.hpp"

namespace dotproof::rig {

inline constexpr int paper_samples_per_dot = 3;

/// How a head and its paper turn dots into marks. The defaults are those of an ordinary direct thermal printer.
struct Burn {
  double heat_spread = 0.48;  ///< Standard deviation, in dots.
  double threshold = 0.44;    ///< The share of full heat that half darkens paper. Above 0.5, dots come out undersized.
  double raggedness = 0.04;   ///< Standard deviation of the paper's sensitivity.
  double banding = 0.08;      ///< The largest step in density between the head's blocks of 64 heaters.
  double voids_per_million_dots = 60;
};

/// Darkness from 0 to 255, at `paper_samples_per_dot`.
cv::Mat1b burn_paper(const Bitmap& dots, const Burn& burn, std::uint64_t seed);

}  // namespace dotproof::rig
