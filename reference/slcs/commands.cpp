#include "reference/slcs/commands.hpp"

#include <vector>

namespace dotproof::slcs {

std::span<const CommandEntry> command_table() {
  // In the order of BIXOLON SLCS 2.00, section 1-3. SB is SATO's.
  static const std::vector<CommandEntry> table{
      {"T", draw_text},
      {"V"},
      {"B1", draw_linear_barcode},
      {"B2", draw_matrix_code, Framing::open_quote},
      {"B3"},
      {"BD", draw_block},
      {"CD"},
      {"CS"},
      {"P", print_labels},
      {"ST"},
      {"SM", set_margin},
      {"SF"},
      {"SL", set_length},
      {"SW", set_width},
      {"SB"},
      {"CB", clear_buffer},
      {"CL"},
      {"SS", set_speed},
      {"SD", set_density},
      {"SO", set_orientation},
      {"SP"},
      {"SA"},
      {"TA"},
      {"SC", set_counter},
      {"AC"},
      {"SV"},
      {"?"},
      {"PV"},
      {"TS"},
      {"TE"},
      {"TR"},
      {"TD"},
      {"TI"},
      {"TN"},
      {"TT"},
      {"IS"},
      {"IR"},
      {"ID"},
      {"II"},
      {"LD", draw_raster, Framing::raster},
      {"LC"},
      {"BMP"},
      {"DT"},
      {"DD"},
      {"DI"},
      {"@"},
      {"PI"},
      {"CUT"},
      {"^cp", report_status, Framing::bare},
      {"^cu", report_errors, Framing::bare},
      {"^PI"},
  };
  return table;
}

const CommandEntry* find_command(std::string_view bytes) {
  const CommandEntry* found = nullptr;
  for (const CommandEntry& entry : command_table()) {
    if (bytes.starts_with(entry.name) && (found == nullptr || entry.name.size() > found->name.size())) found = &entry;
  }
  // T, V and P go on with a number; "TX1" and "Paper" are not these commands.
  if (found != nullptr && found->name.size() == 1 && bytes.size() > 1 && bytes[1] >= 'A') return nullptr;
  return found;
}

}  // namespace dotproof::slcs
