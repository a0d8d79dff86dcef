#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "reference/model/model.hpp"
#include "reference/printout/element.hpp"
#include "reference/text/national_sets.hpp"

namespace dotproof::escpos {

enum class Alignment { left, centre, right };

/// A distance along the feed. The motion unit is half a dot, so feeds are summed more finely than dots.
struct Feed {
  static constexpr long long per_dot = 720;
  long long steps = 0;

  static Feed of_dots(long long dots) { return {dots * per_dot}; }
  [[nodiscard]] int dots() const { return static_cast<int>(steps / per_dot); }
};

/// Standard mode and page mode each have their own.
struct Spacing {
  Feed line;
  int line_doubt = 0;  ///< By how many dots the manual leaves the line spacing open.
  int after_character = 0;
  int before_wide = 0;
  int after_wide = 0;
};

struct DoubleByteModes {
  bool on = false;
  bool shift_jis = false;
  std::string font = "A";
  Size magnification{1, 1};
  bool underlined = false;
  int underline_thickness = 1;
};

/// The symbologies of GS ( k, in the order of their numbers.
enum class Code { pdf417, qr, maxicode, databar, composite, aztec, data_matrix };

struct SymbolModes {
  std::array<int, 7> modules{3, 3, 0, 2, 2, 3, 3};    ///< In dots, by Code.
  std::array<int, 7> widest_rows{0, 0, 0, 141, 141};  ///< Of stacked DataBar Expanded; 0 for the print area.
  int pdf417_columns = 0;
  int pdf417_rows = 0;
  int pdf417_row_modules = 3;
  std::optional<int> pdf417_level;
  int pdf417_tenths = 1;  ///< Check words to data words, where there is no level.
  bool pdf417_truncated = false;
  int qr_model = 2;  ///< 3 is Micro QR Code.
  char qr_level = 'L';
  int maxicode_mode = 2;
  int composite_caption = 0;
  bool aztec_compact = false;
  int aztec_layers = 0;
  int aztec_percent = 23;
  Size data_matrix_modules;

  // There is one storage area for all symbologies.
  std::optional<Code> stored;
  int kind = 0;  ///< Of a DataBar, or of the linear part of a composite.
  std::string data;
  std::string component;
  bool component_is_pdf417 = false;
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
  bool smoothed = false;
  bool turned = false;
  bool upside_down = false;
  std::string code_page = "CP437";
  Nation nation = Nation::usa;
  DoubleByteModes wide;

  bool uses_own_glyphs = false;
  /// By font and code. A double-byte code has its first byte in the upper bits.
  std::map<std::pair<std::string, int>, Bitmap> own_glyphs;
  std::optional<Bitmap> downloaded_image;
  std::optional<Element> buffered_graphics;

  Spacing spacing;
  Spacing spacing_of_other_mode;
  Alignment alignment = Alignment::left;
  int left_margin = 0;
  int area_width = 0;
  std::vector<int> tab_stops;
  bool has_own_tab_stops = false;
  Size motion_units;
  std::optional<Box> page_area;
  Rotation page_rotation = Rotation::none;

  // CITIZEN mode's pages, in lines.
  int page_lines = 0;
  int skipped_lines = 0;
  int lines_on_page = 0;

  int bar_height = 162;
  int bar_width = 3;
  int caption_position = 0;  ///< As GS H has it.
  Font caption_font;
  SymbolModes symbols;

  int automatic_status = 0;
  bool allows_pulse_now = true;
  bool allows_power_off = false;
  std::array<bool, 2> logos_enabled{true, true};
  std::optional<int> density;  ///< In percent above the usual.

  /// The command that last set each mode, by the mode's name.
  std::map<std::string, Setting> set_by;
  std::map<std::string, Setting> barcode_set_by;
};

/// The YJ printers' default. It is 22.5 dots, and one heading for CITIZEN mode makes it 20.
void use_eighth_inch(const Model& model, Spacing& spacing);

}  // namespace dotproof::escpos
