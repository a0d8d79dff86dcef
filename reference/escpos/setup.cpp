#include <fmt/core.h>

#include <cstdint>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

constexpr const char* owners_settings = "what a printer's owner has stored in it";
constexpr int user_memory_bytes = 1024;

bool is_in_setup(Printer& printer) {
  printer.context().lasts(Lasting::settings);
  if (printer.ram().state == Ram::State::setup) return true;
  printer.context().warn("misplaced-command", "works only after GS ( E 1; ignored");
  return false;
}

struct Interface {
  std::string name;
  char identifier;
  std::vector<int> items;
};

/// The serial port has a speed, parity, flow control and data bits; Bluetooth a passkey and a name; USB a class.
Interface interface_of(int writing_function) {
  if (writing_function == 11) return {"serial", '3', {1, 2, 3, 4}};
  return writing_function == 13 ? Interface{"bluetooth", 'J', {49, 65}} : Interface{"usb", 'R', {1}};
}

int read_value_number(const Printer& printer, Parameters& parameters) {
  return printer.context().as_read("number", parameters.byte(), Range{1, 255});
}

std::pair<int, int> read_span(Parameters& parameters, int most) {
  parameters.require({"\0", 1});
  const int address = parameters.word("address", {0, user_memory_bytes - 1});
  parameters.require({"\0\0", 2});
  const int count = parameters.word("length", {1, most});
  if (address + count > user_memory_bytes) throw Rejection("out-of-range", "goes beyond the user memory; ignored");
  return {address, count};
}

}  // namespace

// Values 5, 8 and 9 are the density in steps of 5%, the first code page and the first national set.
void apply_custom_values(Printer& printer) {
  const std::map<int, int>& values = printer.flash().custom_values;
  const std::map<int, std::string>& pages = printer.model().code_pages;
  Modes& modes = printer.modes();
  if (values.contains(5)) {
    const int step = static_cast<std::int16_t>(values.at(5));
    if (std::abs(step) <= 6) modes.density = 5 * step;
  }
  if (values.contains(8) && pages.contains(values.at(8))) modes.code_page = pages.at(values.at(8));
  if (values.contains(9) && values.at(9) <= static_cast<int>(Nation::vietnam))
    modes.nation = static_cast<Nation>(values.at(9));
}

// GS ( E 1
void enter_setup(Printer& printer, Parameters& parameters) {
  printer.context().lasts(Lasting::settings);
  parameters.require("IN");
  if (!printer.at_standard_line_start()) return;
  printer.ram().state = Ram::State::setup;
  printer.context().reply({'7', ' ', '\0'});
}

// GS ( E 2
void leave_setup(Printer& printer, Parameters& parameters) {
  parameters.require("OUT");
  if (is_in_setup(printer)) printer.power_on();
}

// GS ( E 3. The bits come from the highest down, and 2 leaves one as it is.
void write_memory_switches(Printer& printer, Parameters& parameters) {
  if (!is_in_setup(printer)) return;
  do {
    const int number = parameters.byte("switch", {1, 8});
    std::string& bits = printer.flash().memory_switches.try_emplace(number, "22222222").first->second;
    for (char& bit : bits) {
      if (const int sent = parameters.listed("bit", {'0', '2'}); sent != '2') bit = static_cast<char>(sent);
    }
    printer.context().event("setting", {{fmt::format("memory_switch_{}", number), bits}});
  } while (!parameters.rest().empty());
}

// GS ( E 4
void report_memory_switch(Printer& printer, Parameters& parameters) {
  const auto known = printer.flash().memory_switches.find(parameters.byte("switch", {1, 8}));
  std::string bits = known == printer.flash().memory_switches.end() ? "22222222" : known->second;
  std::string open_bits;
  for (char& bit : bits) {
    open_bits += static_cast<char>(bit == '2' ? 1 : 0);
    if (bit == '2') bit = '0';
  }
  const std::string none(1, '\0');
  printer.context().reply_with_open_bits("7!" + bits + none, none + none + open_bits + none, owners_settings);
}

// GS ( E 5. Suites should try the values that show on the paper.
void write_custom_values(Printer& printer, Parameters& parameters) {
  if (!is_in_setup(printer)) return;
  do {
    const int number = read_value_number(printer, parameters);
    const int value = printer.flash().custom_values[number] = parameters.word("value");
    printer.context().use("number", std::to_string(number), {"3", "5", "8", "9"});
    printer.context().event("setting", {{fmt::format("custom_value_{}", number), std::to_string(value)}});
  } while (!parameters.rest().empty());
}

// GS ( E 6
void report_custom_value(Printer& printer, Parameters& parameters) {
  const int number = read_value_number(printer, parameters);
  printer.context().use("number", std::to_string(number));
  const std::map<int, int>& values = printer.flash().custom_values;
  const std::string header = fmt::format("7'{}\037", number);
  if (values.contains(number)) return printer.context().reply(header + std::to_string(values.at(number)) + '\0');
  printer.context().open_reply(header + "0" + '\0', owners_settings, {header, {'\0'}});
}

// GS ( E 11, 13 and 15
void write_interface_setting(Printer& printer, Parameters& parameters) {
  if (!is_in_setup(printer)) return;
  const Interface interface = interface_of(printer.function());
  const int item = parameters.one_of("item", interface.items);
  printer.flash().interface_settings[{printer.function(), item}] = parameters.rest();
  printer.context().event("setting", {{fmt::format("{}_{}", interface.name, item), printable(parameters.rest())}});
}

// GS ( E 12, 14 and 16
void report_interface_setting(Printer& printer, Parameters& parameters) {
  const int writer = printer.function() - 1;
  const Interface interface = interface_of(writer);
  const int item = parameters.one_of("item", interface.items);
  const auto known = printer.flash().interface_settings.find({writer, item});
  const std::string value = known == printer.flash().interface_settings.end() ? "0" : known->second;
  printer.context().open_reply(fmt::format("7{}{}\037{}{}", interface.identifier, item, value, '\0'),
                               "whether a printer has this interface, and what its owner has set");
}

// FS g 1
void write_user_memory(Printer& printer, Parameters& parameters) {
  printer.context().lasts(Lasting::flash);
  printer.context().lasts(Lasting::user_items);
  const auto [address, count] = read_span(parameters, user_memory_bytes);
  if (!printer.at_standard_line_start()) return;
  const std::string_view data = parameters.take(count);
  for (int i = 0; i < count; ++i) printer.flash().user_memory[address + i] = data[i];
  printer.context().event("setting", {{fmt::format("user_memory_{}", address), printable(data)}});
}

// FS g 2
void read_user_memory(Printer& printer, Parameters& parameters) {
  constexpr int most = 80;
  const auto [address, count] = read_span(parameters, most);
  const std::map<int, char>& memory = printer.flash().user_memory;
  std::string data;
  std::string open_bits;
  for (int at = address; at < address + count; ++at) {
    data += memory.contains(at) ? memory.at(at) : ' ';
    open_bits += memory.contains(at) ? '\0' : '\xff';
  }
  printer.context().reply_with_open_bits("_" + data + '\0', '\0' + open_bits + '\0', owners_settings);
}

}  // namespace dotproof::escpos
