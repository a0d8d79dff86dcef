#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

using Aspect = Setting::Aspect;

/// Epson's printers feed at most 40 inches for one command.
Feed limited(const Printer& printer, Feed distance) {
  return {std::min(distance.steps, Feed::of_dots(40LL * printer.model().dpi).steps)};
}

void move_within_area(Printer& printer, int position) {
  if (position < 0 || position >= printer.area_width()) {
    throw Rejection("out-of-range", fmt::format("moves to dot {}, outside the print area; ignored", position));
  }
  printer.line().move_to(position);
  printer.note("position", Aspect::across);
}

}  // namespace

// LF
void line_feed(Printer& printer, Parameters& /*parameters*/) {
  printer.print_line(printer.modes().line_spacing);
}

// CR acts only with automatic line feed, which is off as Epson ships its printers.
void carriage_return(Printer& /*printer*/, Parameters& /*parameters*/) {}

// ESC J
void feed_units(Printer& printer, Parameters& parameters) {
  printer.print_line(limited(printer, printer.feed_of(parameters.byte())));
}

// ESC d
void feed_lines(Printer& printer, Parameters& parameters) {
  printer.print_line(limited(printer, {printer.modes().line_spacing.steps * parameters.byte()}));
}

// ESC 3
void set_line_spacing(Printer& printer, Parameters& parameters) {
  printer.modes().line_spacing = limited(printer, printer.feed_of(parameters.byte()));
  printer.note("line spacing", Aspect::along);
}

// ESC 2
void default_line_spacing(Printer& printer, Parameters& /*parameters*/) {
  printer.modes().line_spacing = Feed::of_dots(printer.model().line_spacing);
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
  printer.modes().left_margin = std::min(printer.dots_across(parameters.word()), printer.model().width);
  printer.note("margin", Aspect::across);
}

// GS W
void set_area_width(Printer& printer, Parameters& parameters) {
  if (!printer.at_line_start()) return;
  printer.modes().area_width = printer.dots_across(parameters.word());
  printer.note("area", Aspect::across);
}

// HT. A stop beyond the print area fills the line; a tab on a full line prints it first.
void tab(Printer& printer, Parameters& /*parameters*/) {
  const std::vector<int>& stops = printer.modes().tab_stops;
  if (!stops.empty() && !printer.line().at_start() && printer.line().position() >= printer.area_width()) {
    printer.print_line(printer.modes().line_spacing);
  }
  const auto stop = std::ranges::upper_bound(stops, printer.line().position());
  if (stop == stops.end()) return;
  printer.line().move_to(std::min(*stop, printer.area_width()));
  printer.note("position", Aspect::across);
}

// ESC D. Columns are as wide as characters are at this moment.
void set_tab_stops(Printer& printer, Parameters& parameters) {
  Modes& modes = printer.modes();
  const int column_width = (modes.font.cell.width + modes.character_spacing) * modes.magnification.width;
  modes.tab_stops.clear();
  for (const char column : parameters.rest()) {
    if (column != 0) modes.tab_stops.push_back(static_cast<unsigned char>(column) * column_width);
  }
}

// ESC $
void move_to(Printer& printer, Parameters& parameters) {
  move_within_area(printer, printer.dots_across(parameters.word()));
}

// ESC \ takes a signed distance.
void move_by(Printer& printer, Parameters& parameters) {
  move_within_area(printer,
                   printer.line().position() + printer.dots_across(static_cast<std::int16_t>(parameters.word())));
}

// GS P. 0 restores the model's unit.
void set_motion_units(Printer& printer, Parameters& parameters) {
  const int across = parameters.byte();
  const int along = parameters.byte();
  const Size standard = printer.model().motion_units;
  printer.modes().motion_units = {across == 0 ? standard.width : across, along == 0 ? standard.height : along};
}

}  // namespace dotproof::escpos
