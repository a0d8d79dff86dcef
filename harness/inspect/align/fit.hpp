#pragma once

#include <array>
#include <vector>

#include "harness/inspect/align/warp.hpp"
#include "reference/raster/geometry.hpp"

namespace dotproof::inspect {

/// An unknown shift that several landmarks share and that is no part of the warp: where a font sits in its cell,
/// or an open point.
struct Lever {
  int group = -1;
  cv::Matx22d dots = cv::Matx22d::zeros();  ///< How far one standard deviation of the shift moves the landmark.
};

/// A point of the sheet, and where the capture shows it.
struct Landmark {
  cv::Point2d dot;
  cv::Point2d pixel;
  cv::Matx22d certainty;  ///< As in Match.
  double error_dots = 1;  ///< The standard deviation on a sound print.
  double weight = 1;
  bool is_anchor = false;
  std::array<Lever, 2> levers{};  ///< In the order of their groups.
  Box area{};                     ///< The dots that were matched, if it is a tile of the picture.
  int part = -1;                  ///< That it would move with.
  /// Its worth as a measurement of its own, from 0 to 1. Tiles overlap, and the words of a line err alike.
  double evidence = 1;
};

/// How much a warp may bend.
enum class Flex {
  rigid,   ///< Perspective alone.
  flat,    ///< And the slow drift of a feed, the printer's or the scanner's.
  bowed,   ///< And one bend each way.
  curled,  ///< And about one wave in 400 dots.
};

struct FitOptions {
  Flex flex = Flex::rigid;
  bool square_dots = false;  ///< Allows no stretch.
  /// The landmarks that the fit starts from, and so sides with if they disagree; all of them if empty.
  std::vector<bool> seeds{};
};

struct Fit {
  Warp warp;
  std::vector<cv::Vec2d> group_shifts;  ///< In standard deviations.
  /// From 0, when every landmark is where the warp puts it, to 1, when none is.
  double misfit = 1;
  double misfit_across = 1;  ///< The same, counting only x.
  cv::Point2d scatter;       ///< How far the precise landmarks that agree lie from the warp, in dots.
};

/// The warp that most landmarks agree on. Those that do not are left out, not averaged in.
Fit fit_warp(const std::vector<Landmark>& landmarks, const Warp& start, const FitOptions& options);

}  // namespace dotproof::inspect
