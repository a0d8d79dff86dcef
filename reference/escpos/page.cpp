#include "reference/escpos/page.hpp"

namespace dotproof::escpos {
namespace {

/// What is left of text or a symbol can no longer be read, and is only as sure as its dots are.
void keep_only_dots(Element& element) {
  element.text.reset();
  element.symbol.reset();
  if (element.certainty != Certainty::exact && element.certainty != Certainty::open)
    element.leave_open(element.box, "glyphs or symbols that the edge of a page's area cuts through");
}

/// False if nothing is left.
bool clip(Element& element, Box area) {
  const Box inside = element.box & area;
  if (inside == element.box || inside.empty()) return !inside.empty();
  element.ink = element.ink.cropped(inside.moved(Point{} - element.box.corner()));
  element.box = inside;
  keep_only_dots(element);
  return true;
}

}  // namespace

void Page::restart(Box area, Rotation rotation) {
  area_ = area;
  rotation_ = rotation;
  position_ = {};
  has_baseline_ = false;
  play_.reset();
}

void Page::move_to(Feed baseline) {
  position_ = baseline;
  has_baseline_ = true;
  play_.reset();
}

void Page::move_by(Feed distance) {
  constexpr long long far_below_any_page = 1'000'000'000;  // In dots, which must still fit into an int.
  position_.steps = std::min(position_.steps + distance.steps, Feed::of_dots(far_below_any_page).steps);
}

void Page::put(Block line, int ascent) {
  if (line.elements.empty()) return;
  if (!has_baseline_) {
    move_to({position_.steps + Feed::of_dots(ascent).steps});
    play_ = {++play_groups_, {0, ascent}, "where page mode's first line lies until GS $ places it"};
  }
  const Point to_area = area_.corner() - rotated(Box::at({}, room()), rotation_).corner();
  std::map<int, int> groups;
  for (Element& element : line.elements) {
    if (element.play) {
      element.play->group = groups.try_emplace(element.play->group, ++play_groups_).first->second;
    } else {
      element.play = play_;
    }
    element.move({0, position_.dots() - ascent});
    element.rotate(rotation_);
    element.move(to_area);
    if (clip(element, area_)) elements_.push_back(std::move(element));
  }
  length_ = length();
}

void Page::clear_area() {
  std::erase_if(elements_, [this](const Element& element) { return (element.box & area_) == element.box; });
  for (Element& element : elements_) {
    if ((element.box & area_).empty()) continue;
    element.ink.fill(area_.moved(Point{} - element.box.corner()), Paint::erase);
    keep_only_dots(element);
  }
}

}  // namespace dotproof::escpos
