#pragma once

#include <map>
#include <string>
#include <vector>

#include "harness/inspect/rectified.hpp"
#include "reports/record/record.hpp"

namespace dotproof::learn {

/// One glyph as it was recovered.
struct Recovered {
  Bitmap dots;
  cv::Mat1b picture;  ///< Of one print of it, at three pixels a dot.
};

struct RecoveredFont {
  bool is_exact = false;
  std::map<char32_t, Recovered> plain;
  std::map<char32_t, Recovered> bold;
  std::u32string doubtful;  ///< Left out, because their prints differ from each other.
};

/// Gathers prints of glyphs from captures, and works out their dots.
class GlyphLearner {
 public:
  /// Takes the upright, unmagnified text of one aligned capture, but for cells that are misplaced or lack ink.
  void study(const Sheet& sheet, const inspect::Rectified& view, const std::vector<reports::Finding>& findings);

  /// By the name of the font. A font with any exact prints is learned from those alone.
  [[nodiscard]] std::map<std::string, RecoveredFont> fonts() const;

 private:
  struct Print {
    Recovered glyph;
    bool is_exact = false;
  };

  // By font, bold, and character.
  std::map<std::tuple<std::string, bool, char32_t>, std::vector<Print>> prints_;
};

/// The same glyphs as a font pack holds them.
LearnedGlyphs as_learned(const RecoveredFont& font);

}  // namespace dotproof::learn
