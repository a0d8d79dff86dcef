#include "reference/escpos/captions.hpp"

namespace dotproof::escpos {

Block caption(const Printer& printer, const std::string& text, const Font& font, int width) {
  std::u32string shown;
  for (const char byte : text) shown += byte < ' ' ? U' ' : static_cast<char32_t>(byte);
  const TextStyle style{font};
  const Size size{width, style.cell().height};
  const Box box{0, 0, style.cell().width * static_cast<int>(shown.size()), size.height};
  Element element = Element::of_text(set_text(style, shown, 0), box, printer.context().typeface());
  element.move({(size.width - box.width) / 2, 0});
  const Box span = (element.box | Box::at({}, size)).grown(2 * style.cell().width);
  element.leave_open({span.x, 0, span.width, size.height}, "the layout of a barcode's caption");
  return {{element}, size};
}

void allow_for_width(Printer& printer, Element& element, int dots) {
  const int across = dots * static_cast<int>(printer.modes().alignment) / 2;
  if (across > 0) element.play = {0, {across, 0}, "the place of an aligned symbol whose width is the printer's choice"};
}

}  // namespace dotproof::escpos
