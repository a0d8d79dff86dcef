#pragma once

#include <algorithm>

namespace dotproof {

// All geometry is in dots. x runs across the head, y along the feed, and (0, 0) is the top left dot.

struct Point {
  int x = 0;
  int y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend bool operator==(Point, Point) = default;
};

struct Size {
  int width = 0;
  int height = 0;

  friend bool operator==(Size, Size) = default;
};

/// Includes its left and top edge, and excludes right() and bottom().
struct Box {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;

  static Box at(Point corner, Size size) { return {corner.x, corner.y, size.width, size.height}; }
  static Box between(Point a, Point b) {
    const Point corner{std::min(a.x, b.x), std::min(a.y, b.y)};
    return {corner.x, corner.y, std::max(a.x, b.x) - corner.x, std::max(a.y, b.y) - corner.y};
  }

  [[nodiscard]] int right() const { return x + width; }
  [[nodiscard]] int bottom() const { return y + height; }
  [[nodiscard]] Point corner() const { return {x, y}; }
  [[nodiscard]] Size size() const { return {width, height}; }
  [[nodiscard]] bool empty() const { return width <= 0 || height <= 0; }
  [[nodiscard]] Box moved(Point by) const { return {x + by.x, y + by.y, width, height}; }
  [[nodiscard]] Box grown(int dots) const { return {x - dots, y - dots, width + 2 * dots, height + 2 * dots}; }

  friend Box operator&(Box a, Box b) {
    const Point corner{std::max(a.x, b.x), std::max(a.y, b.y)};
    const Box overlap =
        at(corner, {std::min(a.right(), b.right()) - corner.x, std::min(a.bottom(), b.bottom()) - corner.y});
    return overlap.empty() ? Box{} : overlap;
  }
  /// The smallest box around both; an empty box adds nothing.
  friend Box operator|(Box a, Box b) {
    if (a.empty()) return b;
    if (b.empty()) return a;
    return between({std::min(a.x, b.x), std::min(a.y, b.y)},
                   {std::max(a.right(), b.right()), std::max(a.bottom(), b.bottom())});
  }
  friend bool operator==(Box, Box) = default;
};

/// Clockwise quarter turns.
enum class Rotation { none, quarter, half, three_quarters };

inline Rotation operator+(Rotation a, Rotation b) {
  return static_cast<Rotation>((static_cast<int>(a) + static_cast<int>(b)) % 4);
}

inline Rotation inverse(Rotation rotation) {
  return static_cast<Rotation>((4 - static_cast<int>(rotation)) % 4);
}

inline bool is_sideways(Rotation rotation) {
  return rotation == Rotation::quarter || rotation == Rotation::three_quarters;
}

inline int degrees(Rotation rotation) {
  return 90 * static_cast<int>(rotation);
}

/// Turns about the origin, which lies on the corner between four dots.
inline Point rotated(Point point, Rotation rotation) {
  switch (rotation) {
    case Rotation::quarter:
      return {-point.y, point.x};
    case Rotation::half:
      return {-point.x, -point.y};
    case Rotation::three_quarters:
      return {point.y, -point.x};
    case Rotation::none:
      break;
  }
  return point;
}

inline Box rotated(Box box, Rotation rotation) {
  return Box::between(rotated(box.corner(), rotation), rotated(Point{box.right(), box.bottom()}, rotation));
}

inline Size rotated(Size size, Rotation rotation) {
  return is_sideways(rotation) ? Size{size.height, size.width} : size;
}

}  // namespace dotproof
