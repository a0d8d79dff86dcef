#pragma once

#include <vector>

#include "reference/escpos/line.hpp"
#include "reference/escpos/modes.hpp"

namespace dotproof::escpos {

/// Page mode's buffer. Lines are composed as if the print area stood upright, and are then turned into it.
class Page {
 public:
  Page(Box area, Rotation rotation) : area_(area), rotation_(rotation) {}

  /// The length of a line, and the room for lines.
  [[nodiscard]] Size room() const { return rotated(area_.size(), rotation_); }
  [[nodiscard]] bool is_sideways() const { return dotproof::is_sideways(rotation_); }
  [[nodiscard]] Feed position() const { return position_; }
  [[nodiscard]] const std::vector<Element>& elements() const { return elements_; }
  /// Of the paper that the page takes: to the end of the lowest area in use.
  [[nodiscard]] int length() const { return std::max(length_, area_.bottom()); }

  /// Starts at the corner of another area, or in another direction.
  void restart(Box area, Rotation rotation);
  void move_to(Feed baseline);
  void move_by(Feed distance);
  void put(Block line, int ascent);
  void clear_area();

 private:
  Box area_;
  Rotation rotation_;
  Feed position_;
  bool has_baseline_ = false;
  std::optional<Play> play_;
  int play_groups_ = 0;
  int length_ = 0;
  std::vector<Element> elements_;
};

}  // namespace dotproof::escpos
