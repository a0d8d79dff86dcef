#include "reference/slcs/commands.hpp"

#include <vector>

namespace dotproof::slcs {

std::span<const CommandEntry> command_table() {
  // In the order of BIXOLON SLCS 2.00, section 1-3. SB is SATO's.
  static const std::vector<CommandEntry> table{
      {"T", draw_text},
      {"V", draw_vector_text},
      {"B1", draw_linear_barcode},
      {"B2", draw_matrix_code, Framing::open_quote},
      {"B3", draw_special_barcode},
      {"BD", draw_block},
      {"CD", draw_circle},
      {"CS", select_characters},
      {"P", print_labels},
      {"ST", set_print_method},
      {"SM", set_margin},
      {"SF", set_back_feed},
      {"SL", set_length},
      {"SW", set_width},
      {"SB", set_double_buffering},
      {"CB", clear_buffer},
      {"CL", set_calibration_length},
      {"SS", set_speed},
      {"SD", set_density},
      {"SO", set_orientation},
      {"SP", set_serial_port},
      {"SA", set_offset},
      {"TA", set_tear_off},
      {"SC", set_counter},
      {"AC", set_auto_counter},
      {"SV", set_variable},
      {"?", get_variables},
      {"PV", print_with_variables},
      {"TS", start_template},
      {"TE", end_template},
      {"TR", recall_template},
      {"TD", delete_template},
      {"TI", list_templates},
      {"TN", report_template_names},
      {"TT", report_template},
      {"IS", store_image, Framing::stored_image},
      {"IR", recall_image},
      {"ID", delete_image},
      {"II", list_images},
      {"LD", draw_raster, Framing::raster},
      {"LC", draw_packed_raster, Framing::packed_raster},
      {"BMP", draw_bmp, Framing::bmp},
      {"DT", download_font, Framing::font},
      {"DD", delete_font},
      {"DI", list_fonts},
      {"@", initialise},
      {"PI", list_settings},
      {"CUT", set_cutter},
      {"^cp", report_status, Framing::bare},
      {"^cu", report_errors, Framing::bare},
      {"^PI", report_information},
      {remark, skip_remark},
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
