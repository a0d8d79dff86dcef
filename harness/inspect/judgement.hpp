#pragma once

#include <optional>
#include <string>
#include <vector>

#include "harness/inspect/layer.hpp"
#include "reference/printout/element.hpp"
#include "reports/record/record.hpp"

namespace dotproof::inspect {

enum class Kind {
  missing,
  extra,
  shifted,
  resized,
  rotated,
  inverted,
  wrong_text,
  wrong_style,
  wrong_data,
  unreadable,
  head,
  feed,
  density
};

std::string_view name_of(Kind kind);

/// What the diff picture shows at a dot.
enum class Mark : std::uint8_t { none, missing, extra, wrong };

struct Difference {
  Kind kind;
  Box box;
  std::optional<std::size_t> element;
  std::string message;
  /// The kinds of setting that could have caused it.
  std::vector<Setting::Aspect> aspects{};
  int dots = 0;  ///< Where it is a cluster of wrong dots, how many.
};

/// What the judges of text, symbols and dots have found so far.
struct Judgement {
  explicit Judgement(Box extent)
      : claimed(Layer::blank(extent)), marks(Layer::blank(extent)), foreseen(Layer::blank(extent)) {}

  /// Adds a difference that concerns all of its box, and marks the box.
  void add(Difference difference);
  /// Each of these keeps a note once, however often it is made.
  void not_verified(const std::string& what);
  void observe(const std::string& what);

  std::vector<Difference> differences;
  std::vector<std::string> unverified;
  std::vector<std::string> observations;
  std::vector<reports::Reading> symbols;
  std::optional<std::string> cannot_tell;
  std::vector<Box> vacated;    ///< Where the reference has ink that this printer need not have.
  std::vector<Box> condemned;  ///< Already found wrong as a whole, so that its dots could add nothing.
  std::vector<Box> read_back;  ///< Cells whose dots have been compared with a font pack's.
  Layer claimed;               ///< 255 for dots that are not to be compared one by one.
  Layer marks;                 ///< A Mark for each dot that decided a difference.
  Layer foreseen;              ///< How dark the dots of text should look, where other prints of its glyphs tell.
};

/// As records hold a box.
inline std::array<int, 4> to_array(Box box) {
  return {box.x, box.y, box.width, box.height};
}

inline Box from_array(const std::array<int, 4>& box) {
  return {box[0], box[1], box[2], box[3]};
}

/// "3 dots right and 2 dots up"
std::string describe_shift(cv::Point2d dots);

/// The aspects along which something has moved by more than a dot.
std::vector<Setting::Aspect> aspects_of_shift(cv::Point2d dots);

}  // namespace dotproof::inspect
