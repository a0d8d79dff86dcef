#pragma once

#include <vector>

#include "harness/run/tag.hpp"

namespace dotproof::run {

struct FoundTag {
  Tag tag;
  /// From the tag's own dots to the page's pixels. It is a similarity: a tag is too small to show more.
  cv::Matx33d pose;
};

/// Every tag that can be read on a page, at any place, scale and angle, from the top of the page down.
std::vector<FoundTag> find_tags(const cv::Mat1b& page);

}  // namespace dotproof::run
