#include <array>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

void report_setting(Printer& printer, const std::string& name, int value) {
  printer.context().event("setting", {{name, std::to_string(value)}});
}

}  // namespace

// SLCS 2-2-1.
void set_print_method(Printer& printer, Arguments& args) {
  printer.context().lasts(Lasting::settings);
  printer.memory().method = args.letter("method", "dt") == 'd' ? "direct" : "transfer";
  printer.context().event("setting", {{"method", printer.memory().method}});
}

// SLCS 2-2-3.
void set_back_feed(Printer& printer, Arguments& args) {
  const int enabled = args.listed("back feed", {0, 1});
  const int steps = args.has("steps") ? args.amount("steps", {0, 65535}, {0}) : 0;
  printer.media().back_feed = enabled == 1;
  printer.context().event("setting",
                          {{"back_feed", std::to_string(enabled)}, {"steps", std::to_string(enabled * steps)}});
}

// SATO SLCS 2-2-6.
void set_double_buffering(Printer& printer, Arguments& args) {
  report_setting(printer, "double_buffering", args.listed("double buffering", {0, 1}));
}

// SLCS 2-2-7.
void set_calibration_length(Printer& printer, Arguments& args) {
  printer.context().lasts(Lasting::settings);
  printer.memory().calibration_mm = args.integer("length", {150, 2000});
  report_setting(printer, "calibration_mm", printer.memory().calibration_mm);
}

// SLCS 2-3-1.
void set_speed(Printer& printer, Arguments& args) {
  printer.media().speed = args.listed("speed", {0, 6});
  report_setting(printer, "speed", printer.media().speed);
}

// SLCS 2-3-2.
void set_density(Printer& printer, Arguments& args) {
  report_setting(printer, "density", printer.media().density.emplace(args.integer("density", {0, 20})));
}

// SLCS 2-3-4.
void set_serial_port(Printer& printer, Arguments& args) {
  printer.context().lasts(Lasting::settings);
  constexpr std::array bauds{9600, 19200, 38400, 57600, 115200};
  const int baud = bauds.at(args.listed("baud rate", {0, 4}));
  const char parity = args.letter("parity", "OEN");
  const int data_bits = args.listed("data bits", {7, 8});
  const int stop_bits = args.listed("stop bits", {1, 2});
  printer.memory().serial = fmt::format("{} {}{}{}", baud, data_bits, parity, stop_bits);
  printer.context().event("setting", {{"serial", printer.memory().serial}});
}

// SLCS 2-3-5.
void set_offset(Printer& printer, Arguments& args) {
  printer.context().lasts(Lasting::settings);
  printer.memory().offset = args.integer("offset", {-100, 100});
  printer.media().offset.reset();
  report_setting(printer, "media_offset", printer.memory().offset);
}

// SLCS 2-3-6.
void set_tear_off(Printer& printer, Arguments& args) {
  printer.context().lasts(Lasting::settings);
  report_setting(printer, "tear_off", printer.memory().tear_off.emplace(args.integer("position", {-100, 100})));
}

// SLCS 2-8-1.
void initialise(Printer& printer, Arguments& /*args*/) {
  printer.reset();
}

// SLCS 2-8-3.
void set_cutter(Printer& printer, Arguments& args) {
  const bool enabled = args.letter("cutter", "yn") == 'y';
  const int period = args.has("period") ? args.amount("period", {1, 65535}) : 1;
  printer.media().cut_period = enabled ? period : 0;
  report_setting(printer, "cut_period", printer.media().cut_period);
}

// No command, but the manual's examples have such lines, and so do jobs copied from them.
void skip_remark(Printer& printer, Arguments& args) {
  args.bytes();
  printer.context().warn("comment", "starts a remark, which is ignored here; a real printer has no remarks");
}

}  // namespace dotproof::slcs
