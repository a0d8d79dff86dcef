#include <array>
#include <cmath>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof::slcs {
namespace {

constexpr Range thicknesses{1, 9999};

/// The column and the row just past the far edges of `box`.
void open_far_edges(Element& element, Box box) {
  const std::string reason = "whether a block includes its end point";
  element.open_areas.push_back({{box.right(), box.y, 1, box.height + 1}, reason});
  element.open_areas.push_back({{box.x, box.bottom(), box.width, 1}, reason});
}

/// A band as wide as `thickness` to the right of the line. The figure that shows its outline is lost.
Element slope(Point start, Point end, int thickness, Box reach) {
  if (start.y > end.y) std::swap(start, end);
  Box box = Box::between(start, end);
  box = Box{box.x, box.y, box.width + thickness, std::max(box.height, 1)} & reach;
  Element element = Element::picture(Bitmap(box.size()), box.corner());
  const double run = static_cast<double>(end.x - start.x) / std::max(end.y - start.y, 1);
  for (int y = 0; y < box.height; ++y) {
    const auto from = static_cast<int>(std::lround(start.x + run * y));
    const auto to = static_cast<int>(std::lround(start.x + run * (y + 1)));
    element.ink.fill({std::min(from, to) - box.x, y, std::max(thickness, std::abs(to - from)), 1});
  }
  element.leave_open(box.grown(thickness), "the outline of a slope");
  return element;
}

}  // namespace

// SLCS 2-1-6.
void draw_block(Printer& printer, Arguments& args) {
  const Point start = args.point();
  const Point end = args.point();
  const char mode = args.letter("mode", "OEDSB");
  const int thickness = mode == 'S' || mode == 'B' ? args.amount("thickness", thicknesses) : 0;
  // Some programs send a thickness with every mode.
  if (thickness == 0 && args.more()) args.amount("thickness", {0, thicknesses.max});
  if (mode == 'S') {
    printer.add(slope(start, end, thickness, printer.reach()), {});
    return;
  }

  Box box = Box::between(start, end);
  const std::string end_point = printer.model().answer("block-end");
  if (end_point == "inclusive") box = {box.x, box.y, box.width + 1, box.height + 1};
  const Box visible = box & printer.reach();
  Element element = Element::picture(Bitmap(visible.size(), true), visible.empty() ? box.corner() : visible.corner());
  element.paint = mode == 'E' ? Paint::toggle : Paint::add;
  if (mode == 'D') element.paint = Paint::erase;
  if (end_point.empty()) open_far_edges(element, box);
  const Box hollow = box.grown(-thickness);
  // Sides that just meet leave a gap of one dot if the end point is included.
  if (mode == 'B' && std::min(hollow.width, hollow.height) >= 0) {
    element.ink.fill(hollow.moved(Point{} - visible.corner()), Paint::erase);
    if (end_point.empty()) open_far_edges(element, hollow);
  }
  printer.add(std::move(element), {});
}

// SLCS 2-1-7. The manual gives the outer diameter, but no thickness for the ring.
void draw_circle(Printer& printer, Arguments& args) {
  constexpr std::array diameters{40, 56, 72, 88, 104, 168};
  const Point corner = args.point();
  const int size = diameters.at(args.listed("size", {1, 6}) - 1);
  const int multiplier = args.listed("multiplier", {1, 4});
  const double radius = size / 2.0;
  Bitmap ring({size, size});
  for (int y = 0; y < size; ++y) {
    for (int x = 0; x < size; ++x) {
      const double from_centre = std::hypot(x + 0.5 - radius, y + 0.5 - radius);
      ring.set(x, y, from_centre <= radius && from_centre > radius - 2);
    }
  }
  Element element = Element::picture(ring.magnified({multiplier, multiplier}));
  element.leave_open(element.box, "the thickness of a circle");
  printer.add(std::move(element), corner);
}

}  // namespace dotproof::slcs
