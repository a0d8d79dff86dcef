#include "harness/run/station/port_changes.hpp"

#include <fmt/core.h>

#include <array>

#include "harness/run/reply_check.hpp"
#include "reference/input/strings.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::run {
namespace {

using rig::Flow;
using rig::Parity;
using rig::PortSettings;

/// SP tells "9600 7O1". GS ( E 11 tells a speed, a parity, a handshake and data bits, each by itself.
void apply(const Event& event, PortSettings& port) {
  for (const auto& [name, value] : event.details) {
    const int number = parse_integer(value.substr(0, value.find(' '))).value_or(0);
    if ((name == "serial" || name == "serial_1") && number > 0) port.baud = number;
    if (name == "serial_2" && number >= 0 && number <= 2) port.parity = static_cast<Parity>(number);
    if (name == "serial_4" && (number == 7 || number == 8)) port.data_bits = number;
    // A cable may lead the printer's DTR to our CTS or to our DSR. If we were on XON/XOFF, we cannot know which.
    if (name == "serial_3" && number == 1) port.flow = Flow::xon_xoff;
    if (name == "serial_3" && number == 0 && port.flow == Flow::xon_xoff) port.flow = Flow::none;
    if (name != "serial") continue;
    const std::string frame = value.substr(value.find(' ') + 1);
    port.data_bits = frame.at(0) - '0';
    port.parity = static_cast<Parity>(std::string_view("NOE").find(frame.at(1)));
    port.stop_bits = frame.at(2) - '0';
  }
}

std::string setup_command(const std::string& parameters) {
  return std::string{'\x1d', '(', 'E', static_cast<char>(parameters.size()), '\0'} + parameters;
}

}  // namespace

void mark_pauses(Script& script, const Model& model, const std::optional<PortSettings>& port) {
  PortSettings stored = port.value_or(PortSettings{});
  PortSettings active = stored;
  std::size_t start = 0;
  for (Exchange& exchange : script.exchanges) {
    Splitter splitter(model);
    splitter.push(exchange.bytes);
    std::size_t seen = 0;
    while (const std::optional<Command> command = splitter.next(true)) {
      const bool restarts = command->source.full_name() == "GS ( E 2";
      if (!restarts && command->source.command != "SP") continue;
      std::size_t end = command->source.offset + command->source.length;
      // SP acts on its line end, which is no part of it.
      if (!restarts) end = std::min(exchange.bytes.find_first_not_of("\r\n", end), exchange.bytes.size());
      for (; seen < exchange.events.size() && exchange.events[seen].source.offset < start + end; ++seen)
        apply(exchange.events[seen], stored);
      const bool changes = port && std::exchange(active, stored) != stored;
      const std::vector before(exchange.events.begin(), exchange.events.begin() + static_cast<std::ptrdiff_t>(seen));
      if (restarts || changes)
        exchange.pauses.push_back({end, sure_reply_bytes(before), changes ? std::optional(active) : std::nullopt});
    }
    for (; seen < exchange.events.size(); ++seen) apply(exchange.events[seen], stored);
    start += exchange.bytes.size();
  }
}

std::vector<PortSettings> ports_of(const Script& script) {
  std::vector<PortSettings> ports;
  for (const Exchange& exchange : script.exchanges) {
    for (const Pause& pause : exchange.pauses) {
      if (pause.port) ports.push_back(*pause.port);
    }
  }
  return ports;
}

std::optional<std::string> commands_for(const PortSettings& port, const Model& model) {
  if (model.language == Language::slcs) {
    constexpr std::array bauds{9600, 19200, 38400, 57600, 115200};  // SLCS 2-3-4.
    const auto* const baud = std::ranges::find(bauds, port.baud);
    if (baud == bauds.end()) return std::nullopt;
    return fmt::format("SP{},{},{},{}\r\n", baud - bauds.begin(), port.parity_letter(), port.data_bits, port.stop_bits);
  }
  std::string commands = setup_command("\001IN");
  char item = 1;
  for (const int value :
       {port.baud, static_cast<int>(port.parity), port.flow == Flow::xon_xoff ? 1 : 0, port.data_bits})
    commands += setup_command(fmt::format("\013{}{}", item++, value));
  return commands + setup_command("\002OUT");
}

}  // namespace dotproof::run
