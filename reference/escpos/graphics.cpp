#include <fmt/core.h>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/pictures.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/interpreter/image_files.hpp"

namespace dotproof::escpos {
namespace {

constexpr int first_colour = '1';
constexpr std::size_t capacity = 256U << 10U;  // It differs with the model and its set-up.

Shelf<Element>& shelf(Printer& printer, Store where) {
  return where == Store::flash ? printer.flash().graphics : printer.ram().graphics;
}

/// No key is safe from one of the owner's, and a flash graphic also erases the images of FS q.
void will_write(const Printer& printer, Store where) {
  if (where == Store::ram) return;
  printer.context().lasts(Lasting::flash);
  printer.context().lasts(Lasting::user_items);
}

std::string read_key(Parameters& parameters) {
  const std::string_view key = parameters.take(2);
  if (std::ranges::any_of(key, [](char byte) { return byte < ' ' || byte > '~'; }))
    throw Rejection("out-of-range", "has a key outside 32-126; ignored");
  return std::string(key);
}

bool read_tone(Parameters& parameters) {
  return parameters.one_of("tone", {'0', '4'}) == '4';
}

Size read_scale(Parameters& parameters) {
  return {parameters.listed("horizontal scale", {1, 2}), parameters.listed("vertical scale", {1, 2})};
}

Size read_size(Parameters& parameters) {
  return {parameters.word("width", {1, 8192}), parameters.word("height", {1, 2400})};
}

/// Of several tones, only the plane of the greatest weight is drawn.
Element graphic(const Printer& printer, Bitmap picture, bool has_tones) {
  Element element = Element::picture(std::move(picture));
  element.settings.push_back({Setting::Aspect::content, printer.context().source()});
  if (has_tones) element.leave_open(element.box, "the greys of a graphic in several tones");
  return element;
}

void keep(Printer& printer, Store where, const std::string& key, Element element) {
  if (!printer.at_standard_line_start()) return;
  if (where == Store::flash) printer.flash().images.remove("*");
  const std::size_t bytes = element.ink.rows().size();
  shelf(printer, where).store(key, std::move(element), bytes);
  printer.context().event("store", {{shelf(printer, where).kind(), key}});
}

void erase(Printer& printer, Store where, const std::string& key) {
  if (!printer.at_standard_line_start()) return;
  shelf(printer, where).remove(key);
  printer.context().event("delete", {{shelf(printer, where).kind(), key}});
}

void report_bytes(const Printer& printer, char identifier, std::size_t bytes) {
  const std::string header{'7', identifier};
  printer.context().open_reply(header + std::to_string(bytes) + '\0', "the size of a printer's memories",
                               {header, {'\0'}});
}

}  // namespace

// Function 112. On a page, the graphic takes its place at once.
void buffer_graphics(Printer& printer, Parameters& parameters) {
  const bool has_tones = read_tone(parameters);
  const Size scale = read_scale(parameters);
  const int colour = parameters.byte();
  if (colour < first_colour || colour > (has_tones ? first_colour + 3 : first_colour))
    throw Rejection("out-of-range", fmt::format("colour {} is not on {}; ignored", colour, printer.model().name));
  const Size size = read_size(parameters);
  const Bitmap picture = from_rows(printer, size, parameters.rest()).magnified(scale);
  if (colour == first_colour) printer.modes().buffered_graphics = graphic(printer, picture, has_tones);
  if (printer.page()) print_buffered_graphics(printer, parameters);
}

// Function 50
void print_buffered_graphics(Printer& printer, Parameters& /*parameters*/) {
  std::optional<Element>& image = printer.modes().buffered_graphics;
  if (!image || !printer.at_line_start()) return;
  print_image(printer, *image, {1, 1}, true);
  image.reset();
}

// Function 48
void report_graphics_capacity(Printer& printer, Parameters& /*parameters*/) {
  report_bytes(printer, '0', capacity);
}

// Functions 51 and 52
template <Store Where>
void report_free_space(Printer& printer, Parameters& /*parameters*/) {
  const std::size_t used = shelf_bytes - shelf(printer, Where).free_bytes();
  report_bytes(printer, Where == Store::flash ? '1' : '2', capacity - std::min(used, capacity));
}
template Handler report_free_space<Store::flash>;
template Handler report_free_space<Store::ram>;

// Functions 64 and 80
template <Store Where>
void list_graphics(Printer& printer, Parameters& parameters) {
  constexpr std::size_t keys_in_a_reply = 40;
  parameters.require("KC");
  const Shelf<Element>& graphics = shelf(printer, Where);
  const std::string header{'7', Where == Store::flash ? 'r' : 's'};
  std::string keys;
  for (const auto& entry : graphics.entries()) keys += entry.name;
  const std::string answer =
      header + (keys.size() > 2 * keys_in_a_reply ? "A" : "@") + keys.substr(0, 2 * keys_in_a_reply) + '\0';
  if (graphics.was_emptied() && graphics.entries().size() < 2) return printer.context().reply(answer);
  printer.context().open_reply(answer, "which graphics a printer already holds, and their order", {header, {'\0'}});
}
template Handler list_graphics<Store::flash>;
template Handler list_graphics<Store::ram>;

// Functions 65 and 81
template <Store Where>
void erase_all_graphics(Printer& printer, Parameters& parameters) {
  will_write(printer, Where);
  parameters.require("CLR");
  erase(printer, Where, "*");
}
template Handler erase_all_graphics<Store::flash>;
template Handler erase_all_graphics<Store::ram>;

// Functions 66 and 82
template <Store Where>
void erase_graphics(Printer& printer, Parameters& parameters) {
  will_write(printer, Where);
  erase(printer, Where, read_key(parameters));
}
template Handler erase_graphics<Store::flash>;
template Handler erase_graphics<Store::ram>;

// Functions 67 and 83. Each colour after the first has its number before its rows.
template <Store Where>
void store_graphics(Printer& printer, Parameters& parameters) {
  will_write(printer, Where);
  const bool has_tones = read_tone(parameters);
  const std::string key = read_key(parameters);
  const int colours = parameters.byte();
  if (colours < 1 || colours > (has_tones ? 4 : 1))
    throw Rejection("out-of-range",
                    fmt::format("has {} colours, which {} lacks; ignored", colours, printer.model().name));
  const Size size = read_size(parameters);
  parameters.require("1");
  const std::string_view rows = parameters.rest().substr(0, (parameters.rest().size() + 1) / colours - 1);
  keep(printer, Where, key, graphic(printer, from_rows(printer, size, rows), has_tones));
}
template Handler store_graphics<Store::flash>;
template Handler store_graphics<Store::ram>;

// GS D
template <Store Where>
void store_bmp(Printer& printer, Parameters& parameters) {
  will_write(printer, Where);
  parameters.require("0");
  const std::string key = read_key(parameters);
  const bool has_tones = read_tone(parameters);
  parameters.require("1");
  keep(printer, Where, key, graphic(printer, decode_bmp(parameters.rest()), has_tones));
}
template Handler store_bmp<Store::flash>;
template Handler store_bmp<Store::ram>;

// Functions 69 and 85
template <Store Where>
void print_graphics(Printer& printer, Parameters& parameters) {
  const std::string key = read_key(parameters);
  const Size scale = read_scale(parameters);
  print_image(printer, shelf(printer, Where).at(key), scale, true);
}
template Handler print_graphics<Store::flash>;
template Handler print_graphics<Store::ram>;

}  // namespace dotproof::escpos
