#pragma once

#include "harness/inspect/align/settle.hpp"

namespace dotproof::inspect {

/// The row of the sheet, past its last ink, where the paper gives way to something lighter or darker. Nothing if the
/// capture ends first, or what lies behind the paper is as white.
std::optional<int> find_paper_end(const cv::Mat1b& capture, const Alignment& alignment);

}  // namespace dotproof::inspect
