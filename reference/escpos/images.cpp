#include <fmt/core.h>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

/// What lies beyond the print area is dropped.
void print_image(Printer& printer, const Bitmap& image) {
  const Size size{std::min(image.width(), std::max(printer.area_width(), 1)), image.height()};
  printer.print_block({Element::picture(image.cropped(Box::at({}, size)))}, size, false);
}

Bitmap read_image(const Printer& printer, Size size, std::string_view rows, Size magnification) {
  if (size.width == 0 || size.height == 0) throw Rejection("out-of-range", "has an image without dots; ignored");
  const auto needed = static_cast<std::size_t>((size.width + 7) / 8) * static_cast<std::size_t>(size.height);
  if (rows.size() != needed) {
    throw Rejection("bad-parameter",
                    fmt::format("has {} bytes for an image that takes {}; ignored", rows.size(), needed));
  }
  const Box printable{0, 0, std::min(size.width, printer.model().width), size.height};
  return Bitmap::from_rows(size, rows).cropped(printable).magnified(magnification);
}

void buffer_graphics(Printer& printer, Parameters& parameters) {
  if (parameters.byte() != '0') throw Rejection::unsupported("with several tones");
  Size magnification;
  magnification.width = parameters.byte("magnification", {1, 2});
  magnification.height = parameters.byte("magnification", {1, 2});
  parameters.byte("colour", {'1', '1'});
  Size size;
  size.width = parameters.word();
  size.height = parameters.word();
  printer.buffered_graphics() = read_image(printer, size, parameters.rest(), magnification);
}

void run_graphics_function(Printer& printer, Parameters& parameters) {
  parameters.byte("m", {'0', '0'});
  const int function = parameters.byte();
  if (function == 112) {
    buffer_graphics(printer, parameters);
  } else if (function == 50 || function == 2) {
    std::optional<Bitmap>& image = printer.buffered_graphics();
    if (!image || !printer.at_line_start()) return;
    print_image(printer, *image);
    image.reset();
  } else {
    throw Rejection::unsupported(fmt::format("function {}", function));
  }
}

}  // namespace

// GS v 0
void print_raster(Printer& printer, Parameters& parameters) {
  const int mode = parameters.choice("mode", 3);
  Size size;
  size.width = 8 * parameters.word();
  size.height = parameters.word();
  const Bitmap image = read_image(printer, size, parameters.rest(), {1 + mode % 2, 1 + mode / 2});
  if (printer.at_line_start()) print_image(printer, image);
}

// GS ( L
void graphics(Printer& printer, Parameters& parameters) {
  parameters.word();
  run_graphics_function(printer, parameters);
}

// GS 8 L
void large_graphics(Printer& printer, Parameters& parameters) {
  parameters.word();
  graphics(printer, parameters);
}

}  // namespace dotproof::escpos
