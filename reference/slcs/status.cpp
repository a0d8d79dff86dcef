#include <array>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

constexpr const char* open_form = "the form of the answers to ^PI";

/// SATO's printers have no cutter, and use its bit for the motor's heat.
char error_bits(const Context& context) {
  return static_cast<char>(context.bits_if(Action::paper_out, 0x80) | context.bits_if(Action::cover_open, 0x40) |
                           context.bits_if(Action::jam, context.model().has("CUT") ? 0x20 : 0) |
                           context.bits_if(Action::head_hot, 0x10));
}

/// Only SATO's manual gives the form of an answer to ^PI: a text, then CR LF.
void answer(const Printer& printer, const std::string& text, const std::string& open_point) {
  if (printer.model().answer("information") != "sato") {
    printer.context().open_reply(text + "\r\n", open_form);
  } else if (open_point.empty()) {
    printer.context().reply(text + "\r\n");
  } else {
    printer.context().open_reply(text + "\r\n", open_point, {"\r\n"});
  }
}

/// Every printer has a name and a version. Whatever their form, then, silence is no answer.
void answer_surely(const Printer& printer, const std::string& text, const std::string& open_point) {
  if (printer.model().answer("information") == "sato") return answer(printer, text, open_point);
  printer.context().reply_with_open_bits(text.substr(0, 1), "\xff", open_form);
  answer(printer, text.substr(std::min<std::size_t>(text.size(), 1)), open_point);
}

/// Its examples are "17" and "+80", which leave open how a single digit is written.
void answer_setting(const Printer& printer, std::optional<int> set, int usual, bool with_sign) {
  const int value = set.value_or(usual);
  answer(printer, with_sign ? fmt::format("{:+}", value) : std::to_string(value),
         set && std::abs(value) > 9 ? "" : "a setting that the job has not made, or that has one digit");
}

void report_mechanics(Printer& printer, Arguments& args) {
  const int item = args.listed("mechanical item", {0, 5});
  if (item == 1) return answer_setting(printer, printer.media().density, usual_density, false);
  if (item == 2) return answer_setting(printer, printer.memory().tear_off, 0, true);
  answer(printer, item == 5 ? "8.0(100)" : "25", "a printer's temperatures and battery");
}

void report_wear(const Printer& printer, Arguments& args) {
  const int counter = args.listed("counter", {0, 5});
  const Wear wear = printer.wear(args.listed("lifetime", {0, 1}) == 0);
  const auto metres = [&printer](long long dots) { return dots * 254 / printer.model().dpi / 10'000; };
  const std::array<long long, 6> counts{metres(wear.fed_dots), metres(wear.printed_dots), wear.cuts, 0, 0, 0};
  answer(printer, std::to_string(counts.at(counter)), "a printer's counters");
}

}  // namespace

// SLCS 2-8-4. The second byte tells of work in hand, and the reference never has any.
void report_status(Printer& printer, Arguments& /*args*/) {
  printer.context().reply({error_bits(printer.context()), '\0'});
}

// SLCS 2-8-5.
void report_errors(Printer& printer, Arguments& /*args*/) {
  printer.context().reply({error_bits(printer.context())});
}

// SLCS 2-8-6.
void report_information(Printer& printer, Arguments& args) {
  const std::string own_numbers = "a printer's version and serial numbers";
  const int item = args.listed("item", {0, 5});
  const std::string& title = printer.model().title;
  if (item == 0) return answer_surely(printer, title.substr(title.find(' ') + 1), "");
  if (item == 2) return answer_surely(printer, firmware_of(printer.model()), own_numbers);
  if (item == 3) return report_wear(printer, args);
  if (item == 4 && printer.model().answer("information") == "sato") return report_mechanics(printer, args);
  answer(printer, "0000000000", own_numbers);
}

}  // namespace dotproof::slcs
