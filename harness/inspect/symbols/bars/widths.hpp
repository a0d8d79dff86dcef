#pragma once

#include <optional>
#include <vector>

#include "harness/inspect/symbols/sampler.hpp"

namespace dotproof::inspect {

/// The edges of the bars in `area`, in dots from left to right: two for each bar. `is_fine` if spaces may be only one
/// dot wide, and so nearly as dark as the bars.
std::vector<double> find_bar_edges(const Sampler& darkness, cv::Rect2d area, bool is_fine = true);

/// Bars and spaces by turns, sorted into their classes with no knowledge of what they should be.
struct Bars {
  std::vector<double> widths;  ///< In dots, less the growth that heat gives every bar.
  std::vector<int> units;      ///< In modules; or 1 for narrow and 2 for wide.
  bool two_widths = false;
  double module = 0;
  std::optional<double> wide;

  /// Nothing if there are too few to be a symbol.
  static std::optional<Bars> between(const std::vector<double>& edges, bool two_widths);
  [[nodiscard]] double nominal(std::size_t index) const;
};

}  // namespace dotproof::inspect
