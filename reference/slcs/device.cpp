#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {

// SLCS 2-3-1.
void set_speed(Printer& printer, Arguments& args) {
  printer.context().event("setting", {{"speed", std::to_string(args.integer("speed", {0, 6}))}});
}

// SLCS 2-3-2.
void set_density(Printer& printer, Arguments& args) {
  printer.context().event("setting", {{"density", std::to_string(args.integer("density", {0, 20}))}});
}

// SLCS 2-4-1. The manual's sample label declares a counter outside a template, and never uses it.
void set_counter(Printer& printer, Arguments& args) {
  args.bytes();
  printer.context().warn("misplaced-command", "belongs in a template; here it has no effect");
}

// SLCS 2-8-4. The reference has paper, a closed cover and nothing left to print.
void report_status(Printer& printer, Arguments& /*args*/) {
  printer.context().reply(std::string(2, '\0'));
}

// SLCS 2-8-5.
void report_errors(Printer& printer, Arguments& /*args*/) {
  printer.context().reply(std::string(1, '\0'));
}

}  // namespace dotproof::slcs
