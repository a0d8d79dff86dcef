#pragma once

#include <vector>

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/text/font_fit.hpp"
#include "harness/inspect/text/reader.hpp"

namespace dotproof::inspect {

/// What one cell was found to hold.
struct Glyph {
  /// A `learned` glyph is left to the judge that has the font pack.
  enum class State { unread, right, wrong, missing, learned };

  State state = State::unread;
  cv::Mat1f description;
  Reader::Reading reading;
  double stem_dots = 0;  ///< How thick its upright strokes are, before any magnification.

  [[nodiscard]] bool is_wrong() const { return state == State::wrong || state == State::missing; }
};

struct ReadRun {
  const RunImage* run;
  const FontFit* font;
  std::vector<Glyph> glyphs;  ///< One for each cell.
};

/// Reads each cell on its own, `shifts` pixels from its place. Leaves it to decide_characters() to call one wrong.
ReadRun read_run(const RunImage& run, const FontFit& font, const std::vector<cv::Point2d>& shifts);

/// Weighs each doubtful glyph with its neighbours, and against the same characters elsewhere on the sheet.
void decide_characters(std::vector<ReadRun>& runs);

void report_characters(const ReadRun& read, Judgement& judgement);

/// In UTF-8.
std::string text_of(const RunImage& run, std::size_t first, std::size_t count);

}  // namespace dotproof::inspect
