#include "reference/escpos/line.hpp"

namespace dotproof::escpos {

void Line::move_to(int position) {
  position_ = position;
  width_ = std::max(width_, position_);
}

void Line::add(const Character& character, const Source& source, std::vector<Setting> settings) {
  const auto continues = [&](const Run& run) {
    return run.start + run.width() == position_ && run.like.style == character.style &&
           run.like.turned == character.turned && run.like.spacing == character.spacing;
  };
  if (runs_.empty() || !continues(runs_.back()))
    runs_.push_back({character, {}, position_, source, std::move(settings)});
  Run& run = runs_.back();
  run.text += character.code;
  run.source.length = source.offset + source.length - run.source.offset;
  ascent_ = std::max(ascent_, character.ascent());
  descent_ = std::max(descent_, character.cell().height - character.ascent());
  move_to(position_ + character.advance());
}

std::vector<Element> Line::elements(const Typeface& typeface) const {
  std::vector<Element> elements;
  for (const Run& run : runs_) {
    const Box box{run.start, ascent_ - run.like.ascent(), run.width(), run.like.cell().height};
    TextRun text{run.like.style, run.like.turned ? Rotation::quarter : Rotation::none, {}};
    Point corner = box.corner();
    for (const char32_t code : run.text) {
      text.cells.push_back({code, Box::at(corner, run.like.cell())});
      corner.x += run.like.advance();
    }
    Element& element = elements.emplace_back(Element::of_text(std::move(text), box, typeface));
    element.source = run.source;
    element.settings = run.settings;
  }
  return elements;
}

}  // namespace dotproof::escpos
