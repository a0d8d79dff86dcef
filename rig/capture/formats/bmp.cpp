#include <fmt/core.h>

#include <array>
#include <opencv2/core.hpp>

#include "rig/capture/formats/formats.hpp"

namespace dotproof::rig::formats {
namespace {

enum Packing { plain, runs_of_bytes, runs_of_nibbles, masked, masked_with_alpha = 6 };

constexpr std::size_t file_header_bytes = 14;
constexpr std::size_t os2_header_bytes = 12;
constexpr std::size_t masks_at = 54;

class BmpFile {
 public:
  explicit BmpFile(std::string_view bytes)
      : bytes_(bytes),
        start_(number(10, 4)),
        header_(number(14, 4)),
        is_os2_(header_ == os2_header_bytes),
        bits_(number(is_os2_ ? 24 : 28, 2)),
        packing_(is_os2_ ? 0 : number(30, 4)),
        height_(is_os2_ ? static_cast<int>(number(20, 2)) : static_cast<std::int32_t>(number(22, 4))),
        size_(checked_size(number(18, is_os2_ ? 2 : 4), std::abs(height_))) {}

  [[nodiscard]] Stored decode() const {
    const bool has_palette = bits_ == 1 || bits_ == 2 || bits_ == 4 || bits_ == 8;
    const bool has_runs = (packing_ == runs_of_bytes && bits_ == 8) || (packing_ == runs_of_nibbles && bits_ == 4);
    const bool has_colours = (bits_ == 16 || bits_ == 24 || bits_ == 32) && (packing_ == plain || has_masks());
    if (!has_runs && !has_colours && !(has_palette && packing_ == plain))
      throw Damaged(fmt::format("a BMP of {} bits a pixel with compression {} is not supported", bits_, packing_));
    if (!has_runs && bytes_.size() < start_ + stride() * (size_.height - 1) + (size_.width * bits_ + 7) / 8)
      throw Damaged("the file is cut short");
    Stored image{has_palette ? through_palette(has_runs ? runs() : indices()) : colours()};
    if (height_ > 0) cv::flip(image.grey, image.grey, 0);
    if (!is_os2_) image.density = cv::Size2d(number(38, 4), number(42, 4));
    return image;
  }

 private:
  [[nodiscard]] std::uint32_t number(std::size_t at, std::size_t length) const {
    return number_at(bytes_, at, length, Order::low_first);
  }
  [[nodiscard]] bool has_masks() const { return packing_ == masked || packing_ == masked_with_alpha; }
  [[nodiscard]] std::size_t stride() const { return (size_.width * bits_ + 31) / 32 * 4; }
  [[nodiscard]] const std::uint8_t* row(int y) const { return raw(bytes_) + start_ + stride() * y; }

  /// Of the `i`th pixel from here.
  [[nodiscard]] std::uint8_t index_in(const std::uint8_t* pixels, std::size_t i) const {
    return static_cast<std::uint8_t>(pixels[i * bits_ / 8] >> (8 - bits_ - i * bits_ % 8) & ((1U << bits_) - 1));
  }

  [[nodiscard]] cv::Mat1b indices() const {
    cv::Mat1b image(size_);
    for (int y = 0; y < image.rows; ++y) {
      for (int x = 0; x < image.cols; ++x) image(y, x) = index_in(row(y), x);
    }
    return image;
  }

  [[nodiscard]] cv::Mat1b runs() const {
    enum Escape { end_of_row, end_of_image, jump };
    cv::Mat1b image(size_, 0);
    long long x = 0;
    long long y = 0;
    const auto put = [&](std::uint8_t index) {
      if (x < image.cols) image(static_cast<int>(y), static_cast<int>(x++)) = index;
    };
    for (std::size_t at = start_; y < image.rows;) {
      const std::size_t count = number(at, 1);
      const std::size_t value = number(at + 1, 1);
      at += 2;
      if (count > 0) {
        for (std::size_t i = 0; i < count; ++i) put(index_in(raw(bytes_) + at - 1, i % (8 / bits_)));
      } else if (value == end_of_image) {
        break;
      } else if (value == end_of_row) {
        x = 0;
        ++y;
      } else if (value == jump) {
        x += number(at++, 1);
        y += number(at++, 1);
      } else {
        const std::size_t length = (value * bits_ + 15) / 16 * 2;
        if (at + length > bytes_.size()) throw Damaged("the file is cut short");
        for (std::size_t i = 0; i < value; ++i) put(index_in(raw(bytes_) + at, i));
        at += length;
      }
    }
    return image;
  }

  [[nodiscard]] cv::Mat1b through_palette(cv::Mat1b image) const {
    const std::size_t entry_bytes = is_os2_ ? 3 : 4;
    cv::Mat3b palette(1, 256, cv::Vec3b());
    for (int i = 0; i < palette.cols; ++i) {
      const std::size_t at = file_header_bytes + header_ + i * entry_bytes;
      if (at + entry_bytes > std::min(start_, bytes_.size())) break;
      palette(i) = {raw(bytes_)[at + 2], raw(bytes_)[at + 1], raw(bytes_)[at]};
    }
    cv::LUT(image, grey_of(palette), image);
    return image;
  }

  /// Red, green, blue and alpha.
  [[nodiscard]] std::array<std::uint32_t, 4> masks() const {
    if (!has_masks())
      return bits_ == 16 ? std::array{0x7c00U, 0x3e0U, 0x1fU, 0U} : std::array{0xff0000U, 0xff00U, 0xffU, 0U};
    const bool has_alpha = packing_ == masked_with_alpha || file_header_bytes + header_ >= masks_at + 16;
    return {number(masks_at, 4), number(masks_at + 4, 4), number(masks_at + 8, 4),
            has_alpha ? number(masks_at + 12, 4) : 0};
  }

  [[nodiscard]] cv::Mat1b colours() const {
    const std::array<std::uint32_t, 4> mask = masks();
    std::array<double, 4> scale{};
    for (int i = 0; i < 4; ++i) scale[i] = mask[i] == 0 ? 0 : 255.0 / mask[i];
    const std::size_t pixel_bytes = bits_ / 8;
    cv::Mat1b image(size_);
    cv::Mat4b line(1, size_.width);
    for (int y = 0; y < image.rows; ++y) {
      const std::uint8_t* bytes = row(y);
      for (int x = 0; x < image.cols; ++x, bytes += pixel_bytes) {
        std::uint32_t value = 0;
        for (std::size_t i = 0; i < pixel_bytes; ++i) value |= std::uint32_t{bytes[i]} << 8 * i;
        for (int i = 0; i < 4; ++i) line(0, x)[i] = cv::saturate_cast<std::uint8_t>((value & mask[i]) * scale[i]);
        if (mask[3] == 0) line(0, x)[3] = 255;
      }
      grey_of(line).copyTo(image.row(y));
    }
    return image;
  }

  std::string_view bytes_;
  std::size_t start_;
  std::size_t header_;
  bool is_os2_;
  std::size_t bits_;
  std::uint32_t packing_;
  long long height_;  // Negative if the top row comes first.
  cv::Size size_;
};

}  // namespace

Stored decode_bmp(std::string_view bytes) {
  return BmpFile(bytes).decode();
}

}  // namespace dotproof::rig::formats
