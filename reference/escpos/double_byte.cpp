#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

using Aspect = Setting::Aspect;

void switch_double_byte_mode(Printer& printer, bool on) {
  printer.modes().wide.on = on;
  printer.note("double byte", Aspect::content);
}

}  // namespace

// FS !
void select_wide_print_mode(Printer& printer, Parameters& parameters) {
  const int bits = parameters.byte();
  const auto is_set = [&](std::string_view name, int mask) { return parameters.bit(name, bits, mask); };
  DoubleByteModes& wide = printer.modes().wide;
  wide.magnification = {is_set("double width", 0x04) ? 2 : 1, is_set("double height", 0x08) ? 2 : 1};
  wide.underlined = is_set("underline", 0x80);
  printer.note("wide size", Aspect::size);
  printer.note("wide underline", Aspect::style);
}

// FS &
void enter_double_byte_mode(Printer& printer, Parameters& /*parameters*/) {
  switch_double_byte_mode(printer, true);
}

// FS .
void leave_double_byte_mode(Printer& printer, Parameters& /*parameters*/) {
  switch_double_byte_mode(printer, false);
}

// ESC h of the YJ printers.
void set_korean_mode(Printer& printer, Parameters& parameters) {
  switch_double_byte_mode(printer, parameters.choice("on", 1) == 1);
}

// FS -
void set_wide_underline(Printer& printer, Parameters& parameters) {
  const int thickness = parameters.choice("thickness", 2);
  printer.modes().wide.underlined = thickness != 0;
  if (thickness != 0) printer.modes().wide.underline_thickness = thickness;
  printer.note("wide underline", Aspect::style);
}

// FS C. Shift JIS needs no FS &.
void select_japanese_code(Printer& printer, Parameters& parameters) {
  printer.modes().wide.shift_jis = parameters.choice("code", 1) == 1;
  printer.note("japanese code", Aspect::content);
}

// FS S
void set_wide_spacing(Printer& printer, Parameters& parameters) {
  const int before = parameters.byte("left", {0, 32});
  const int after = parameters.byte("right", {0, 32});
  printer.modes().spacing.before_wide = printer.dots_across(before);
  printer.modes().spacing.after_wide = printer.dots_across(after);
  printer.note("wide spacing", Aspect::size);
}

// FS W
void set_quadruple_size(Printer& printer, Parameters& parameters) {
  const int times = parameters.flag("on") ? 2 : 1;
  printer.modes().wide.magnification = {times, times};
  printer.note("wide size", Aspect::size);
}

// FS ( A 48
void select_wide_font(Printer& printer, Parameters& parameters) {
  printer.modes().wide.font = parameters.choice("font", 1) == 0 ? "A" : "B";
  printer.note("wide font", Aspect::size);
  printer.note("wide pitch", Aspect::across);
}

}  // namespace dotproof::escpos
