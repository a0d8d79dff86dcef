#include <fmt/core.h>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

/// The codes of several troubles are ORed. 0 if the model reports none of them in this way.
int code_of(const Model& model, const std::string& way, const std::set<Action>& troubles) {
  int code = 0;
  for (const Action trouble : troubles) {
    const auto own = model.replies.find(way + " " + action_names().at(static_cast<std::size_t>(trouble)));
    if (own != model.replies.end() && !own->second.empty()) code |= static_cast<unsigned char>(own->second.front());
  }
  return code;
}

void print_and_cut(Printer& printer, const std::string& kind) {
  printer.print_line({});
  printer.cut(kind);
}

}  // namespace

// Chapter 4. XON follows a trouble that was reported, except that 40 follows a roll that was running out.
void send_yj_event(Printer& printer, const std::set<Action>& before) {
  Context& context = printer.context();
  const int code = code_of(printer.model(), "event", context.troubles());
  const int earlier = code_of(printer.model(), "event", before);
  if (code == earlier) return;
  if (code != 0) return context.reply({static_cast<char>(code)});
  context.reply(earlier == code_of(printer.model(), "event", {Action::paper_low}) ? "\x40" : "\x11");
}

// ESC BEL
void report_yj_status(Printer& printer, Parameters& /*parameters*/) {
  constexpr int connected = 0x40;
  Context& context = printer.context();
  const int code = code_of(printer.model(), "status", context.troubles());
  const std::string answer{'\x1b', static_cast<char>(code == 0 ? connected : code)};
  if (code_of(printer.model(), "status", {Action::paper_low}) == 0 || !context.troubles().contains(Action::paper_low))
    return context.reply(answer);
  context.reply_with_open_bits(answer, {'\0', '\x21' ^ '\x50'},
                               "whether an empty roll is 21, as one table has it, or 50");
}

// GS I. The type has bits for a cutter, 2-inch paper, a thermal head, Wansung and 32 columns.
void report_yj_identity(Printer& printer, Parameters& parameters) {
  const Model& model = printer.model();
  const int item = parameters.choice("item", 3, 1);
  if (item == 3) return printer.context().reply("\x20");
  if (item == 1) {
    const auto id = model.replies.find("model id");
    if (id != model.replies.end() && !id->second.empty()) return printer.context().reply(id->second);
    return printer.context().reply_with_open_bits({'\0'}, "\xff",
                                                  "the number of a model that the manual's table lacks");
  }
  const Font& font = model.fonts.at("A");
  const bool is_narrow = model.width / font.cell.width < 42;
  const int type = (model.has("ESC i") && model.has("ESC P") ? 0x02 : 0) | 0x10 |
                   (font.encoding == "JOHAB" ? 0 : 0x20) | (is_narrow ? 0x44 : 0);
  printer.context().reply_with_open_bits({static_cast<char>(type)}, "\x89",
                                         "the bits of the type that the manual does not define");
}

// CR
void return_carriage(Printer& printer, Parameters& /*parameters*/) {
  printer.print_without_feed();
}

// HT moves nine characters to the right, says the manual, although it has ESC D too.
void tab_nine(Printer& printer, Parameters& parameters) {
  constexpr int characters = 9;
  const Modes& modes = printer.modes();
  const std::string reading = printer.model().answer("tab");
  if (reading == "stops" || (reading.empty() && modes.has_own_tab_stops)) {
    tab(printer, parameters);
    if (reading.empty()) printer.line().leave_open("whether HT follows ESC D, or always moves by nine characters");
    return;
  }
  const int pitch = (modes.font.cell.width + modes.spacing.after_character) * modes.magnification.width;
  printer.line().move_to(std::min(printer.line().position() + characters * pitch, printer.area_width()));
  printer.note("position", Setting::Aspect::across);
}

// ESC 0
void eighth_inch_spacing(Printer& printer, Parameters& /*parameters*/) {
  use_eighth_inch(printer.model(), printer.modes().spacing);
  printer.note("line spacing", Setting::Aspect::along);
}

// ESC 2
void sixth_inch_spacing(Printer& printer, Parameters& /*parameters*/) {
  printer.modes().spacing.line = {Feed::of_dots(printer.model().dpi).steps / 6};
  printer.modes().spacing.line_doubt = 0;
  printer.note("line spacing", Setting::Aspect::along);
}

// ESC i
void print_and_cut_fully(Printer& printer, Parameters& /*parameters*/) {
  print_and_cut(printer, "full");
}

// ESC m
void print_and_cut_partly(Printer& printer, Parameters& /*parameters*/) {
  print_and_cut(printer, "partial");
}

// GS T sets the clock, or prints the date or the time.
void use_clock(Printer& printer, Parameters& parameters) {
  ClockTime& clock = printer.context().clock();
  const int function = parameters.choice("function", 2);
  if (function == 0) {
    printer.context().lasts(Lasting::settings);
    clock = {parameters.byte("year", {0, 99}), parameters.byte("month", {1, 12}),  parameters.byte("day", {1, 31}),
             parameters.byte("hour", {0, 24}), parameters.byte("minute", {0, 60}), parameters.byte("second", {0, 60})};
  }
  const std::string date = fmt::format("{:02}/{:02}/{:02}", clock.year, clock.month, clock.day);
  const std::string time = fmt::format("{:02}:{:02}:{:02}", clock.hour, clock.minute, clock.second);
  if (function == 0) return printer.context().event("setting", {{"clock", date + " " + time}});
  for (const char byte : function == 1 ? date : time) print_character(printer, byte);
  printer.line().leave_open("how the date and the time are written");
}

// GS g
void set_density(Printer& printer, Parameters& parameters) {
  const int percent = parameters.byte("percent", {50, 150});
  printer.modes().density = percent - 100;
  printer.context().event("setting", {{"density", std::to_string(percent)}});
}

}  // namespace dotproof::escpos
