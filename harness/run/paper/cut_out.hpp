#pragma once

#include "harness/run/paper/tag_search.hpp"
#include "harness/run/script.hpp"

namespace dotproof::run {

struct CutOut {
  cv::Mat1b image;  ///< The page's own pixels, not resampled. All beyond the sheet's surroundings is blank paper.
  std::optional<int> paper_end;  ///< As in an Inspection, which could not see it in the image.
};

/// Parts one sheet from its neighbours on a page. Nothing if it has none, and the page can be inspected as it is.
std::optional<CutOut> cut_out(const cv::Mat1b& page, const FoundTag& found, const ExpectedSheet& sheet, bool only_tag);

}  // namespace dotproof::run
