#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>

namespace dotproof::inspect {

/// The row of the sheet, past its last ink, where the paper gives way to something lighter or darker. Nothing if the
/// capture ends first, or what lies behind the paper is as white.
std::optional<int> find_paper_end(const cv::Mat1b& capture, const cv::Matx33d& homography, int width, int ink_bottom);

}  // namespace dotproof::inspect
