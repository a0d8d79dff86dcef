#include "reference/escpos/commands.hpp"

#include <vector>

#include "reference/escpos/functions.hpp"
#include "reference/escpos/handlers.hpp"
#include "reference/escpos/lengths.hpp"

namespace dotproof::escpos {
namespace {

std::vector<CommandEntry> epson_commands() {
  return {
      // Printing and feeding
      {"LF", fixed<0>, line_feed},
      {"CR", fixed<0>, ignore_carriage_return},
      {"ESC J", fixed<1>, feed_units},
      {"ESC d", fixed<1>, feed_lines},
      {"ESC K", fixed<1>},
      {"ESC e", fixed<1>},
      {"ESC ( Y", counted_16},
      {"ESC 2", fixed<0>, default_line_spacing},
      {"ESC 3", fixed<1>, set_line_spacing},
      // Page mode
      {"FF", fixed<0>, print_page_and_leave},
      {"CAN", fixed<0>, clear_page_area},
      {"ESC FF", fixed<0>, print_page},
      {"ESC L", fixed<0>, enter_page_mode},
      {"ESC S", fixed<0>, leave_page_mode},
      {"ESC T", fixed<1>, set_page_direction},
      {"ESC W", fixed<8>, set_page_area},
      {"GS $", fixed<2>, move_down_to},
      {"GS \\", fixed<2>, move_down_by},
      {"GS ( P", counted_16, nullptr, numbered},
      // Position
      {"HT", fixed<0>, tab},
      {"ESC $", fixed<2>, move_to},
      {"ESC \\", fixed<2>, move_by},
      {"ESC D", tab_stops_length, set_tab_stops},
      {"ESC a", fixed<1>, set_alignment},
      {"GS L", fixed<2>, set_left_margin},
      {"GS W", fixed<2>, set_area_width},
      {"GS T", fixed<1>, return_to_line_start},
      {"GS P", fixed<2>, set_motion_units},
      // Characters
      {"ESC SP", fixed<1>, set_character_spacing},
      {"ESC !", fixed<1>, select_print_mode},
      {"ESC -", fixed<1>, set_underline},
      {"ESC E", fixed<1>, set_bold},
      {"ESC G", fixed<1>, set_double_strike},
      {"ESC M", fixed<1>, select_font},
      {"ESC R", fixed<1>, select_national_set},
      {"ESC V", fixed<1>, set_rotation},
      {"ESC r", fixed<1>},
      {"ESC t", fixed<1>, select_code_page},
      {"ESC {", fixed<1>, set_upside_down},
      {"GS !", fixed<1>, select_size},
      {"GS B", fixed<1>, set_reverse},
      {"GS b", fixed<1>, set_smoothing},
      {"GS ( N", counted_16, nullptr, numbered},
      {"FS ( C", counted_16, nullptr, numbered},
      {"ESC %", fixed<1>, select_own_characters},
      {"ESC &", user_characters_length, define_characters},
      {"ESC ?", fixed<1>, forget_character},
      // Double-byte characters. The glyph after FS 2 is as long as the font makes it.
      {"FS !", fixed<1>, select_wide_print_mode},
      {"FS &", fixed<0>, enter_double_byte_mode},
      {"FS .", fixed<0>, leave_double_byte_mode},
      {"FS -", fixed<1>, set_wide_underline},
      {"FS 2", fixed<2>, define_wide_character},
      {"FS ?", fixed<2>},
      {"FS C", fixed<1>, select_japanese_code},
      {"FS S", fixed<2>, set_wide_spacing},
      {"FS W", fixed<1>, set_quadruple_size},
      {"FS ( A", counted_16, nullptr, numbered},
      // Images
      {"ESC *", column_image_length, add_column_image},
      {"GS v 0", raster_length, print_raster},
      {"GS Q 0", raster_length},
      {"GS *", downloaded_image_length, download_image},
      {"GS /", fixed<1>, print_downloaded_image},
      {"FS q", stored_images_length, store_images},
      {"FS p", fixed<2>, print_stored_image},
      {"GS ( L", counted_16, nullptr, graphics_function},
      {"GS 8 L", counted_32, nullptr, large_graphics_function},
      {"GS D", bmp_graphics_length, nullptr, bmp_function},
      {"GS ( Q", counted_16, nullptr, numbered},
      {"FS ( E", counted_16, nullptr, numbered},
      // Barcodes
      {"GS H", fixed<1>, set_caption_position},
      {"GS f", fixed<1>, set_caption_font},
      {"GS h", fixed<1>, set_bar_height},
      {"GS w", fixed<1>, set_bar_width},
      {"GS k", barcode_length, nullptr, first_byte},
      {"GS ( k", counted_16, nullptr, symbol_function},
      // Cuts
      {"GS V", cut_length, nullptr, cut_function},
      {"ESC i", fixed<0>, partial_cut},
      {"ESC m", fixed<0>, partial_cut},
      {"GS ( V", counted_16, nullptr, numbered},
      // Real-time commands and status
      {"DLE EOT", real_time_status_length, report_now},
      {"DLE ENQ", fixed<1>, recover},
      {"DLE DC4", real_time_request_length, nullptr, first_byte},
      {"GS ( D", counted_16, allow_real_time_commands},
      {"GS a", fixed<1>, set_automatic_status},
      {"GS r", fixed<1>, report_in_turn},
      {"GS I", fixed<1>, report_identity},
      {"ESC u", fixed<1>, report_drawer},
      {"ESC v", fixed<0>, report_paper},
      {"FS ( e", counted_16},
      {"GS g 0", fixed<3>, reset_counter},
      {"GS g 2", fixed<3>, report_counter},
      {"GS ( H", counted_16, nullptr, numbered},
      // The device
      {"GS :", fixed<0>, start_or_end_macro},
      {"GS ^", fixed<3>, run_macro},
      {"ESC @", fixed<0>, initialise},
      {"ESC =", fixed<1>, select_peripheral},
      {"ESC p", fixed<3>, pulse_drawer},
      {"ESC c 3", fixed<1>, select_signalling_sensors},
      {"ESC c 4", fixed<1>, select_stopping_sensors},
      {"ESC c 5", fixed<1>, set_buttons},
      {"GS ( A", counted_16, test_print},
      {"GS z 0", fixed<2>},
      {"ESC ( A", counted_16, nullptr, numbered},
      {"GS ( K", counted_16, nullptr, numbered},
      // Set-up and user memory
      {"GS ( E", counted_16, nullptr, numbered},
      {"GS ( M", counted_16, nullptr, numbered},
      {"FS g 1", user_memory_length, write_user_memory},
      {"FS g 2", fixed<7>, read_user_memory},
      {"GS ( C", counted_16, nullptr, record_function},
  };
}

// YJ manual, 2-1.
std::vector<CommandEntry> yj_commands() {
  return {
      {"HT", fixed<0>, tab_nine},
      {"ESC BEL", fixed<0>, report_yj_status},
      {"ESC SP", fixed<1>, set_character_spacing},
      {"ESC !", fixed<1>, select_print_mode},
      {"ESC $", fixed<2>, move_to},
      {"ESC %", fixed<1>, select_own_characters},
      {"ESC &", user_characters_length, define_characters},
      {"ESC *", column_image_length, add_column_image},
      {"ESC 3", fixed<1>, set_line_spacing},
      {"ESC =", fixed<1>, select_peripheral},
      {"ESC ?", fixed<1>, forget_character},
      {"ESC @", fixed<0>, initialise},
      {"ESC D", tab_stops_length, set_tab_stops},
      {"ESC E", fixed<1>, set_bold},
      {"ESC G", fixed<1>, set_double_strike},
      {"ESC J", fixed<1>, feed_units},
      {"ESC R", fixed<1>, select_national_set},
      {"ESC V", fixed<1>, set_rotation},
      {"ESC \\", fixed<2>, move_by},
      {"ESC a", fixed<1>, set_alignment},
      {"ESC c 5", fixed<1>, set_buttons},
      {"ESC d", fixed<1>, feed_lines},
      {"ESC i", fixed<0>, print_and_cut_fully},
      {"ESC m", fixed<0>, print_and_cut_partly},
      {"ESC p", fixed<3>, pulse_drawer},
      {"ESC t", fixed<1>, select_code_page},
      {"ESC {", fixed<1>, set_upside_down},
      {"GS !", fixed<1>, select_size},
      {"GS *", downloaded_image_length, download_image},
      {"GS /", fixed<1>, print_downloaded_image},
      {"GS H", fixed<1>, set_caption_position},
      {"GS L", fixed<2>, set_left_margin},
      {"GS W", fixed<2>, set_area_width},
      {"GS v 0", raster_length, print_raster},
  };
}

// YJ manual, 2-2.
std::vector<CommandEntry> citizen_commands() {
  return {
      {"FF", fixed<1>, feed_citizen_lines},
      {"SO", fixed<0>, widen},
      {"SI", fixed<0>, end_widening},
      {"DC4", fixed<0>, end_widening},
      // It has two more bytes on a model where it pulses the drawer.
      {"ESC BEL", fixed<0>, report_or_pulse},
      {"CAN", fixed<0>, cancel_line},
      {"DC1", fixed<0>, initialise},
      {"DC2", fixed<0>, toggle_upside_down},
      {"ESC R", fixed<1>, set_citizen_upside_down},
      {"ESC *", counted_16, add_citizen_image},
      {"ESC C", fixed<1>, set_page_lines},
      {"ESC f", fixed<0>, feed_to_next_page},
      {"ESC N", fixed<1>, set_perforation_skip},
      {"ESC O", fixed<0>, end_perforation_skip},
      // Its hex is given as 1C 50, against both its name and its decimal.
      {"ESC P", fixed<1>, cut_citizen},
  };
}

/// Both modes of the YJ printers have these.
std::vector<CommandEntry> with_common_commands(std::vector<CommandEntry> table) {
  table.insert(table.end(), {
                                {"LF", fixed<0>, line_feed},
                                {"CR", fixed<0>, return_carriage},
                                {"ESC -", fixed<1>, set_underline},
                                {"ESC 0", fixed<0>, eighth_inch_spacing},
                                {"ESC 2", fixed<0>, sixth_inch_spacing},
                                {"ESC M", fixed<1>, select_font},
                                {"ESC h", fixed<1>, set_korean_mode},
                                {"GS I", fixed<1>, report_yj_identity},
                                {"GS T", clock_length, use_clock},
                                {"GS g", fixed<1>, set_density},
                                {"GS h", fixed<1>, set_bar_height},
                                {"GS k", barcode_length, nullptr, first_byte},
                                {"GS w", fixed<1>, set_bar_width},
                            });
  return table;
}

}  // namespace

std::span<const CommandEntry> command_table(Dialect dialect) {
  static const std::vector<CommandEntry> epson = epson_commands();
  static const std::vector<CommandEntry> yj = with_common_commands(yj_commands());
  static const std::vector<CommandEntry> citizen = with_common_commands(citizen_commands());
  if (dialect == Dialect::citizen) return citizen;
  return dialect == Dialect::yj ? yj : epson;
}

std::vector<std::string> commands_of(const Model& model) {
  std::vector<std::string> names;
  for (const CommandEntry& entry : command_table(model.dialect)) {
    if (!model.has(entry.name)) continue;
    if (entry.handler != nullptr) names.emplace_back(entry.name);
    for (const FunctionEntry& function : function_table(model.dialect)) {
      if (function.name.starts_with(std::string(entry.name) + " ") && model.has(function.name))
        names.emplace_back(function.name);
    }
  }
  return names;
}

}  // namespace dotproof::escpos
