#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

using Aspect = Setting::Aspect;

constexpr Range any_byte{0, 255};

void move_within_area(Printer& printer, int position) {
  if (position < 0 || position >= printer.area_width())
    throw Rejection("out-of-range", fmt::format("moves to dot {}, outside the print area; ignored", position));
  printer.line().move_to(position);
  printer.note("position", Aspect::across);
}

}  // namespace

// LF
void line_feed(Printer& printer, Parameters& /*parameters*/) {
  printer.print_lines(1);
}

// CR acts only with automatic line feed, which is off as Epson ships its printers.
void ignore_carriage_return(Printer& /*printer*/, Parameters& /*parameters*/) {}

// ESC J
void feed_units(Printer& printer, Parameters& parameters) {
  printer.print_line(printer.feed_of(parameters.byte("distance", any_byte)));
}

// ESC d
void feed_lines(Printer& printer, Parameters& parameters) {
  printer.print_lines(parameters.byte("lines", any_byte));
}

// ESC 3
void set_line_spacing(Printer& printer, Parameters& parameters) {
  printer.modes().spacing.line = printer.feed_of(parameters.byte("spacing", any_byte));
  printer.modes().spacing.line_doubt = 0;
  printer.note("line spacing", Aspect::along);
}

// ESC 2
void default_line_spacing(Printer& printer, Parameters& /*parameters*/) {
  printer.modes().spacing.line = Feed::of_dots(printer.model().line_spacing);
  printer.note("line spacing", Aspect::along);
}

// ESC a
void set_alignment(Printer& printer, Parameters& parameters) {
  const int alignment = parameters.choice("alignment", 2);
  if (!printer.at_line_start()) return;
  printer.modes().alignment = static_cast<Alignment>(alignment);
  printer.note("alignment", Aspect::across);
}

// GS L
void set_left_margin(Printer& printer, Parameters& parameters) {
  if (!printer.at_line_start()) return;
  printer.modes().left_margin = std::min(printer.dots_across(parameters.word("margin")), printer.width());
  printer.note("margin", Aspect::across);
}

// GS W
void set_area_width(Printer& printer, Parameters& parameters) {
  if (!printer.at_line_start()) return;
  printer.modes().area_width = printer.dots_across(parameters.word("width"));
  printer.note("area", Aspect::across);
}

// HT. A stop beyond the print area fills the line; a tab on a full line prints it first.
void tab(Printer& printer, Parameters& /*parameters*/) {
  const std::vector<int>& stops = printer.modes().tab_stops;
  if (!stops.empty() && !printer.line().at_start() && printer.line().position() >= printer.area_width())
    printer.print_lines(1);
  const auto stop = std::ranges::upper_bound(stops, printer.line().position());
  if (stop == stops.end()) return;
  printer.line().move_to(std::min(*stop, printer.area_width()));
  printer.note("position", Aspect::across);
}

// ESC D. Columns are as wide as characters are at this moment.
void set_tab_stops(Printer& printer, Parameters& parameters) {
  Modes& modes = printer.modes();
  const int column_width = (modes.font.cell.width + modes.spacing.after_character) * modes.magnification.width;
  modes.tab_stops.clear();
  for (const char column : parameters.rest()) {
    if (column != 0) modes.tab_stops.push_back(static_cast<unsigned char>(column) * column_width);
  }
  modes.has_own_tab_stops = true;
  printer.context().use("stops", std::to_string(modes.tab_stops.size()), {"0", "32"});
  const int sent = static_cast<int>(modes.tab_stops.size());
  modes.tab_stops.resize(static_cast<std::size_t>(printer.context().as_read("stops", sent, Range{0, sent})));
  printer.note("tab stops", Aspect::across);
}

// ESC $
void move_to(Printer& printer, Parameters& parameters) {
  move_within_area(printer, printer.dots_across(parameters.word("position")));
}

// ESC \ takes a signed distance.
void move_by(Printer& printer, Parameters& parameters) {
  const auto units = static_cast<std::int16_t>(parameters.word());
  printer.context().use("direction", units < 0 ? "left" : "right", {"left", "right"});
  const int sign = printer.context().misreads("direction") ? -1 : 1;
  move_within_area(printer, printer.line().position() + printer.dots_across(sign * units));
}

// GS T
void return_to_line_start(Printer& printer, Parameters& parameters) {
  const bool prints = parameters.choice("print", 1) == 1;
  if (printer.page() || printer.line().at_start()) return;
  if (prints) printer.print_lines(1);
  printer.line() = {};
}

// GS P. 0 restores the model's unit.
void set_motion_units(Printer& printer, Parameters& parameters) {
  const int across = parameters.byte("across", any_byte);
  const int along = parameters.byte("along", any_byte);
  const Size standard = printer.model().motion_units;
  printer.modes().motion_units = {across == 0 ? standard.width : across, along == 0 ? standard.height : along};
  printer.note("motion units", Aspect::across);
}

}  // namespace dotproof::escpos
