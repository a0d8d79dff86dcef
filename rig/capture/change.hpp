#pragma once

#include <opencv2/core/mat.hpp>

namespace dotproof::rig {

/// Whether anything has moved between two frames, by as little as half a pixel.
bool is_still(const cv::Mat1b& before, const cv::Mat1b& after);

/// Whether two captures show the same paper in the same place. It allows for a scanner's carriage, which starts a
/// pixel sooner or later, and yet sees one cell of a tag change.
bool shows_the_same(const cv::Mat1b& before, const cv::Mat1b& after);

}  // namespace dotproof::rig
