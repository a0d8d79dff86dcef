#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

bool is_offline(const std::set<Action>& troubles) {
  return troubles.size() > troubles.count(Action::paper_low);
}

char paper_bits(const Context& context) {
  return static_cast<char>(context.bits_if(Action::paper_low, 0x03) | context.bits_if(Action::paper_out, 0x0f));
}

void send_drawer(Context& context) {
  context.reply_with_open_bits({'\0'}, "\x01", "the level of the drawer's switch");
}

void send_four_bytes(Context& context) {
  const int printer = 0x10 | (is_offline(context.troubles()) ? 0x08 : 0) | context.bits_if(Action::cover_open, 0x20);
  const int errors = context.bits_if(Action::jam, 0x08) | context.bits_if(Action::head_hot, 0x40);
  context.reply_with_open_bits({static_cast<char>(printer), static_cast<char>(errors), paper_bits(context), '\0'},
                               {'\x04', '\0', static_cast<char>(context.bits_if(Action::paper_out, 0x03)), '\x6f'},
                               "the level of the drawer's switch, and the reserved bits of the automatic status");
}

int read_counter(Parameters& parameters, const std::vector<int>& counters) {
  parameters.require({"\0", 1});
  const int counter = parameters.one_of("counter", counters);
  parameters.require({"\0", 1});
  return counter;
}

}  // namespace

void send_automatic_status(Printer& printer, const std::set<Action>& before) {
  const std::set<Action>& now = printer.context().troubles();
  const auto changed = [&](Action trouble) { return before.contains(trouble) != now.contains(trouble); };
  const int online = is_offline(before) != is_offline(now) || changed(Action::cover_open) ? 0x02 : 0;
  const int error = changed(Action::jam) || changed(Action::head_hot) ? 0x04 : 0;
  const int paper = changed(Action::paper_out) || changed(Action::paper_low) ? 0x08 : 0;
  if ((printer.modes().automatic_status & (online | error | paper)) != 0) send_four_bytes(printer.context());
}

// GS a. Bits 0 to 3 watch the drawer, being online, errors and the paper.
void set_automatic_status(Printer& printer, Parameters& parameters) {
  const int watched = printer.modes().automatic_status = parameters.byte("watched", {0, 255});
  if (watched != 0) send_four_bytes(printer.context());
}

// GS r
void report_in_turn(Printer& printer, Parameters& parameters) {
  if (parameters.choice("status", 2, 1) == 1) return report_paper(printer, parameters);
  send_drawer(printer.context());
}

// ESC v
void report_paper(Printer& printer, Parameters& /*parameters*/) {
  printer.context().reply({paper_bits(printer.context())});
}

// ESC u
void report_drawer(Printer& printer, Parameters& parameters) {
  parameters.choice("pin", 0);
  send_drawer(printer.context());
}

// GS I. Bits 4 and 7 of a one-byte answer are always clear.
void report_identity(Printer& printer, Parameters& parameters) {
  Context& context = printer.context();
  const int item = parameters.one_of("item", {1, 2, 3, 49, 50, 51, 65, 66, 67, 68, 69});
  const Model& model = printer.model();
  const std::size_t space = model.title.find(' ');
  if (item == 66) return context.reply(std::string("_EPSON") + '\0');
  if (item == 67) return context.reply("_" + model.title.substr(space + 1) + '\0');
  if (item > 64) {
    const std::map<int, std::string> texts{{65, firmware_of(model)}, {68, "0000000000"}, {69, "KANJI JAPANESE"}};
    return context.open_reply("_" + texts.at(item) + '\0', "a printer's version, serial number and fonts",
                              {"_", {'\0'}});
  }
  const auto id = model.replies.find("model id");
  if (item % '0' == 1 && id != model.replies.end() && !id->second.empty()) return context.reply(id->second);
  if (item % '0' == 2)
    return context.reply_with_open_bits("\x03", "\x6d", "whether a printer has double-byte fonts or a display");
  context.reply_with_open_bits("\x01", "\x6f", "a printer's version, and its number if the model file has none");
}

// GS g 0. The counters are of line feeds, strokes of the head, cuts and hours.
void reset_counter(Printer& printer, Parameters& parameters) {
  printer.context().lasts(Lasting::flash);
  printer.context().lasts(Lasting::user_items);
  const int counter = read_counter(parameters, {line_feeds_counter, 21, cuts_counter, 70});
  if (!printer.at_standard_line_start()) return;
  printer.flash().counters[counter] = 0;
  printer.flash().counters_reset.insert(counter);
}

// GS g 2
void report_counter(Printer& printer, Parameters& parameters) {
  constexpr int lifetime = 128;
  const int counter = read_counter(parameters, {20, 21, 50, 70, 148, 149, 178, 198});
  const std::string answer = "_" + std::to_string(printer.flash().counters[counter % lifetime]) + '\0';
  if (counter == cuts_counter && printer.flash().counters_reset.contains(counter))
    return printer.context().reply(answer);
  printer.context().open_reply(answer, "a printer's counters", {"_", {'\0'}});
}

// GS ( H 48
void echo_process_id(Printer& printer, Parameters& parameters) {
  parameters.require("0");
  printer.context().reply("7\"" + std::string(parameters.take(4)) + '\0');
}

}  // namespace dotproof::escpos
