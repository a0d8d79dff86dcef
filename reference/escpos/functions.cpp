#include "reference/escpos/functions.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference/escpos/handlers.hpp"

namespace dotproof::escpos {
namespace {

/// A command may announce too few bytes to name a function.
int byte(std::string_view bytes, std::size_t at) {
  return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
}

}  // namespace

Function numbered(std::string_view bytes) {
  return {std::to_string(byte(bytes, 2)), 3};
}

Function first_byte(std::string_view bytes) {
  return {std::to_string(byte(bytes, 0)), 1};
}

/// Functions 48 to 52 may also be sent as 0 to 4.
Function graphics_function(std::string_view bytes) {
  const int number = byte(bytes, 3);
  return {std::to_string(number <= 4 ? number + '0' : number), 4};
}

/// Any function of GS ( L can be sent in this form, though only those with an image need it.
Function large_graphics_function(std::string_view bytes) {
  return {graphics_function(bytes.substr(2)).name, 6};
}

Function bmp_function(std::string_view bytes) {
  return {std::to_string(byte(bytes, 1)), 2};
}

/// The symbology's digit, and then the function within it.
Function symbol_function(std::string_view bytes) {
  return {fmt::format("{}{:02}", byte(bytes, 2) - '0', byte(bytes, 3)), 4};
}

Function cut_function(std::string_view bytes) {
  const int mode = byte(bytes, 0);
  if (mode == 'A' || mode == 'B') return {"B"};
  if (mode == 'a' || mode == 'b') return {"C"};
  return {mode == 'g' || mode == 'h' ? "D" : "A"};
}

Function record_function(std::string_view bytes) {
  return {std::to_string(byte(bytes, 3) % '0'), 4};
}

std::span<const FunctionEntry> function_table(Dialect dialect) {
  static const std::vector<FunctionEntry> epson{
      {"FS ( A 48", select_wide_font},
      {"GS ( L 48", report_graphics_capacity},
      {"GS ( L 50", print_buffered_graphics},
      {"GS ( L 51", report_free_space<Store::flash>},
      {"GS ( L 52", report_free_space<Store::ram>},
      {"GS ( L 64", list_graphics<Store::flash>},
      {"GS ( L 65", erase_all_graphics<Store::flash>},
      {"GS ( L 66", erase_graphics<Store::flash>},
      {"GS ( L 67", store_graphics<Store::flash>},
      {"GS 8 L 67", store_graphics<Store::flash>},
      {"GS ( L 69", print_graphics<Store::flash>},
      {"GS ( L 80", list_graphics<Store::ram>},
      {"GS ( L 81", erase_all_graphics<Store::ram>},
      {"GS ( L 82", erase_graphics<Store::ram>},
      {"GS ( L 83", store_graphics<Store::ram>},
      {"GS 8 L 83", store_graphics<Store::ram>},
      {"GS ( L 85", print_graphics<Store::ram>},
      {"GS ( L 112", buffer_graphics},
      {"GS 8 L 112", buffer_graphics},
      {"GS D 67", store_bmp<Store::flash>},
      {"GS D 83", store_bmp<Store::ram>},
      {"FS ( E 60", clear_logo_settings},
      {"FS ( E 61", report_logo_settings},
      {"FS ( E 62", set_top_logo},
      {"FS ( E 63", set_bottom_logo},
      {"FS ( E 64", set_logo_occasions},
      {"FS ( E 65", switch_logo},
      {"GS k 0", print_barcode},
      {"GS k 1", print_barcode},
      {"GS k 2", print_barcode},
      {"GS k 3", print_barcode},
      {"GS k 4", print_barcode},
      {"GS k 5", print_barcode},
      {"GS k 6", print_barcode},
      {"GS k 65", print_barcode},
      {"GS k 66", print_barcode},
      {"GS k 67", print_barcode},
      {"GS k 68", print_barcode},
      {"GS k 69", print_barcode},
      {"GS k 70", print_barcode},
      {"GS k 71", print_barcode},
      {"GS k 72", print_barcode},
      {"GS k 73", print_barcode},
      {"GS k 74", print_barcode},
      {"GS k 75", print_barcode},
      {"GS k 76", print_barcode},
      {"GS k 77", print_barcode},
      {"GS k 78", print_barcode},
      {"GS ( k 065", set_pdf417_columns},
      {"GS ( k 066", set_pdf417_rows},
      {"GS ( k 067", set_module},
      {"GS ( k 068", set_pdf417_row_height},
      {"GS ( k 069", set_pdf417_error_correction},
      {"GS ( k 070", set_pdf417_form},
      {"GS ( k 080", store_symbol},
      {"GS ( k 081", print_symbol},
      {"GS ( k 082", report_symbol_size},
      {"GS ( k 165", set_qr_model},
      {"GS ( k 167", set_module},
      {"GS ( k 169", set_qr_error_correction},
      {"GS ( k 180", store_symbol},
      {"GS ( k 181", print_symbol},
      {"GS ( k 182", report_symbol_size},
      {"GS ( k 265", set_maxicode_mode},
      {"GS ( k 280", store_symbol},
      {"GS ( k 281", print_symbol},
      {"GS ( k 282", report_symbol_size},
      {"GS ( k 367", set_module},
      {"GS ( k 371", set_widest_row},
      {"GS ( k 380", store_symbol},
      {"GS ( k 381", print_symbol},
      {"GS ( k 382", report_symbol_size},
      {"GS ( k 467", set_module},
      {"GS ( k 471", set_widest_row},
      {"GS ( k 472", set_composite_caption},
      {"GS ( k 480", store_symbol},
      {"GS ( k 481", print_symbol},
      {"GS ( k 482", report_symbol_size},
      {"GS ( k 566", set_aztec_form},
      {"GS ( k 567", set_module},
      {"GS ( k 569", set_aztec_error_correction},
      {"GS ( k 580", store_symbol},
      {"GS ( k 581", print_symbol},
      {"GS ( k 582", report_symbol_size},
      {"GS ( k 666", set_data_matrix_form},
      {"GS ( k 667", set_module},
      {"GS ( k 680", store_symbol},
      {"GS ( k 681", print_symbol},
      {"GS ( k 682", report_symbol_size},
      {"GS V A", cut_here},
      {"GS V B", feed_and_cut},
      {"DLE DC4 1", pulse_now},
      {"DLE DC4 2", power_off},
      {"DLE DC4 3", sound_buzzer_now},
      {"DLE DC4 8", clear_buffers},
      {"GS ( H 48", echo_process_id},
      {"ESC ( A 97", sound_buzzer},
      {"GS ( K 48", set_print_control},
      {"GS ( K 50", set_speed},
      {"GS ( K 97", set_head_parts},
      {"GS ( E 1", enter_setup},
      {"GS ( E 2", leave_setup},
      {"GS ( E 3", write_memory_switches},
      {"GS ( E 4", report_memory_switch},
      {"GS ( E 5", write_custom_values},
      {"GS ( E 6", report_custom_value},
      {"GS ( E 11", write_interface_setting},
      {"GS ( E 12", report_interface_setting},
      {"GS ( E 13", write_interface_setting},
      {"GS ( E 14", report_interface_setting},
      {"GS ( E 15", write_interface_setting},
      {"GS ( E 16", report_interface_setting},
  };
  // The YJ printers have only the 16 barcodes up to Code 128.
  static const auto first_barcode = std::ranges::find(epson, "GS k 0", &FunctionEntry::name);
  return dialect == Dialect::epson ? std::span(epson) : std::span(first_barcode, 16);
}

}  // namespace dotproof::escpos
