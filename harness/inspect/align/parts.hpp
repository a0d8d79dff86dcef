#pragma once

#include <vector>

#include "harness/inspect/align/fit.hpp"
#include "harness/inspect/expectation.hpp"

namespace dotproof::inspect {

/// Something that could have moved on its own: an element, or a patch of ink that stands apart in a bare bitmap.
struct Part {
  Box box;
  std::size_t element = 0;
  bool is_anchor = false;
};

/// One part for each element and in their order, but the anchors count as the first of them. A bare bitmap is divided.
class Parts {
 public:
  Parts(const Sheet& sheet, const std::vector<std::size_t>& anchors, Expectation::Paper paper);

  [[nodiscard]] const std::vector<Part>& all() const { return parts_; }
  /// The part whose ink is in `area`, if only one has any; otherwise -1.
  [[nodiscard]] int alone_in(Box area) const;

 private:
  void divide(const Bitmap& bitmap);

  std::vector<Part> parts_;
  cv::Mat1w owners_;  // 1 more than the part's index, and 0 for paper.
};

}  // namespace dotproof::inspect
