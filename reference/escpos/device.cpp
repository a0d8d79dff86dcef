#include <fmt/core.h>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {

// ESC @
void initialise(Printer& printer, Parameters& /*parameters*/) {
  printer.reset();
}

// GS V. A sheet ends where the paper has been fed to; the way from the head to the blade is not part of it.
void cut(Printer& printer, Parameters& parameters) {
  const int mode = parameters.byte();
  const bool feeds = mode == 65 || mode == 66;
  if (mode == 97 || mode == 98 || mode == 103 || mode == 104)
    throw Rejection::unsupported(fmt::format("mode {}", mode));
  if (!feeds && mode != 0 && mode != 1 && mode != '0' && mode != '1') {
    throw Rejection("out-of-range", fmt::format("mode {} is not one of 0, 1, 48, 49, 65 and 66; ignored", mode));
  }
  if (!printer.at_line_start()) return;
  if (feeds) printer.print_line(printer.feed_of(parameters.byte()));
  printer.cut(mode == 0 || mode == '0' || mode == 65 ? "full" : "partial");
}

// ESC i, ESC m
void partial_cut(Printer& printer, Parameters& /*parameters*/) {
  if (printer.at_line_start()) printer.cut("partial");
}

// ESC p. The times count in 2 ms, and the pause is never shorter than the pulse.
void pulse_drawer(Printer& printer, Parameters& parameters) {
  const int pin = parameters.choice("pin", 1) == 0 ? 2 : 5;
  const int on_ms = 2 * parameters.byte();
  const int off_ms = std::max(2 * parameters.byte(), on_ms);
  printer.context().event(
      "pulse", {{"pin", std::to_string(pin)}, {"on_ms", std::to_string(on_ms)}, {"off_ms", std::to_string(off_ms)}});
}

// DLE EOT. Bits 1 and 4 are always set; the others tell of troubles that the reference never has.
void report_now(Printer& printer, Parameters& parameters) {
  parameters.byte("status", {1, 4});
  printer.context().reply("\x12");
}

// GS r
void report_in_turn(Printer& printer, Parameters& parameters) {
  if (parameters.choice("status", 2) == 0)
    throw Rejection("out-of-range", "status 0 is not one of 1, 2, 49 and 50; ignored");
  printer.context().reply(std::string(1, '\0'));
}

}  // namespace dotproof::escpos
