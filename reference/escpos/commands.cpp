#include "reference/escpos/commands.hpp"

#include <vector>

#include "reference/escpos/lengths.hpp"

namespace dotproof::escpos {

std::span<const CommandEntry> command_table() {
  static const std::vector<CommandEntry> table{
      // Printing and feeding
      {"LF", fixed<0>, line_feed},
      {"CR", fixed<0>, carriage_return},
      {"ESC J", fixed<1>, feed_units},
      {"ESC d", fixed<1>, feed_lines},
      {"ESC K", fixed<1>},
      {"ESC e", fixed<1>},
      {"ESC 2", fixed<0>, default_line_spacing},
      {"ESC 3", fixed<1>, set_line_spacing},
      // Page mode
      {"FF", fixed<0>},
      {"CAN", fixed<0>},
      {"ESC FF", fixed<0>},
      {"ESC L", fixed<0>},
      {"ESC S", fixed<0>},
      {"ESC T", fixed<1>},
      {"ESC W", fixed<8>},
      {"GS $", fixed<2>},
      {"GS \\", fixed<2>},
      // Position
      {"HT", fixed<0>, tab},
      {"ESC $", fixed<2>, move_to},
      {"ESC \\", fixed<2>, move_by},
      {"ESC D", tab_stops_length, set_tab_stops},
      {"ESC a", fixed<1>, set_alignment},
      {"GS L", fixed<2>, set_left_margin},
      {"GS W", fixed<2>, set_area_width},
      {"GS T", fixed<1>},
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
      {"GS b", fixed<1>},
      {"ESC %", fixed<1>},
      {"ESC &", user_characters_length},
      {"ESC ?", fixed<1>},
      // Double-byte characters
      {"FS !", fixed<1>},
      {"FS &", fixed<0>},
      {"FS .", fixed<0>},
      {"FS -", fixed<1>},
      {"FS 2", fixed<74>},
      {"FS ?", fixed<2>},
      {"FS C", fixed<1>},
      {"FS S", fixed<2>},
      {"FS W", fixed<1>},
      // Images
      {"ESC *", column_image_length},
      {"GS v 0", raster_length, print_raster},
      {"GS Q 0", raster_length},
      {"GS *", downloaded_image_length},
      {"GS /", fixed<1>},
      {"FS q", stored_images_length},
      {"FS p", fixed<2>},
      {"GS ( L", counted_16, graphics},
      {"GS 8 L", counted_32, large_graphics},
      {"GS D", bmp_graphics_length},
      // Barcodes
      {"GS H", fixed<1>, set_caption_position},
      {"GS f", fixed<1>, set_caption_font},
      {"GS h", fixed<1>, set_bar_height},
      {"GS w", fixed<1>, set_bar_width},
      {"GS k", barcode_length, print_barcode},
      {"GS ( k", counted_16},
      // Cuts
      {"GS V", cut_length, cut},
      {"ESC i", fixed<0>, partial_cut},
      {"ESC m", fixed<0>, partial_cut},
      // Status and real-time commands
      {"DLE EOT", real_time_status_length, report_now},
      {"DLE ENQ", fixed<1>},
      {"DLE DC4", real_time_request_length},
      {"GS a", fixed<1>},
      {"GS r", fixed<1>, report_in_turn},
      {"GS I", fixed<1>},
      {"ESC u", fixed<1>},
      {"ESC v", fixed<0>},
      {"GS g", fixed<4>},
      // The device
      {"GS :", fixed<0>},
      {"GS ^", fixed<3>},
      {"ESC @", fixed<0>, initialise},
      {"ESC =", fixed<1>},
      {"ESC p", fixed<3>, pulse_drawer},
      {"ESC c 3", fixed<1>},
      {"ESC c 4", fixed<1>},
      {"ESC c 5", fixed<1>},
      {"GS z 0", fixed<2>},
      {"FS g 1", user_memory_length},
      {"FS g 2", fixed<7>},
      // Families that announce their own length
      {"ESC ( A", counted_16},
      {"ESC ( Y", counted_16},
      {"FS ( A", counted_16},
      {"FS ( C", counted_16},
      {"FS ( E", counted_16},
      {"FS ( e", counted_16},
      {"GS ( A", counted_16},
      {"GS ( C", counted_16},
      {"GS ( D", counted_16},
      {"GS ( E", counted_16},
      {"GS ( H", counted_16},
      {"GS ( K", counted_16},
      {"GS ( M", counted_16},
      {"GS ( N", counted_16},
      {"GS ( P", counted_16},
      {"GS ( Q", counted_16},
      {"GS ( V", counted_16},
  };
  return table;
}

}  // namespace dotproof::escpos
