#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "harness/inspect/match.hpp"
#include "harness/inspect/text/run_image.hpp"
#include "harness/inspect/text/specimens.hpp"

namespace dotproof::inspect {

/// The rows above and below a cell that the patch of a glyph also has.
inline constexpr int patch_margin = 6;

/// What the printer's version of one resident font is like, as far as the sheet shows: the nearest face that we
/// have, and where the glyphs sit in their cell. The manuals fix neither, but both hold for the whole sheet.
struct FontFit {
  int face = 0;
  GlyphFrame frame;                                    ///< Within a cell of the standard size.
  GlyphFrame nominal;                                  ///< That of the reference's stand-in.
  mutable std::map<char32_t, cv::Mat1b> likenesses{};  ///< Those drawn so far.

  /// How far the middle of a capital lies from the stand-in's.
  [[nodiscard]] cv::Point2d offset() const;
  /// The capture's ink for the cell at `corner`, without slivers of its neighbours.
  [[nodiscard]] cv::Mat1b patch(const RunImage& run, cv::Point2d corner) const;
  /// Where the glyph sits in such a patch.
  [[nodiscard]] GlyphFrame patch_frame() const;
  /// What such a patch should roughly look like; empty if no face has the character.
  [[nodiscard]] const cv::Mat1b& likeness(char32_t code) const;
};

/// By the name of the font.
std::map<std::string, FontFit> fit_fonts(const std::vector<RunImage>& runs);

/// How high the run's letters and digits are, against the font's fit. Nothing if it has too few to tell.
std::optional<double> relative_height(const RunImage& run, const FontFit& font, cv::Point2d shift);

/// Where a few neighbouring characters lie, against where the font's fit puts them.
struct WordMatch {
  std::size_t first = 0;  ///< Of the run's cells.
  std::size_t count = 0;
  cv::Point2d centre;
  Match match;
  /// 1 for a word of letters; more for a lone letter or for punctuation, whose place differs from font to font.
  double vagueness = 1;
  bool has_letters = false;  ///< Without any, the match says nothing about height.
};

std::vector<WordMatch> match_words(const RunImage& run, const FontFit& font);

/// Whether a cell should show a character whose shape is known.
bool has_known_glyph(const RunImage::Cell& cell);

}  // namespace dotproof::inspect
