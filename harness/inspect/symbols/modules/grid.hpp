#pragma once

#include <optional>
#include <vector>

#include "harness/inspect/symbols/sampler.hpp"

namespace dotproof::inspect {

/// Evenly spaced modules along one direction, in dots.
struct Axis {
  double start = 0;
  double pitch = 1;
  int count = 1;
};

/// From its top to its bottom, in dots.
struct Row {
  double top = 0;
  double height = 0;
};

std::vector<Row> rows_of(const Axis& axis);

/// Where the modules of a symbol lie.
struct Grid {
  cv::Mat_<cv::Point2d> centres;
  double module = 0;
  std::vector<Row> rows;
  /// The furthest that a part of the print lies from an even grid, in modules, if its edges show that.
  std::optional<double> deviation;

  /// Whether heat runs some of its modules together.
  [[nodiscard]] bool is_fine() const;
};

/// The places at which a symbol changes between light and dark, which give away its grid.
class ModuleEdges {
 public:
  enum Direction { across, down };

  ModuleEdges(const Sampler& darkness, cv::Rect2d extent);

  /// The spacing on which the edges agree. If there is none, the modules are `expected_module` dots or one.
  [[nodiscard]] Axis axis(Direction direction, int expected_module, int expected_count) const;
  /// With columns that follow the edges from place to place; rows do too if they are evenly spaced by `down_axis`.
  [[nodiscard]] Grid grid(const Axis& columns, std::vector<Row> rows, const std::optional<Axis>& down_axis) const;

 private:
  struct Edge {
    cv::Point2d at;
    double weight;
  };

  [[nodiscard]] std::optional<Axis> common_spacing(Direction direction) const;
  [[nodiscard]] cv::Mat1d offsets(Direction direction, const Axis& axis, cv::Size tiles, double& agreement) const;
  [[nodiscard]] cv::Size tiles_for(double module) const;

  cv::Rect2d extent_;
  std::array<std::vector<Edge>, 2> edges_;
};

/// Rows of any height, from where many columns change together.
std::vector<Row> find_rows(const Sampler& darkness, const Axis& columns, cv::Rect2d extent);

}  // namespace dotproof::inspect
