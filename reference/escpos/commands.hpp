#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "reference/interpreter/splitter.hpp"

namespace dotproof::escpos {

class Parameters;
class Printer;

using Handler = void(Printer&, Parameters&);

/// How many bytes follow a command's prefix, judged by those of them that have arrived. While it cannot tell, it
/// asks for more than there are.
using LengthRule = std::size_t(std::string_view);

struct CommandEntry {
  std::string_view name;  ///< As the manual spells it, which also gives the bytes of its prefix.
  LengthRule* length;
  Handler* handler = nullptr;  ///< Without one the command is framed, reported and skipped.
};

/// The name of a printable byte, which is a command of its own to the splitter.
inline constexpr std::string_view text_command = "text";

std::span<const CommandEntry> command_table();

struct Match {
  const CommandEntry* entry = nullptr;
  std::size_t prefix_length = 0;
  bool needs_more = false;  ///< The bytes so far begin a prefix.
};
Match find_command(std::string_view bytes);

/// The first command in `bytes`, which are not empty.
Extent measure(std::string_view bytes);

/// The byte for a name of the ASCII control table, or "SP" or "DEL".
std::optional<char> control_code(std::string_view name);

// characters.cpp
void print_character(Printer& printer, unsigned char byte);
Handler select_print_mode, select_font, select_size, set_bold, set_double_strike, set_underline, set_reverse,
    set_rotation, set_upside_down, set_character_spacing, select_code_page, select_national_set;
// layout.cpp
Handler line_feed, carriage_return, feed_units, feed_lines, set_line_spacing, default_line_spacing, set_alignment,
    set_left_margin, set_area_width, tab, set_tab_stops, move_to, move_by, set_motion_units;
// images.cpp
Handler print_raster, graphics, large_graphics;
// barcodes.cpp
Handler print_barcode, set_bar_height, set_bar_width, set_caption_position, set_caption_font;
// device.cpp
Handler initialise, cut, partial_cut, pulse_drawer, report_now, report_in_turn;

}  // namespace dotproof::escpos
