#pragma once

#include <array>
#include <vector>

#include "harness/inspect/layer.hpp"

namespace dotproof::inspect {

/// Some dots, and what a capture shows of them. Both have one pixel a dot.
struct DotPatch {
  cv::Mat1b dots;      ///< 255 for black.
  cv::Mat1f darkness;  ///< From 0 to about 1.
  cv::Mat1b judged;    ///< 255 where the two can be compared. The outermost dots never can.
};

/// How dark a dot looks in one capture, given which of its neighbours are black.
class DotModel {
 public:
  /// From the blur alone.
  explicit DotModel(double blur_dots);
  /// From the capture's own dots, as far as they show each neighbourhood.
  static DotModel fitted(const std::vector<const DotPatch*>& patches, double blur_dots);

  [[nodiscard]] cv::Mat1f predict(const cv::Mat1b& dots) const;
  /// The sum of squared differences, in units of one lost dot of a thin stroke.
  [[nodiscard]] double misfit(const DotPatch& patch) const;
  /// Turns over each dot that the capture clearly shows otherwise: by more than `margin` of the way from undecided to
  /// certain. Each edge between a black and a white dot costs `smoothness`, in squared darkness, so that grain is not
  /// read as dots. Returns how many differ in the end.
  int read_back(DotPatch& patch, double margin, double smoothness) const;

  /// Takes the patch's darkness from `view`, at `box` moved by about `shift`, where it fits the dots best within
  /// `play` dots of that. Evens out the density of that part of the head. Returns the shift that it took.
  cv::Point2d lay_on(DotPatch& patch, const Layer& view, Box box, cv::Point2d shift, double play) const;

 private:
  static constexpr int neighbourhoods = 2 * 3 * 3 * 5;
  std::array<float, neighbourhoods> darkness_{};
};

/// The darkness at the centre of each dot of `box`, moved by `shift`, from 0 to 1.
cv::Mat1f sample_dots(const Layer& view, Box box, cv::Point2d shift);

}  // namespace dotproof::inspect
