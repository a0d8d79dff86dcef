#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "reference/raster/geometry.hpp"

namespace dotproof {

/// What the black dots of a picture do to the dots under them. Only `replace` lets its white dots act too.
enum class Paint { add, toggle, erase, replace };

/// One bit a dot, 1 for black, most significant bit first. Drawing clips at the edges; reading outside gives white.
class Bitmap {
 public:
  Bitmap() = default;
  explicit Bitmap(Size size, bool black = false);

  /// Rows of `(width + 7) / 8` bytes, as both printer languages send them. Missing bytes are white.
  static Bitmap from_rows(Size size, std::string_view bytes);

  [[nodiscard]] int width() const { return size_.width; }
  [[nodiscard]] int height() const { return size_.height; }
  [[nodiscard]] Size size() const { return size_; }
  [[nodiscard]] Box bounds() const { return Box::at({}, size_); }

  [[nodiscard]] bool at(int x, int y) const {
    return x >= 0 && y >= 0 && x < width() && y < height() && (bytes_[index(x, y)] & bit(x)) != 0;
  }
  void set(int x, int y, bool black = true);
  void fill(Box box, Paint paint = Paint::add);
  void draw(const Bitmap& picture, Point corner, Paint paint = Paint::add);

  [[nodiscard]] Bitmap cropped(Box box) const;
  [[nodiscard]] Bitmap rotated(Rotation rotation) const;
  [[nodiscard]] Bitmap magnified(Size factor) const;

  [[nodiscard]] long long black_dots() const;
  [[nodiscard]] Box ink_bounds() const;
  [[nodiscard]] std::span<const std::uint8_t> row(int y) const { return {bytes_.data() + index(0, y), stride_}; }
  [[nodiscard]] std::string rows() const { return {bytes_.begin(), bytes_.end()}; }

  friend bool operator==(const Bitmap&, const Bitmap&) = default;

 private:
  [[nodiscard]] std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(y) * stride_ + static_cast<std::size_t>(x / 8);
  }
  static std::uint8_t bit(int x) { return static_cast<std::uint8_t>(0x80U >> static_cast<unsigned>(x % 8)); }

  /// Paints `box`, taking the eight dots for the byte that starts at (x, y) from `source(y)(x)`.
  template <typename Source>
  void paint_bytes(Box box, Paint paint, Source source);

  Size size_;
  std::size_t stride_ = 0;
  std::vector<std::uint8_t> bytes_;  // The bits beyond the width stay 0.
};

}  // namespace dotproof
