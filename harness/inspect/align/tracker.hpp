#pragma once

#include <map>
#include <optional>
#include <vector>

#include "harness/inspect/align/fit.hpp"
#include "harness/inspect/align/ink_map.hpp"

namespace dotproof::inspect {

/// The expected picture at one resolution, cut into the tiles that have something to match.
class Tiles {
 public:
  /// `ignored` hides dots from both the picture and the capture; it may be empty.
  Tiles(const Layer& picture, const Layer& ignored, Box domain, double pitch);

  /// Looks for each tile within `reach` pixels of where the warp puts it. Leaves out those that match badly.
  [[nodiscard]] std::vector<Landmark> find(const InkMap& ink, const Warp& warp, int reach, double least_score) const;
  /// From 0 to 1: how well the tiles match just where the warp puts them. Those beyond the capture count a little.
  [[nodiscard]] double agreement(const InkMap& ink, const Warp& warp) const;

 private:
  struct Tile {
    cv::Rect pixels;
    cv::Point2d dot;  ///< The centre of its edges.
    /// Ink runs into what is ignored. That edge is in the capture too, wherever the warp puts it.
    bool has_false_edge;
  };

  [[nodiscard]] cv::Mat1b view(const InkMap& ink, const Warp& warp) const;
  [[nodiscard]] bool in_capture(const Tile& tile, const InkMap& ink, const Warp& warp) const;

  Box area_;
  cv::Point2d pitch_;
  cv::Mat1b picture_;
  cv::Mat1b kept_;
  std::vector<Tile> tiles_;
};

/// Follows a rough warp from coarse to fine, bending it as far as it takes to find each part of the print.
class Tracker {
 public:
  Tracker(Layer picture, Box domain, Layer ignored = {})
      : picture_(std::move(picture)), ignored_(std::move(ignored)), domain_(domain) {}

  /// Halves the pitch, in dots a pixel, from `from` until it reaches `to`. Nothing if the print is lost on the way.
  std::optional<Warp> follow(const InkMap& ink, Warp warp, double from, double to, Flex flex);
  double agreement(const InkMap& ink, const Warp& warp, double pitch) { return tiles(pitch).agreement(ink, warp); }

 private:
  const Tiles& tiles(double pitch);

  Layer picture_;
  Layer ignored_;
  Box domain_;
  std::map<double, Tiles> tiles_;
};

}  // namespace dotproof::inspect
