#include "reference/escpos/line.hpp"

#include <fmt/core.h>

#include "reference/interpreter/context.hpp"

namespace dotproof::escpos {

// A job that keeps moving back along the line would never fill it.
void Line::require_room() const {
  constexpr std::size_t most_pieces = 2000;
  if (runs_.size() + pictures_.size() < most_pieces) return;
  throw Rejection::over_limit(fmt::format("takes the line beyond the limit of {} texts and images", most_pieces));
}

void Line::move_to(int position) {
  position_ = position;
  width_ = std::max(width_, position_);
}

void Line::add(const Character& character, const Source& source, std::vector<Setting> settings) {
  const auto continues = [&](const Run& run) {
    return run.start + run.width() == position_ && run.like.style == character.style &&
           run.like.turned == character.turned && run.like.spacing == character.spacing;
  };
  if (runs_.empty() || !continues(runs_.back())) {
    require_room();
    runs_.push_back({character, {}, position_, source, std::move(settings)});
  }
  Run& run = runs_.back();
  run.text += character.code;
  run.source.length = source.offset + source.length - run.source.offset;
  if (!first_) first_ = source;
  make_room({character.advance(), character.cell().height}, character.ascent());
}

void Line::add(Block block, int ascent) {
  require_room();
  for (Element& element : block.elements) {
    if (!first_) first_ = element.source;
    element.move({position_, -ascent});
    pictures_.push_back(std::move(element));
  }
  make_room(block.size, ascent);
}

void Line::make_room(Size size, int ascent) {
  ascent_ = std::max(ascent_, ascent);
  descent_ = std::max(descent_, size.height - ascent);
  move_to(position_ + size.width);
}

Block Line::composed(const Typeface& typeface) const {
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
  for (const Element& picture : pictures_) elements.emplace_back(picture).move({0, ascent_});
  return {std::move(elements), {width_, ascent_ + descent_}};
}

}  // namespace dotproof::escpos
