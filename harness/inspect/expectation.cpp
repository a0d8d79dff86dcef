#include "harness/inspect/expectation.hpp"

#include <functional>

namespace dotproof::inspect {
namespace {

/// Draws the sheet with a solid box, or nothing, in place of each uncertain element.
Layer compose(const Sheet& sheet, Box area, const std::function<bool(std::size_t)>& is_black) {
  Bitmap dots(area.size());
  const Point to_area = Point{} - area.corner();
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& element = sheet.elements[i];
    if (element.certainty == Certainty::exact) {
      dots.draw(element.ink, element.box.corner() + to_area, element.paint);
    } else if (is_black(i)) {
      dots.fill(element.box.moved(to_area), element.paint);
    }
  }
  const Box printed = area & sheet.bitmap.bounds();
  return {Layer::of(dots.cropped(printed.moved(to_area)), printed.corner()).cut(area), area};
}

}  // namespace

Expectation Expectation::of_sheet(Sheet sheet, Language language) {
  return {std::move(sheet), language == Language::slcs ? Paper::label : Paper::receipt};
}

Expectation Expectation::of_bitmap(Bitmap bitmap) {
  const Size size = bitmap.size();
  Element image = Element::picture(std::move(bitmap));
  image.source.command = "image";
  return {Sheet::of(size, {std::move(image)})};
}

std::vector<Box> fixed_patterns(const Element& element) {
  if (!element.symbol) return {};
  const Rotation rotation = element.symbol->rotation;
  const int module = element.symbol->module;
  const Box box = rotated(element.box, inverse(rotation));
  if (element.symbol->symbology == Symbology::pdf417) {
    // The start pattern has 17 modules, and every symbol has three rows of at least two modules.
    const int quiet = 2 * module;
    return {rotated(Box{box.x - quiet, box.y - quiet, quiet + 17 * module, quiet + std::min(box.height, 6 * module)},
                    rotation)};
  }
  if (element.symbol->symbology != Symbology::qr) return {};
  const int side = 7 * module;
  std::vector<Box> finders;
  for (const Point corner : {box.corner(), Point{box.right() - side, box.y}, Point{box.x, box.bottom() - side}}) {
    finders.push_back(rotated(Box::at(corner, {side, side}).grown(module), rotation));
  }
  return finders;
}

Layer sure_ink(const Sheet& sheet, Box area) {
  Layer ink = compose(sheet, area, [](std::size_t) { return false; });
  ink.pixels &= compose(sheet, area, [](std::size_t) { return true; }).pixels;
  return ink;
}

Layer with_element_as(const Sheet& sheet, std::size_t index, bool black, Box area) {
  return compose(sheet, area, [=](std::size_t i) { return black && i == index; });
}

}  // namespace dotproof::inspect
