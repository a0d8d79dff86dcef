#pragma once

#include <opencv2/core/mat.hpp>

namespace dotproof::rig::formats {

/// Each row is its filter's number, and then pixels of one to four bytes. PNG 1.2, section 6.
void undo_png_filters(cv::Mat1b& rows, int channels);

}  // namespace dotproof::rig::formats
