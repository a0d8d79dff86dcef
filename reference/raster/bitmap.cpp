#include "reference/raster/bitmap.hpp"

#include <algorithm>
#include <bit>

namespace dotproof {
namespace {

unsigned painted(unsigned under, unsigned ink, unsigned mask, Paint paint) {
  switch (paint) {
    case Paint::toggle:
      return under ^ (ink & mask);
    case Paint::erase:
      return under & ~(ink & mask);
    case Paint::replace:
      return (under & ~mask) | (ink & mask);
    case Paint::add:
      break;
  }
  return under | (ink & mask);
}

/// The eight dots of `row` from `x`, which may lie up to seven dots before its start.
unsigned eight_dots(std::span<const std::uint8_t> row, int x) {
  const auto next = static_cast<std::size_t>(x + 8) / 8;
  const unsigned high = next > 0 ? row[next - 1] : 0U;
  const unsigned low = next < row.size() ? row[next] : 0U;
  return (((high << 8U) | low) >> (8U - static_cast<unsigned>(x + 8) % 8U)) & 0xffU;
}

}  // namespace

template <typename Source>
void Bitmap::paint_bytes(Box box, Paint paint, Source source) {
  box = box & bounds();
  if (box.empty()) return;
  const int first = box.x / 8;
  const int last = (box.right() - 1) / 8;
  const unsigned first_mask = 0xffU >> static_cast<unsigned>(box.x % 8);
  const unsigned last_mask = 0xffU << static_cast<unsigned>(7 - (box.right() - 1) % 8);
  for (int y = box.y; y < box.bottom(); ++y) {
    std::uint8_t* const bytes = &bytes_[index(0, y)];
    const auto dots_from = source(y);
    const auto paint_byte = [&](int at, unsigned mask) {
      bytes[at] = static_cast<std::uint8_t>(painted(bytes[at], dots_from(8 * at), mask, paint));
    };
    paint_byte(first, first == last ? first_mask & last_mask : first_mask);
    for (int at = first + 1; at < last; ++at) paint_byte(at, 0xffU);
    if (last > first) paint_byte(last, last_mask);
  }
}

Bitmap::Bitmap(Size size, bool black)
    : size_{std::max(size.width, 0), std::max(size.height, 0)},
      stride_(static_cast<std::size_t>(size_.width + 7) / 8),
      bytes_(stride_ * static_cast<std::size_t>(size_.height)) {
  if (black) fill(bounds());
}

Bitmap Bitmap::from_rows(Size size, std::string_view bytes) {
  Bitmap bitmap(size);
  bitmap.paint_bytes(bitmap.bounds(), Paint::add, [&](int y) {
    return [&, y](int x) {
      const std::size_t position = bitmap.index(x, y);
      return position < bytes.size() ? static_cast<unsigned char>(bytes[position]) : 0U;
    };
  });
  return bitmap;
}

void Bitmap::set(int x, int y, bool black) {
  if (x < 0 || y < 0 || x >= width() || y >= height()) return;
  std::uint8_t& byte = bytes_[index(x, y)];
  byte = static_cast<std::uint8_t>(black ? byte | bit(x) : byte & ~bit(x));
}

void Bitmap::fill(Box box, Paint paint) {
  paint_bytes(box, paint, [](int) { return [](int) { return 0xffU; }; });
}

void Bitmap::draw(const Bitmap& picture, Point corner, Paint paint) {
  paint_bytes(Box::at(corner, picture.size()), paint, [&](int y) {
    return [row = picture.row(y - corner.y), left = corner.x](int x) { return eight_dots(row, x - left); };
  });
}

Bitmap Bitmap::cropped(Box box) const {
  Bitmap part(box.size());
  part.draw(*this, Point{} - box.corner());
  return part;
}

Bitmap Bitmap::rotated(Rotation rotation) const {
  if (rotation == Rotation::none) return *this;
  const Box turned = dotproof::rotated(bounds(), rotation);
  Bitmap result(turned.size());
  for (int y = 0; y < height(); ++y) {
    for (int x = 0; x < width(); ++x) {
      if (!at(x, y)) continue;
      const Box dot = dotproof::rotated(Box{x, y, 1, 1}, rotation);
      result.set(dot.x - turned.x, dot.y - turned.y);
    }
  }
  return result;
}

Bitmap Bitmap::magnified(Size factor) const {
  if (factor == Size{1, 1}) return *this;
  Bitmap result({width() * factor.width, height() * factor.height});
  for (int y = 0; y < height(); ++y) {
    for (int x = 0; x < width(); ++x) {
      if (at(x, y)) result.fill({x * factor.width, y * factor.height, factor.width, 1});
    }
    for (int copy = 1; copy < factor.height && result.width() > 0; ++copy)
      std::ranges::copy(result.row(y * factor.height), &result.bytes_[result.index(0, y * factor.height + copy)]);
  }
  return result;
}

long long Bitmap::black_dots() const {
  long long count = 0;
  for (const std::uint8_t byte : bytes_) count += std::popcount(byte);
  return count;
}

Box Bitmap::ink_bounds() const {
  Box ink;
  for (int y = 0; y < height(); ++y) {
    for (int x = 0; x < width(); x += 8) {
      const std::uint8_t byte = bytes_[index(x, y)];
      if (byte != 0) ink = ink | Box::between({x + std::countl_zero(byte), y}, {x + 8 - std::countr_zero(byte), y + 1});
    }
  }
  return ink;
}

}  // namespace dotproof
