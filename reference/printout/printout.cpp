#include "reference/printout/printout.hpp"

#include <iterator>

namespace dotproof {

Sheet Sheet::of(Size size, std::vector<Element> elements) {
  Sheet sheet;
  sheet.bitmap = Bitmap(size);
  for (const Element& element : elements) sheet.bitmap.draw(element.ink, element.box.corner(), element.paint);
  sheet.elements = std::move(elements);
  return sheet;
}

void Printout::append(Printout later) {
  std::ranges::move(later.sheets, std::back_inserter(sheets));
  std::ranges::move(later.events, std::back_inserter(events));
  std::ranges::move(later.diagnostics, std::back_inserter(diagnostics));
  std::ranges::move(later.handling, std::back_inserter(handling));
  std::ranges::move(later.unspecified, std::back_inserter(unspecified));
  std::ranges::move(later.uses, std::back_inserter(uses));
  lasting.merge(later.lasting);
  replies += later.replies;
}

}  // namespace dotproof
