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

std::vector<Box> upright_patterns(const Symbol& symbol, Box box) {
  const int module = symbol.module;
  const int quiet = 2 * module;
  if (symbol.symbology == Symbology::qr) {
    const int side = 7 * module;
    return {Box{box.x, box.y, side, side}.grown(module), Box{box.right() - side, box.y, side, side}.grown(module),
            Box{box.x, box.bottom() - side, side, side}.grown(module)};
  }
  // The start pattern has 17 modules, and every symbol has three rows of at least two modules.
  if (symbol.symbology == Symbology::pdf417)
    return {{box.x - quiet, box.y - quiet, quiet + 17 * module,
             quiet + (symbol.has_fixed_outline ? box.height + quiet : 6 * module)}};
  if (!symbol.has_fixed_outline) return {};
  if (symbol.symbology == Symbology::aztec)
    return {
        Box{box.x + box.width / 2 - module / 2, box.y + box.height / 2 - module / 2, module, module}.grown(4 * module)};
  if (symbol.symbology != Symbology::data_matrix) return {};
  return {{box.x - quiet, box.y - quiet, quiet + module, box.height + 2 * quiet},
          {box.x - quiet, box.bottom() - module, box.width + 2 * quiet, module + quiet}};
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
  std::vector<Box> boxes = upright_patterns(*element.symbol, rotated(element.box, inverse(rotation)));
  for (Box& box : boxes) box = rotated(box, rotation);
  return boxes;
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
