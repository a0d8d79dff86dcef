#include <fmt/core.h>

#include <array>
#include <cstdint>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

Box largest_area(const Printer& printer) {
  const Model& model = printer.model();
  return {0, 0, printer.width(), model.page_length > 0 ? model.page_length : model.width};
}

Box area_of(Printer& printer) {
  return printer.modes().page_area.value_or(largest_area(printer));
}

/// Moves what the line holds onto the page, and goes on at the same place.
void put_line(Printer& printer) {
  const int position = printer.line().position();
  printer.print_line({});
  printer.line().move_to(position);
}

void restart(Printer& printer) {
  std::optional<Page>& page = printer.page();
  if (!page) return;
  printer.print_line({});
  page->restart(area_of(printer), printer.modes().page_rotation);
}

/// Null in standard mode, where such a move is ignored.
Page* ready_to_move(Printer& printer, Feed baseline) {
  std::optional<Page>& page = printer.page();
  if (!page) return nullptr;
  if (baseline.steps < 0 || baseline.dots() > page->room().height)
    throw Rejection("out-of-range", fmt::format("moves to row {}, outside the print area; ignored", baseline.dots()));
  put_line(printer);
  printer.note("baseline", Setting::Aspect::along);
  return &*page;
}

}  // namespace

// ESC L
void enter_page_mode(Printer& printer, Parameters& /*parameters*/) {
  if (printer.page() || !printer.at_line_start()) return;
  printer.page().emplace(area_of(printer), printer.modes().page_rotation);
  std::swap(printer.modes().spacing, printer.modes().spacing_of_other_mode);
}

// ESC S. The direction is kept, and the area is not.
void leave_page_mode(Printer& printer, Parameters& /*parameters*/) {
  if (!printer.page()) return;
  printer.page().reset();
  printer.line() = {};
  printer.modes().page_area.reset();
  std::swap(printer.modes().spacing, printer.modes().spacing_of_other_mode);
}

// ESC FF
void print_page(Printer& printer, Parameters& /*parameters*/) {
  const std::optional<Page>& page = printer.page();
  if (!page) return;
  put_line(printer);
  printer.paper().place(page->elements(), printer.modes().density);
  printer.paper().advance(Feed::of_dots(page->length()), printer.context().source());
  if (!printer.modes().page_area)
    printer.paper().open_feed(page->length(), "the length of a page whose area is not set");
}

// FF
void print_page_and_leave(Printer& printer, Parameters& parameters) {
  if (!printer.page())
    throw Rejection("not-on-model",
                    fmt::format("in standard mode is not a command of {}; skipped", printer.model().name));
  print_page(printer, parameters);
  leave_page_mode(printer, parameters);
}

// CAN
void clear_page_area(Printer& printer, Parameters& /*parameters*/) {
  std::optional<Page>& page = printer.page();
  if (!page) return;
  put_line(printer);
  for (const Element& element : page->elements()) printer.context().work_on(element.box.size());
  page->clear_area();
}

// ESC T counts the starting corners anticlockwise from the top left.
void set_page_direction(Printer& printer, Parameters& parameters) {
  constexpr std::array rotations{Rotation::none, Rotation::three_quarters, Rotation::half, Rotation::quarter};
  printer.modes().page_rotation = rotations.at(parameters.choice("direction", 3));
  printer.note("page direction", Setting::Aspect::rotation);
  restart(printer);
}

// ESC W. Its units do not turn with the direction.
void set_page_area(Printer& printer, Parameters& parameters) {
  const Size units = printer.modes().motion_units;
  const auto dots = [&](std::string_view name, int per_inch) {
    return parameters.word(name) * printer.model().dpi / per_inch;
  };
  const Box wanted{dots("x", units.width), dots("y", units.height), dots("width", units.width),
                   dots("height", units.height)};
  const Box area = wanted & largest_area(printer);
  if (area.empty()) throw Rejection("out-of-range", "has an area that is empty or lies off the page; ignored");
  printer.modes().page_area = area;
  printer.note("page area", Setting::Aspect::across);
  restart(printer);
}

// GS $
void move_down_to(Printer& printer, Parameters& parameters) {
  const Feed baseline = printer.feed_of(parameters.word("position"));
  if (Page* page = ready_to_move(printer, baseline)) page->move_to(baseline);
}

// GS \ takes a signed distance.
void move_down_by(Printer& printer, Parameters& parameters) {
  const auto units = static_cast<std::int16_t>(parameters.word());
  printer.context().use("direction", units < 0 ? "up" : "down", {"up", "down"});
  const std::optional<Page>& current = printer.page();
  if (!current) return;
  put_line(printer);
  const Feed distance = printer.feed_of(printer.context().misreads("direction") ? -units : units);
  if (Page* page = ready_to_move(printer, {current->position().steps + distance.steps})) page->move_by(distance);
}

}  // namespace dotproof::escpos
