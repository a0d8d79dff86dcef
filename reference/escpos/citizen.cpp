#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

using Aspect = Setting::Aspect;

void turn_over(Printer& printer, bool upside_down) {
  if (!printer.at_line_start()) return;
  printer.modes().upside_down = upside_down;
  printer.note("upside down", Aspect::rotation);
}

}  // namespace

void pass_lines(Printer& printer, int count) {
  Modes& modes = printer.modes();
  if (modes.page_lines == 0) return;
  modes.lines_on_page = (modes.lines_on_page + count) % modes.page_lines;
  const int left = modes.page_lines - modes.lines_on_page;
  if (modes.lines_on_page > 0 && left <= modes.skipped_lines) printer.print_lines(left);
}

// FF
void feed_citizen_lines(Printer& printer, Parameters& parameters) {
  printer.print_lines(parameters.byte("lines", {0, 127}));
}

// SO
void widen(Printer& printer, Parameters& /*parameters*/) {
  printer.modes().magnification.width = 2;
  printer.note("size", Aspect::size);
}

// SI, DC4
void end_widening(Printer& printer, Parameters& /*parameters*/) {
  printer.modes().magnification.width = 1;
  printer.note("size", Aspect::size);
}

// ESC BEL. The manual has it both as a query and, for a model with a drawer, as a pulse. The model says which.
void report_or_pulse(Printer& printer, Parameters& parameters) {
  if (parameters.rest().empty()) return report_yj_status(printer, parameters);
  const int on_ms = 10 * parameters.byte("on time", {0, 127});
  const int off_ms = 10 * parameters.byte("off time", {0, 127});
  printer.context().event("pulse", {{"on_ms", std::to_string(on_ms)}, {"off_ms", std::to_string(off_ms)}});
}

// CAN
void cancel_line(Printer& printer, Parameters& /*parameters*/) {
  printer.line() = {};
}

// DC2
void toggle_upside_down(Printer& printer, Parameters& /*parameters*/) {
  turn_over(printer, !printer.modes().upside_down);
}

// ESC R. The range goes up to 2, but only 0 and 1 have a meaning.
void set_citizen_upside_down(Printer& printer, Parameters& parameters) {
  turn_over(printer, parameters.choice("on", 1) == 1);
}

// ESC C. The page is taken to start here.
void set_page_lines(Printer& printer, Parameters& parameters) {
  printer.modes().page_lines = parameters.byte("lines", {1, 127});
  printer.modes().lines_on_page = 0;
}

// ESC f
void feed_to_next_page(Printer& printer, Parameters& /*parameters*/) {
  const Modes& modes = printer.modes();
  if (modes.page_lines == 0) throw Rejection::unsupported("without ESC C, for the manual gives no first page length,");
  const int left = modes.page_lines - modes.lines_on_page;
  printer.print_lines(left);
  // A line of text is higher than the first spacing, and a printer may count either lines or dots.
  printer.paper().open_feed(modes.spacing.line_doubt > 0 ? 2 * (modes.page_lines - left) : 0,
                            "how a page counts lines that are higher than their spacing");
}

// ESC N. Its name and ESC O make it a mode that leaves the end of each page blank; its description only says that it
// feeds.
void set_perforation_skip(Printer& printer, Parameters& parameters) {
  const int lines = parameters.byte("lines", {1, 126});
  Modes& modes = printer.modes();
  if (modes.page_lines > 0 && lines >= modes.page_lines)
    throw Rejection("out-of-range", "skips a whole page or more; ignored");
  modes.skipped_lines = lines;
  printer.paper().open_feed(lines * modes.spacing.line.dots(), "whether ESC N also feeds its lines at once");
}

// ESC O
void end_perforation_skip(Printer& printer, Parameters& /*parameters*/) {
  printer.modes().skipped_lines = 0;
}

// ESC P
void cut_citizen(Printer& printer, Parameters& parameters) {
  if (parameters.choice("partial", 1) == 0) return print_and_cut_fully(printer, parameters);
  print_and_cut_partly(printer, parameters);
}

}  // namespace dotproof::escpos
