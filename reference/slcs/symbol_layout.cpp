#include "reference/slcs/symbol_layout.hpp"

#include "reference/slcs/text.hpp"

namespace dotproof::slcs {
namespace {

constexpr int caption_gap = 4;

Element caption_of(const Printer& printer, const DrawnSymbol& drawn, Caption caption) {
  const TextStyle style{resident_font(printer, static_cast<char>('0' + caption.size))};
  Element element = text_element(printer, style, drawn.caption, 0);
  element.move({(drawn.ink.width() - element.box.width) / 2,
                caption.below ? drawn.ink.height() + caption_gap : -caption_gap - element.box.height});
  const int depth = 3 * element.box.height / 2 + 2 * caption_gap;
  const Box span = (element.box | drawn.ink.bounds()).grown(2 * style.cell().width);
  element.leave_open({span.x, caption.below ? drawn.ink.height() : -depth, span.width, depth},
                     "the font and place of a barcode's caption");
  return element;
}

void add_parts(Printer& printer, std::vector<Element> parts, const SymbolLayout& layout) {
  const Box box = parts.front().box;
  const int side = std::max(box.width, box.height);
  const bool has_play = !layout.open_place.empty();
  if (!layout.open_dots.empty())
    parts.front().leave_open(Box{0, 0, 2 * box.width, 2 * box.height}.grown(has_play ? side : caption_gap),
                             layout.open_dots);
  const Play play{printer.new_play_group(), {side, side}, layout.open_place};
  for (Element& part : parts) {
    if (has_play) part.play = play;
    part.move(layout.offset);
    printer.add(std::move(part), layout.origin, layout.rotation);
  }
}

SymbolLayout turnable(SymbolLayout layout) {
  if (layout.rotation != Rotation::none) layout.open_place = "the point that a symbol of B2 or B3 is turned about";
  return layout;
}

}  // namespace

void add_symbol(Printer& printer, const DrawnSymbol& drawn, SymbolLayout layout) {
  std::vector<Element> parts{Element::of_symbol(drawn)};
  if (layout.caption) parts.push_back(caption_of(printer, drawn, *layout.caption));
  add_parts(printer, std::move(parts), layout);
}

void add_turnable_symbol(Printer& printer, const DrawnSymbol& drawn, SymbolLayout layout) {
  add_symbol(printer, drawn, turnable(std::move(layout)));
}

void add_undrawn_symbol(Printer& printer, const std::string& name, Size size, SymbolLayout layout) {
  printer.context().warn("not-drawn",
                         "asks for " + name + ", which the reference cannot encode; its place is left blank and open");
  layout.open_dots = name + ", which the reference cannot encode";
  add_parts(printer, {Element::picture(Bitmap(size))}, turnable(std::move(layout)));
}

}  // namespace dotproof::slcs
