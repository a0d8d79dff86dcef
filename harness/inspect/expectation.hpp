#pragma once

#include <vector>

#include "harness/inspect/layer.hpp"
#include "reference/model/model.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof::inspect {

/// What a capture should show. Inspection knows nothing else of the printer.
struct Expectation {
  enum class Paper {
    label,
    receipt,
    unknown,  ///< A bare bitmap, whose feed may run either way.
  };

  Sheet sheet;
  Paper paper = Paper::unknown;
  /// The elements that fix the origin, by index. Without any, the content as a whole does.
  std::vector<std::size_t> anchors{};

  static Expectation of_sheet(Sheet sheet, Language language);
  /// A sheet of one exact element.
  static Expectation of_bitmap(Bitmap bitmap);

  [[nodiscard]] Box bounds() const { return sheet.bitmap.bounds(); }
};

/// The parts of a symbol that are the same in every encoding: its finder or start patterns.
std::vector<Box> fixed_patterns(const Element& element);

/// Sets to 255 the dots of `area` that are black whatever glyphs and encodings the printer has.
Layer sure_ink(const Sheet& sheet, Box area);

/// The dots of `area` if element `index` were all black, or all white, and the other uncertain elements white.
Layer with_element_as(const Sheet& sheet, std::size_t index, bool black, Box area);

}  // namespace dotproof::inspect
