#include "reference/printout/element.hpp"

#include <array>

#include "reference/text/typeface.hpp"

namespace dotproof {

std::string_view name_of(Certainty certainty) {
  constexpr std::array<std::string_view, 4> names{"exact", "cell", "symbol", "open"};
  return names.at(static_cast<std::size_t>(certainty));
}

Element Element::picture(Bitmap ink, Point corner) {
  Element element;
  element.box = Box::at(corner, ink.size());
  element.ink = std::move(ink);
  return element;
}

Element Element::of_text(TextRun run, Box box, const Typeface& typeface) {
  for (TextCell& cell : run.cells) cell.box = cell.box.moved(Point{} - box.corner());
  Element element = picture(draw_text(run, box.size(), typeface), box.corner());
  // No chart shows just where an underline or the rim of reverse text lies.
  const TextStyle& style = run.style;
  const auto is_known = [&style](const TextCell& cell) {
    return is_blank(cell.code) || style.learned_glyph(cell.code) != nullptr;
  };
  const bool is_exact = style.font.learned && style.font.learned->is_exact && style.underline == 0 && !style.reverse &&
                        std::ranges::all_of(run.cells, is_known);
  element.certainty = is_exact ? Certainty::exact : Certainty::cell;
  element.text = std::move(run);
  return element;
}

Element Element::of_symbol(DrawnSymbol drawn) {
  Element element = picture(std::move(drawn.ink));
  element.certainty = drawn.only_encoding ? Certainty::exact : Certainty::symbol;
  element.symbol = std::move(drawn.symbol);
  return element;
}

void Element::move(Point by) {
  box = box.moved(by);
  for (OpenArea& area : open_areas) area.box = area.box.moved(by);
}

void Element::rotate(Rotation rotation) {
  if (rotation == Rotation::none) return;
  const Box turned = rotated(box, rotation);
  if (text) {
    text->rotation = text->rotation + rotation;
    for (TextCell& cell : text->cells) {
      cell.box = rotated(cell.box.moved(box.corner()), rotation).moved(Point{} - turned.corner());
    }
  }
  if (symbol) symbol->rotation = symbol->rotation + rotation;
  if (play) play->range = rotated(play->range, rotation);
  for (OpenArea& area : open_areas) area.box = rotated(area.box, rotation);
  ink = ink.rotated(rotation);
  box = turned;
}

void Element::leave_open(Box area, std::string reason) {
  certainty = Certainty::open;
  open_areas.push_back({area, std::move(reason)});
}

}  // namespace dotproof
