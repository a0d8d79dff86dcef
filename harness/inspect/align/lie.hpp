#pragma once

#include <opencv2/core/mat.hpp>
#include <vector>

#include "harness/inspect/align/fit.hpp"

namespace dotproof::inspect {

/// One belief about how paper lies under a scanner or a camera.
struct Lie {
  bool square_on;     ///< Seen without perspective.
  double wave_dots;   ///< How far its waves move the print.
  double wavelength;  ///< In dots.
  double log_odds;    ///< Before the capture is seen.
};

/// What the landmarks say under one belief.
struct Belief {
  struct Offset {
    cv::Vec2d dots;
    cv::Vec2d variance;  ///< Of `dots` on a sound print.
  };

  double log_evidence = 0;
  Fit fit{};                      ///< The likeliest warp and levers, unless the paper is seen square on.
  std::vector<Offset> offsets{};  ///< Of each part, as all the other landmarks place it.
};

/// The landmarks' displacements as a sum of a view, waves, levers, an offset for each part, and noise. All are linear
/// and Gaussian, so each belief has a closed form.
class LieModel {
 public:
  /// Each landmark's `part` is -1 or below `parts`. `part_error` is how far a sound part may lie from its place.
  LieModel(const std::vector<Landmark>& landmarks, const Warp& warp, int parts, const cv::Vec2d& part_error);

  [[nodiscard]] Belief believe(const Lie& lie) const;

 private:
  struct Term {
    int degree_x;
    int degree_y;
  };
  /// The displacements from one homography, weighted: their sum of squares, and their product with each unknown.
  struct Data {
    cv::Matx33d to_sheet;
    double squares = 0;
    cv::Mat1d products{};
  };

  void add(const Landmark& landmark, const Warp& warp);
  [[nodiscard]] std::vector<double> deviations(const Lie& lie) const;
  [[nodiscard]] Warp warp_of(const cv::Mat1d& unknowns) const;

  Warp start_;
  cv::Size2d extent_;
  cv::Vec2d part_error_;
  std::vector<Term> terms_;
  int first_lever_ = 0;
  int first_part_ = 0;
  cv::Mat1d normal_;
  std::array<Data, 2> data_;  // From the warp's own homography, and from the nearest without perspective.
};

}  // namespace dotproof::inspect
