#pragma once

#include <vector>

#include "reference/printout/element.hpp"

namespace dotproof::escpos {

/// One character on its way into the line buffer.
struct Character {
  char32_t code = U' ';
  TextStyle style;
  bool turned = false;  ///< A quarter clockwise.
  int spacing = 0;      ///< Dots after it.

  [[nodiscard]] Size cell() const { return rotated(style.cell(), turned ? Rotation::quarter : Rotation::none); }
  [[nodiscard]] int advance() const { return cell().width + spacing; }
  /// Dots above the baseline. A turned character stands on it.
  [[nodiscard]] int ascent() const { return turned ? cell().height : style.font.baseline * style.magnification.height; }
};

/// The line buffer: characters wait here until a feed prints them, side by side on one baseline.
class Line {
 public:
  /// True until a character or a move has been put in. Some commands work only then.
  [[nodiscard]] bool at_start() const { return runs_.empty() && width_ == 0; }
  [[nodiscard]] int position() const { return position_; }
  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return ascent_ + descent_; }
  [[nodiscard]] const Source* first_source() const { return runs_.empty() ? nullptr : &runs_.front().source; }

  void move_to(int position);
  void add(const Character& character, const Source& source, std::vector<Setting> settings);

  /// With the line's top left corner at the origin.
  [[nodiscard]] std::vector<Element> elements(const Typeface& typeface) const;

 private:
  struct Run {
    Character like;
    std::u32string text;
    int start = 0;
    Source source;
    std::vector<Setting> settings;

    [[nodiscard]] int width() const { return like.advance() * static_cast<int>(text.size()); }
  };

  std::vector<Run> runs_;
  int position_ = 0;
  int width_ = 0;
  int ascent_ = 0;
  int descent_ = 0;
};

}  // namespace dotproof::escpos
