#include "reference/escpos/real_time.hpp"

#include <algorithm>
#include <array>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

constexpr std::string_view power_off_code = "\x01\x08";
constexpr std::string_view clear_code = "\x01\x03\x14\x01\x06\x02\x08";

/// 0 unless `bytes`, which start with DLE, start with a whole and valid command.
std::size_t real_time_length(std::string_view bytes) {
  const auto within = [bytes](std::size_t at, int first, int last) {
    return at < bytes.size() && static_cast<unsigned char>(bytes[at]) >= first &&
           static_cast<unsigned char>(bytes[at]) <= last;
  };
  if ((within(1, 4, 4) && within(2, 1, 4)) || (within(1, 5, 5) && within(2, 1, 2))) return 3;
  if (!within(1, 0x14, 0x14)) return 0;
  if (within(2, 1, 1) && within(3, 0, 1) && within(4, 1, 8)) return 5;
  if (within(2, 2, 2) && bytes.substr(3).starts_with(power_off_code)) return 5;
  if (within(2, 3, 3) && within(3, 0, 7) && within(7, 0, 255)) return 8;
  return within(2, 8, 8) && bytes.substr(3).starts_with(clear_code) ? longest_real_time_command : 0;
}

}  // namespace

std::vector<RealTimeCommand> find_real_time(std::string_view bytes, std::size_t old) {
  std::vector<RealTimeCommand> found;
  for (std::size_t at = bytes.find('\x10'); at != std::string_view::npos; at = bytes.find('\x10', at + 1)) {
    const std::size_t length = real_time_length(bytes.substr(at));
    if (length > 0 && at + length > old) found.push_back({at + length, length});
  }
  std::ranges::stable_sort(found, {}, &RealTimeCommand::end);
  return found;
}

bool is_real_time(std::string_view bytes) {
  return bytes.starts_with('\x10') && real_time_length(bytes) == bytes.size();
}

// DLE EOT. Bits 1 and 4 are always set.
void report_now(Printer& printer, Parameters& parameters) {
  Context& context = printer.context();
  const auto bits = [&context](Action trouble, int set) { return context.bits_if(trouble, set); };
  const int error = bits(Action::jam, 0x40) | bits(Action::head_hot, 0x40);
  const bool is_offline = context.troubles().size() > context.troubles().count(Action::paper_low);
  const std::array statuses{is_offline ? 0x08 : 0,
                            bits(Action::cover_open, 0x04) | bits(Action::paper_out, 0x20) | error,
                            bits(Action::jam, 0x08) | bits(Action::head_hot, 0x40),
                            bits(Action::paper_low, 0x0c) | bits(Action::paper_out, 0x6c)};
  const int status = parameters.listed("status", {1, 4});
  const std::string answer{static_cast<char>(0x12 | statuses.at(status - 1))};
  if (status == 1) return context.reply_with_open_bits(answer, "\x04", "the level of the drawer's switch");
  if (status != 4 || !context.troubles().contains(Action::paper_out)) return context.reply(answer);
  context.reply_with_open_bits(answer, "\x0c", "whether a printer without paper also finds it running low");
}

// DLE ENQ does nothing unless the cutter has jammed.
void recover(Printer& printer, Parameters& parameters) {
  const bool clears = parameters.listed("request", {1, 2}) == 2;
  const std::set<Action> before = printer.context().troubles();
  if (printer.context().troubles().erase(Action::jam) == 0) return;
  if (clears) printer.line() = {};
  printer.notice_troubles(before);
}

// DLE DC4 1
void pulse_now(Printer& printer, Parameters& parameters) {
  const int pin = parameters.listed("pin", {0, 1}) == 0 ? 2 : 5;
  const std::string time = std::to_string(100 * parameters.byte("time", {1, 8}));
  if (printer.modes().allows_pulse_now)
    printer.context().event("pulse", {{"pin", std::to_string(pin)}, {"on_ms", time}, {"off_ms", time}});
}

// DLE DC4 2
void power_off(Printer& printer, Parameters& parameters) {
  parameters.require(power_off_code);
  if (!printer.modes().allows_power_off) return;
  printer.ram().state = Ram::State::off;
  printer.context().reply({';', '0', '\0'});
}

// DLE DC4 3. Pattern 0 stops the sound.
void sound_buzzer_now(Printer& printer, Parameters& parameters) {
  const int pattern = parameters.listed("pattern", {0, 7});
  printer.context().event("buzzer", {{"pattern", std::to_string(pattern)}});
  printer.context().open_reply("", "whether and when the end of a sound is reported");
}

// DLE DC4 8
void clear_buffers(Printer& printer, Parameters& parameters) {
  parameters.require(clear_code);
  leave_page_mode(printer, parameters);
  printer.line() = {};
  printer.modes().buffered_graphics.reset();
  printer.context().reply({'7', '%', '\0'});
}

// GS ( D
void allow_real_time_commands(Printer& printer, Parameters& parameters) {
  parameters.word();
  parameters.require("\x14");
  do {
    bool& allowed =
        parameters.listed("command", {1, 2}) == 1 ? printer.modes().allows_pulse_now : printer.modes().allows_power_off;
    allowed = parameters.choice("allowed", 1) == 1;
  } while (!parameters.rest().empty());
}

}  // namespace dotproof::escpos
