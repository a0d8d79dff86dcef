#include <array>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

void report_setting(Printer& printer, const std::string& name, int value) {
  printer.context().event("setting", {{name, std::to_string(value)}});
}

/// SATO's ^PI4: temperatures and the battery are the machine's own, but two items repeat what was set.
void report_mechanics(Printer& printer, Arguments& args) {
  const int item = args.integer("mechanical item", {0, 5});
  constexpr std::array<std::string_view, 6> usual{"25", "", "", "25", "25", "8.0(100)"};
  std::string answer(usual.at(item));
  if (item == 1) answer = std::to_string(printer.media().density);
  if (item == 2) answer = fmt::format("{:+}", printer.memory().tear_off);
  printer.context().reply(answer + "\r\n", "the state of the printer's mechanism");
}

}  // namespace

// SLCS 2-2-1.
void set_print_method(Printer& printer, Arguments& args) {
  printer.context().event("setting", {{"method", args.letter("method", "dt") == 'd' ? "direct" : "transfer"}});
}

// SLCS 2-2-3.
void set_back_feed(Printer& printer, Arguments& args) {
  const int enabled = args.integer("back feed", {0, 1});
  const int steps = args.more() ? args.integer("steps", {0, 65535}) : 0;
  printer.context().event("setting",
                          {{"back_feed", std::to_string(enabled)}, {"steps", std::to_string(enabled * steps)}});
}

// SATO SLCS 2-2-6.
void set_double_buffering(Printer& printer, Arguments& args) {
  report_setting(printer, "double_buffering", args.integer("double buffering", {0, 1}));
}

// SLCS 2-2-7.
void set_calibration_length(Printer& printer, Arguments& args) {
  report_setting(printer, "calibration_mm", args.integer("length", {150, 2000}));
}

// SLCS 2-3-1.
void set_speed(Printer& printer, Arguments& args) {
  report_setting(printer, "speed", args.integer("speed", {0, 6}));
}

// SLCS 2-3-2.
void set_density(Printer& printer, Arguments& args) {
  printer.media().density = args.integer("density", {0, 20});
  report_setting(printer, "density", printer.media().density);
}

// SLCS 2-3-4.
void set_serial_port(Printer& printer, Arguments& args) {
  constexpr std::array bauds{9600, 19200, 38400, 57600, 115200};
  const int baud = bauds.at(args.integer("baud rate", {0, 4}));
  const char parity = args.letter("parity", "OEN");
  const int data_bits = args.integer("data bits", {7, 8});
  const int stop_bits = args.integer("stop bits", {1, 2});
  printer.context().event("setting", {{"serial", fmt::format("{} {}{}{}", baud, data_bits, parity, stop_bits)}});
}

// SLCS 2-3-5.
void set_offset(Printer& printer, Arguments& args) {
  report_setting(printer, "media_offset", args.integer("offset", {-100, 100}));
}

// SLCS 2-3-6.
void set_tear_off(Printer& printer, Arguments& args) {
  printer.memory().tear_off = args.integer("position", {-100, 100});
  report_setting(printer, "tear_off", printer.memory().tear_off);
}

// SLCS 2-8-1.
void initialise(Printer& printer, Arguments& /*args*/) {
  printer.reset();
}

// SLCS 2-8-3.
void set_cutter(Printer& printer, Arguments& args) {
  const bool enabled = args.letter("cutter", "yn") == 'y';
  const int period = args.more() ? args.integer("period", {1, 65535}) : 1;
  printer.media().cut_period = enabled ? period : 0;
  report_setting(printer, "cut_period", printer.media().cut_period);
}

// SLCS 2-8-4. The reference has paper, a closed cover and nothing left to print.
void report_status(Printer& printer, Arguments& /*args*/) {
  printer.context().reply(std::string(2, '\0'));
}

// SLCS 2-8-5.
void report_errors(Printer& printer, Arguments& /*args*/) {
  printer.context().reply(std::string(1, '\0'));
}

// SLCS 2-8-6. Only SATO's manual gives the form of the answers: a text and CR LF.
void report_information(Printer& printer, Arguments& args) {
  const int item = args.integer("item", {0, 5});
  const std::string& title = printer.model().title;
  if (item == 4 && printer.model().answer("information-4") == "mechanics") return report_mechanics(printer, args);
  if (item == 3) {
    args.integer("counter", {0, 5});
    args.integer("lifetime", {0, 1});
  }
  const std::array<std::string, 6> answers{
      title.substr(title.find(' ') + 1), "", "1.00", "0", "0000000000", "0000000000"};
  printer.context().reply(answers.at(item) + "\r\n", "a printer's own name, version, counters and serial numbers");
}

// No command, but the manual's examples have such lines, and so do jobs copied from them.
void skip_remark(Printer& printer, Arguments& args) {
  args.bytes();
  printer.context().warn("comment", "starts a remark, which is ignored here; a real printer has no remarks");
}

}  // namespace dotproof::slcs
