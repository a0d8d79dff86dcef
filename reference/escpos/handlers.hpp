#pragma once

#include <set>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/memory.hpp"

namespace dotproof::escpos {

// characters.cpp
void print_character(Printer& printer, unsigned char byte);
// styles.cpp
Handler select_print_mode, select_font, select_size, set_bold, set_double_strike, set_underline, set_reverse,
    set_smoothing, set_rotation, set_upside_down, set_character_spacing, select_code_page, select_national_set;
// own_characters.cpp
Handler select_own_characters, define_characters, forget_character, define_wide_character;
// double_byte.cpp
Handler select_wide_print_mode, enter_double_byte_mode, leave_double_byte_mode, set_wide_underline,
    select_japanese_code, set_wide_spacing, set_quadruple_size, select_wide_font, set_korean_mode;
// layout.cpp
Handler line_feed, ignore_carriage_return, feed_units, feed_lines, set_line_spacing, default_line_spacing,
    set_alignment, set_left_margin, set_area_width, tab, set_tab_stops, move_to, move_by, return_to_line_start,
    set_motion_units;
// page_mode.cpp
Handler enter_page_mode, leave_page_mode, print_page, print_page_and_leave, clear_page_area, set_page_direction,
    set_page_area, move_down_to, move_down_by;
// images.cpp
Handler add_column_image, add_citizen_image, print_raster, download_image, print_downloaded_image, store_images,
    print_stored_image;
// graphics.cpp
Handler buffer_graphics, print_buffered_graphics, report_graphics_capacity;
template <Store>
Handler report_free_space;
template <Store>
Handler list_graphics;
template <Store>
Handler erase_all_graphics;
template <Store>
Handler erase_graphics;
template <Store>
Handler store_graphics;
template <Store>
Handler store_bmp;
template <Store>
Handler print_graphics;
// logos.cpp
enum class LogoPlace { top, bottom };
void print_logo(Printer& printer, LogoPlace place);
Handler clear_logo_settings, report_logo_settings, set_top_logo, set_bottom_logo, set_logo_occasions, switch_logo;
// barcodes.cpp
Handler print_barcode, set_bar_height, set_bar_width, set_caption_position, set_caption_font;
// symbol_settings.cpp
Handler set_module, set_widest_row, set_pdf417_columns, set_pdf417_rows, set_pdf417_row_height,
    set_pdf417_error_correction, set_pdf417_form, set_qr_model, set_qr_error_correction, set_maxicode_mode,
    set_composite_caption, set_aztec_form, set_aztec_error_correction, set_data_matrix_form, store_symbol;
// symbols.cpp
Handler print_symbol, report_symbol_size;
// device.cpp
void dump_in_hex(Printer& printer, std::string_view bytes);
Handler initialise, cut_here, feed_and_cut, partial_cut, pulse_drawer, select_peripheral, select_signalling_sensors,
    select_stopping_sensors, set_buttons, test_print, sound_buzzer, set_print_control, set_speed, set_head_parts;
// macros.cpp
void record_in_macro(Printer& printer, const Command& command);
Handler start_or_end_macro, run_macro;
// real_time.cpp
Handler report_now, recover, pulse_now, power_off, sound_buzzer_now, clear_buffers, allow_real_time_commands;
// status.cpp
inline constexpr int line_feeds_counter = 20;
inline constexpr int cuts_counter = 50;
void send_automatic_status(Printer& printer, const std::set<Action>& before);
Handler set_automatic_status, report_in_turn, report_identity, report_drawer, report_paper, reset_counter,
    report_counter, echo_process_id;
// setup.cpp
void apply_custom_values(Printer& printer);
Handler enter_setup, leave_setup, write_memory_switches, report_memory_switch, write_custom_values, report_custom_value,
    write_interface_setting, report_interface_setting, write_user_memory, read_user_memory;
// yj.cpp
void send_yj_event(Printer& printer, const std::set<Action>& before);
Handler return_carriage, tab_nine, eighth_inch_spacing, sixth_inch_spacing, print_and_cut_fully, print_and_cut_partly,
    report_yj_status, report_yj_identity, use_clock, set_density;
// citizen.cpp
void pass_lines(Printer& printer, int count);
Handler feed_citizen_lines, widen, end_widening, report_or_pulse, cancel_line, toggle_upside_down,
    set_citizen_upside_down, set_page_lines, feed_to_next_page, set_perforation_skip, end_perforation_skip, cut_citizen;

}  // namespace dotproof::escpos
