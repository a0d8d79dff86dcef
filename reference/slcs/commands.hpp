#pragma once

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
  raster,      ///< After the dots that its binary header announces.
};

struct CommandEntry {
  std::string_view name;
  Handler* handler = nullptr;  ///< Without one the command is framed, reported and skipped.
  Framing framing = Framing::line;
};

std::span<const CommandEntry> command_table();

/// The entry with the longest name that `bytes` start with.
const CommandEntry* find_command(std::string_view bytes);

/// The first command in `bytes`, which are not empty.
Extent measure(std::string_view bytes);

// text.cpp
Handler draw_text;
// barcodes.cpp
Handler draw_linear_barcode;
// matrix_codes.cpp
Handler draw_matrix_code;
// shapes.cpp
Handler draw_block, draw_raster;
// media.cpp
Handler set_margin, set_length, set_width, set_orientation, clear_buffer, print_labels;
// device.cpp
Handler set_speed, set_density, set_counter, report_status, report_errors;

}  // namespace dotproof::slcs
