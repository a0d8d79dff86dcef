#pragma once

#include <map>
#include <string>
#include <vector>

#include "reference/model/model.hpp"
#include "reference/printout/element.hpp"

namespace dotproof::escpos {

enum class Alignment { left, centre, right };

/// A distance along the feed. The motion unit is half a dot, so feeds are summed more finely than dots.
struct Feed {
  static constexpr long long per_dot = 720;
  long long steps = 0;

  static Feed of_dots(long long dots) { return {dots * per_dot}; }
  [[nodiscard]] int dots() const { return static_cast<int>(steps / per_dot); }
};

/// Everything that ESC @ resets.
struct Modes {
  explicit Modes(const Model& model);

  /// The settings in force that bear on text, or on the images and barcodes that only position bears on.
  [[nodiscard]] std::vector<Setting> settings(bool for_text) const;

  Font font;
  Size magnification{1, 1};  ///< Of the upright glyph.
  bool bold = false;
  bool double_strike = false;
  bool underlined = false;
  int underline_thickness = 1;
  bool reverse = false;
  bool turned = false;
  bool upside_down = false;
  int character_spacing = 0;
  std::string code_page = "CP437";

  Feed line_spacing;
  Alignment alignment = Alignment::left;
  int left_margin = 0;
  int area_width = 0;
  std::vector<int> tab_stops;
  Size motion_units;

  int bar_height = 162;
  int bar_width = 3;
  bool caption_above = false;
  bool caption_below = false;
  Font caption_font;

  /// The command that last set each mode, by the mode's name.
  std::map<std::string, Setting> set_by;
  std::map<std::string, Setting> barcode_set_by;
};

}  // namespace dotproof::escpos
