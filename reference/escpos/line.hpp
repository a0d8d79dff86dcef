#pragma once

#include <vector>

#include "reference/printout/element.hpp"

namespace dotproof::escpos {

/// One character on its way into the line buffer.
struct Character {
  char32_t code = U' ';
  TextStyle style;
  int baseline = 0;     ///< Rows of the upright cell above the baseline, before it is enlarged.
  bool turned = false;  ///< A quarter clockwise.
  int spacing = 0;      ///< Dots after it.

  [[nodiscard]] Size cell() const { return rotated(style.cell(), turned ? Rotation::quarter : Rotation::none); }
  [[nodiscard]] int advance() const { return cell().width + spacing; }
  /// Dots above the baseline. A turned character stands on it.
  [[nodiscard]] int ascent() const { return turned ? cell().height : baseline * style.magnification.height; }
};

/// Elements that are placed together, with the corner of the block at the origin.
struct Block {
  std::vector<Element> elements;
  Size size;

  static Block of(Element element) {
    const Size size = element.box.size();
    return {{std::move(element)}, size};
  }
};

/// The line buffer: characters and images wait here until a feed prints them, side by side on one baseline.
class Line {
 public:
  /// True until a character or a move has been put in. Some commands work only then.
  [[nodiscard]] bool at_start() const { return width_ == 0 && first_source() == nullptr; }
  [[nodiscard]] int position() const { return position_; }
  [[nodiscard]] int ascent() const { return ascent_; }
  [[nodiscard]] const Source* first_source() const { return first_ ? &*first_ : nullptr; }
  /// Why the layout of the whole line is open; empty if it is not.
  [[nodiscard]] const std::string& doubt() const { return doubt_; }

  void move_to(int position);
  void add(const Character& character, const Source& source, std::vector<Setting> settings);
  /// With `ascent` of its rows above the baseline.
  void add(Block block, int ascent);
  void leave_open(std::string reason) { doubt_ = std::move(reason); }

  [[nodiscard]] Block composed(const Typeface& typeface) const;

 private:
  struct Run {
    Character like;
    std::u32string text;
    int start = 0;
    Source source;
    std::vector<Setting> settings;

    [[nodiscard]] int width() const { return like.advance() * static_cast<int>(text.size()); }
  };

  void require_room() const;
  void make_room(Size size, int ascent);

  std::vector<Run> runs_;
  std::vector<Element> pictures_;  // With the baseline at row 0.
  std::optional<Source> first_;
  std::string doubt_;
  int position_ = 0;
  int width_ = 0;
  int ascent_ = 0;
  int descent_ = 0;
};

}  // namespace dotproof::escpos
