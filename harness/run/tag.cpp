#include "harness/run/tag.hpp"

namespace dotproof::run {
namespace {

constexpr int columns = 16;
constexpr int cells = 48;
constexpr Size cell{6, 5};
constexpr int post = 4;
constexpr unsigned check_bits = 16;
constexpr unsigned sheet_bits = 6;
constexpr unsigned case_bits = 14;
constexpr unsigned run_bits = 12;

unsigned low_bits(std::uint64_t value, unsigned count) {
  return static_cast<unsigned>(value & ((1U << count) - 1));
}

/// CRC-16/CCITT-FALSE.
unsigned crc16(std::uint32_t word) {
  unsigned crc = 0xffff;
  for (unsigned bit = 32; bit-- > 0;)
    crc = ((crc << 1U) & 0xffffU) ^ ((((crc >> 15U) ^ (word >> bit)) & 1U) != 0 ? 0x1021U : 0U);
  return crc;
}

Box cell_box(int index) {
  return Box::at({post + index % columns * cell.width, index / columns * cell.height}, cell);
}

}  // namespace

std::uint64_t Tag::bits() const {
  const std::uint32_t word =
      (((low_bits(run, run_bits) << case_bits) | low_bits(case_index, case_bits)) << sheet_bits) |
      low_bits(sheet, sheet_bits);
  return (std::uint64_t{word} << check_bits) | crc16(word);
}

Bitmap draw_tag(const Tag& tag) {
  Bitmap picture(tag_size, true);
  const std::uint64_t bits = tag.bits();
  for (int i = 0; i < cells; ++i) {
    if (((bits >> i) & 1U) == 0) picture.fill(cell_box(i), Paint::erase);
  }
  return picture;
}

std::optional<Tag> read_tag(const inspect::Layer& darkness, Point corner, Rotation rotation) {
  const inspect::Layer upright{
      inspect::turned(darkness.cut(Box::at(corner, rotated(tag_size, rotation))), inverse(rotation)),
      Box::at({}, tag_size)};
  std::uint64_t bits = 0;
  for (int i = 0; i < cells; ++i) {
    if (cv::mean(upright.part(cell_box(i).grown(-1)))[0] > 127) bits |= std::uint64_t{1} << i;
  }
  const std::uint64_t word = bits >> check_bits;
  const Tag tag{low_bits(word >> (case_bits + sheet_bits), run_bits), low_bits(word >> sheet_bits, case_bits),
                low_bits(word, sheet_bits)};
  return tag.bits() == bits ? std::optional(tag) : std::nullopt;
}

}  // namespace dotproof::run
