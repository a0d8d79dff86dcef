#pragma once

#include "harness/learn/glyphs.hpp"

namespace dotproof::learn {

/// The sheet that a person approves: each glyph as it was captured and as it was recovered, under its code point.
cv::Mat1b proof_sheet(const std::map<std::string, RecoveredFont>& fonts);

}  // namespace dotproof::learn
