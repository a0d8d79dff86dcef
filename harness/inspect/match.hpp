#pragma once

#include <opencv2/core/mat.hpp>

namespace dotproof::inspect {

struct Match {
  cv::Point2d shift;  ///< In pixels, from the middle of the search.
  double score = 0;   ///< Normalised correlation: 1 for the same picture in any light.
  /// In which directions the shift is known: the identity for a corner, and across itself alone for a line.
  cv::Matx22d certainty = cv::Matx22d::zeros();
};

/// Finds `pattern` in `image`, which is the pattern's expected place with a margin on all sides.
/// Of places that match almost equally, it takes the one nearest to the middle.
Match find_pattern(const cv::Mat1b& image, const cv::Mat1b& pattern);

/// The normalised correlation of two images of one size; 0 if either is even.
double correlation(const cv::Mat1b& a, const cv::Mat1b& b);

}  // namespace dotproof::inspect
