#include <fmt/core.h>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/pictures.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

constexpr int strip_rows = 24;

/// A strip takes the rows of a character of font A. What lies beyond the print area is dropped.
void add_strip(Printer& printer, const Bitmap& strip, const std::string& doubt) {
  const int room = printer.area_width() - printer.line().position();
  if (strip.width() == 0 || room <= 0) return;
  Element element = Element::picture(strip.cropped({0, 0, std::min(strip.width(), room), strip.height()}));
  element.source = printer.context().source();
  element.settings = printer.modes().settings(false);
  if (!doubt.empty()) printer.line().leave_open(doubt);
  printer.context().reserve(element);
  printer.line().add(Block::of(std::move(element)), std::min(printer.model().fonts.at("A").baseline, strip_rows));
}

}  // namespace

// ESC *. Eight dots are a third as dense along the feed as 24, and single density is half as dense across it.
void add_column_image(Printer& printer, Parameters& parameters) {
  const int mode = parameters.one_of("mode", {0, 1, 32, 33});
  const int rows = mode >= 32 ? strip_rows : 8;
  const int columns = parameters.word("columns");
  add_strip(printer, from_columns({columns, rows}, parameters.rest()).magnified({2 - mode % 2, strip_rows / rows}), "");
}

// ESC * of CITIZEN mode has eight dots, and the manual gives no density. This is EPSON mode's double density.
void add_citizen_image(Printer& printer, Parameters& parameters) {
  const int columns = parameters.word("columns");
  add_strip(printer, from_columns({columns, 8}, parameters.rest()).magnified({1, strip_rows / 8}),
            "the size of the dots of CITIZEN mode's images");
}

// GS v 0
void print_raster(Printer& printer, Parameters& parameters) {
  const Size scale = scale_of_mode(parameters.choice("mode", 3));
  Size size;
  size.width = 8 * parameters.word("bytes in a row");
  size.height = parameters.word("rows");
  print_image(printer, Element::picture(from_rows(printer, size, parameters.rest())), scale, false);
}

// GS *. The image shares its memory with the glyphs of ESC &.
void download_image(Printer& printer, Parameters& parameters) {
  constexpr int most_blocks = 1536;
  const int across = parameters.byte("width", {1, 255});
  const int along = parameters.byte("height", {1, 48});
  if (across * along > most_blocks)
    throw Rejection("out-of-range", fmt::format("has more than {} blocks of 8 by 8 dots; ignored", most_blocks));
  Modes& modes = printer.modes();
  modes.downloaded_image = from_columns({8 * across, 8 * along}, parameters.rest());
  std::erase_if(modes.own_glyphs, [](const auto& glyph) { return glyph.first.second < 256; });
}

// GS /
void print_downloaded_image(Printer& printer, Parameters& parameters) {
  const Size scale = scale_of_mode(parameters.choice("mode", 3));
  const std::optional<Bitmap>& image = printer.modes().downloaded_image;
  if (!image) throw Rejection("deleted", "has no image to print; ignored");
  print_image(printer, Element::picture(*image), scale, true);
}

// FS q replaces all its images and the flash graphics, which share their memory. The printer then restarts.
void store_images(Printer& printer, Parameters& parameters) {
  printer.context().lasts(Lasting::flash);
  printer.context().lasts(Lasting::user_items);
  const int count = parameters.byte("images", {1, 255});
  if (!printer.at_standard_line_start()) return;
  Flash& flash = printer.flash();
  flash.images.remove("*");
  flash.graphics.remove("*");
  for (int number = 1; number <= count; ++number) {
    const Size size{8 * parameters.word("width", {1, 1023}), 8 * parameters.word("height", {1, 288})};
    const std::string_view columns = parameters.take(static_cast<std::size_t>(size.width) * size.height / 8);
    flash.images.store(std::to_string(number), Element::picture(from_columns(size, columns)), columns.size());
  }
  printer.context().event("store", {{"images", std::to_string(count)}});
  printer.power_on();
}

// FS p
void print_stored_image(Printer& printer, Parameters& parameters) {
  const int number = parameters.byte("number", {1, 255});
  const Size scale = scale_of_mode(parameters.choice("mode", 3));
  print_image(printer, printer.flash().images.at(std::to_string(number)), scale, true);
}

}  // namespace dotproof::escpos
