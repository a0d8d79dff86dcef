#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "reference/interpreter/splitter.hpp"

namespace dotproof::slcs {

class Arguments;
class Printer;

using Handler = void(Printer&, Arguments&);

/// How the end of a command is found.
enum class Framing {
  line,        ///< At CR or LF.
  open_quote,  ///< At CR or LF outside the quotes: the data of a 2D symbol may hold line ends.
  bare,        ///< After its name: programs poll the status without a line end.
  // These end after the binary data that their header announces.
  raster,
  packed_raster,
  stored_image,
  bmp,
  font,
};

struct CommandEntry {
  std::string_view name;
  Handler* handler;
  Framing framing = Framing::line;
};

/// Twice the most that any symbol holds.
inline constexpr std::size_t max_line_bytes = 16384;

/// In the table, but no command of any printer.
inline constexpr std::string_view remark = "//";

std::span<const CommandEntry> command_table();

/// The entry with the longest name that `bytes` start with.
const CommandEntry* find_command(std::string_view bytes);

/// The first command in `bytes`, which are not empty.
Extent measure(std::string_view bytes);
/// The same for bytes that arrive bit by bit. `unpacked` keeps how far an LC has been read, and starts empty.
Extent measure_on(std::string_view bytes, Unpacked& unpacked);

/// The value that answers `?`, with the line end that comes before it.
Extent measure_value(std::string_view bytes);
/// The length of what follows IS up to its file: the size and the quoted name.
std::optional<std::size_t> stored_image_header(std::string_view bytes);

// text.cpp, vector_text.cpp, downloaded_fonts.cpp
Handler draw_text, select_characters, draw_vector_text, download_font, delete_font;
// barcodes.cpp, matrix_codes.cpp, special_barcodes.cpp
Handler draw_linear_barcode, draw_matrix_code, draw_special_barcode;
// shapes.cpp
Handler draw_block, draw_circle;
// images.cpp
Handler store_image, recall_image, delete_image, draw_raster, draw_packed_raster, draw_bmp;
// media.cpp
Handler set_margin, set_length, set_width, set_orientation, clear_buffer, print_labels;
// templates.cpp
Handler set_counter, set_auto_counter, set_variable, get_variables, print_with_variables, start_template, end_template,
    recall_template, delete_template, report_template_names, report_template;
// listings.cpp
Handler list_templates, list_images, list_fonts, list_settings;
// device.cpp
Handler set_print_method, set_back_feed, set_double_buffering, set_calibration_length, set_speed, set_density,
    set_serial_port, set_offset, set_tear_off, initialise, set_cutter, skip_remark;
// status.cpp
Handler report_status, report_errors, report_information;

}  // namespace dotproof::slcs
