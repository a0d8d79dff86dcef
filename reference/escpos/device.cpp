#include <array>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

void report_setting(const Printer& printer, const std::string& name, int value) {
  printer.context().event("setting", {{name, std::to_string(value)}});
}

void print_own_text(Printer& printer, std::string_view text) {
  for (const char byte : text) {
    print_character(printer, byte);
    printer.line().leave_open("the layout of a test print");
  }
}

}  // namespace

void dump_in_hex(Printer& printer, std::string_view bytes) {
  print_own_text(printer, to_hex(bytes, " ") + " ");
}

// ESC @
void initialise(Printer& printer, Parameters& /*parameters*/) {
  printer.reset();
}

// GS V A. A sheet ends where the paper has been fed to; the way from the head to the blade is not part of it.
void cut_here(Printer& printer, Parameters& parameters) {
  const bool is_full = parameters.choice("partial", 1) == 0;
  if (printer.at_standard_line_start()) printer.cut(is_full ? "full" : "partial");
}

// GS V B
void feed_and_cut(Printer& printer, Parameters& parameters) {
  const bool is_full = parameters.listed("mode", {65, 66}) == 65;
  const int units = parameters.byte("distance", {0, 255});
  if (!printer.at_standard_line_start()) return;
  printer.print_line(printer.feed_of(units));
  printer.cut(is_full ? "full" : "partial");
}

// ESC i, ESC m
void partial_cut(Printer& printer, Parameters& /*parameters*/) {
  if (printer.at_standard_line_start()) printer.cut("partial");
}

// ESC p. The times count in 2 ms. On an Epson the pause is never shorter than the pulse.
void pulse_drawer(Printer& printer, Parameters& parameters) {
  const int pin = parameters.choice("pin", 1) == 0 ? 2 : 5;
  const int on_ms = 2 * parameters.byte("on time", {0, 255});
  const int off_ms = 2 * parameters.byte("off time", {0, 255});
  printer.context().event("pulse", {{"pin", std::to_string(pin)},
                                    {"on_ms", std::to_string(on_ms)},
                                    {"off_ms", std::to_string(printer.is_epson() ? std::max(off_ms, on_ms) : off_ms)}});
}

// ESC =
void select_peripheral(Printer& printer, Parameters& parameters) {
  printer.ram().state = parameters.flag("printer") ? Ram::State::printing : Ram::State::deselected;
}

// ESC c 3
void select_signalling_sensors(Printer& printer, Parameters& parameters) {
  report_setting(printer, "paper_end_signal_sensors", parameters.byte("sensors", {0, 255}) & 0x0f);
}

// ESC c 4
void select_stopping_sensors(Printer& printer, Parameters& parameters) {
  report_setting(printer, "stops_near_paper_end", (parameters.byte("sensors", {0, 255}) & 0x03) != 0 ? 1 : 0);
}

// ESC c 5. The low bit switches them off on an Epson. The YJ manual has it the other way, which may be a slip.
void set_buttons(Printer& printer, Parameters& parameters) {
  const bool enabled = parameters.flag("low bit") != printer.is_epson();
  std::map<std::string, std::string> details{{"buttons", enabled ? "on" : "off"}};
  if (!printer.is_epson()) details["open"] = "whether the low bit of ESC c 5 switches the buttons on or off";
  printer.context().event("setting", details);
}

// GS ( A. The printer restarts, and a hex dump lasts until it is switched off.
void test_print(Printer& printer, Parameters& parameters) {
  parameters.word();
  parameters.choice("paper", 2);
  const int pattern = parameters.choice("pattern", 3, 1);
  if (!printer.at_standard_line_start()) return;
  printer.power_on();
  std::string rolling;
  for (char code = '!'; code <= '~'; ++code) rolling += code;
  const std::array<std::string, 3> texts{"Hexadecimal Dump", printer.model().title + " Self-test", rolling + rolling};
  print_own_text(printer, texts.at(pattern - 1));
  printer.print_lines(1);
  if (pattern == 1) {
    printer.ram().state = Ram::State::dumping;
  } else {
    printer.cut("partial");
  }
}

// ESC ( A 97, for the external buzzer or, with its times, the built-in one.
void sound_buzzer(Printer& printer, Parameters& parameters) {
  const bool is_external = parameters.rest().size() == 2;
  if (!is_external) parameters.require("d");
  const int pattern = is_external ? parameters.listed("pattern", {1, 7}) : 0;
  printer.context().event("buzzer",
                          {{"pattern", std::to_string(pattern)}, {"times", std::to_string(parameters.byte())}});
}

// GS ( K 48
void set_print_control(Printer& printer, Parameters& parameters) {
  report_setting(printer, "print_control_mode", parameters.choice("mode", 4));
}

// GS ( K 50. 0 is the speed that is set up.
void set_speed(Printer& printer, Parameters& parameters) {
  const int sent = parameters.rest().empty() ? 0 : parameters.rest().front();
  report_setting(printer, "speed", sent >= '0' && sent <= '9' ? sent - '0' : parameters.byte("speed", {0, 13}));
}

// GS ( K 97. 0 is the number that is set up.
void set_head_parts(Printer& printer, Parameters& parameters) {
  report_setting(printer, "head_parts", parameters.choice("parts", 4));
}

}  // namespace dotproof::escpos
