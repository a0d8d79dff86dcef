#include "reference/escpos/pictures.hpp"

#include <fmt/core.h>

namespace dotproof::escpos {

Bitmap from_columns(Size size, std::string_view bytes) {
  const Bitmap lying = Bitmap::from_rows({size.height, size.width}, bytes);
  Bitmap picture(size);
  for (int x = 0; x < size.width; ++x) {
    for (int y = 0; y < size.height; ++y) picture.set(x, y, lying.at(y, x));
  }
  return picture;
}

Bitmap from_rows(const Printer& printer, Size size, std::string_view bytes) {
  if (size.width == 0 || size.height == 0) throw Rejection("out-of-range", "has an image without dots; ignored");
  const auto needed = static_cast<std::size_t>((size.width + 7) / 8) * static_cast<std::size_t>(size.height);
  if (bytes.size() != needed)
    throw Rejection("bad-parameter",
                    fmt::format("has {} bytes for an image that takes {}; ignored", bytes.size(), needed));
  const int longest_line = std::max(printer.model().width, printer.model().page_length);
  return Bitmap::from_rows(size, bytes).cropped({0, 0, std::min(size.width, longest_line), size.height});
}

void print_image(Printer& printer, Element image, Size scale, bool may_turn) {
  printer.context().work_on(image.box.size());
  if (!printer.at_line_start()) return;
  const int visible = std::clamp(printer.area_width(), 1, image.ink.width());
  const Bitmap ink = image.ink.cropped({0, 0, visible, image.ink.height()}).magnified(scale);
  Element element =
      Element::picture(ink.cropped({0, 0, std::clamp(printer.area_width(), 1, ink.width()), ink.height()}));
  element.settings = std::move(image.settings);
  for (const OpenArea& area : image.open_areas) element.leave_open(element.box, area.reason);
  printer.print_block(Block::of(std::move(element)), may_turn);
}

}  // namespace dotproof::escpos
