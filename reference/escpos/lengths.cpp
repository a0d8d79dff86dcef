#include "reference/escpos/lengths.hpp"

#include <algorithm>

namespace dotproof::escpos {
namespace {

// A byte that has not arrived counts as 0. Each rule then still asks for at least its own header, which is more
// than has arrived, so none of them needs a test for "too short".
std::size_t arrived_byte(std::string_view bytes, std::size_t at) {
  return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U;
}

std::size_t arrived_word(std::string_view bytes, std::size_t at) {
  return arrived_byte(bytes, at) + 256 * arrived_byte(bytes, at + 1);
}

std::size_t double_word(std::string_view bytes, std::size_t at) {
  return arrived_word(bytes, at) + 65536 * arrived_word(bytes, at + 2);
}

}  // namespace

std::size_t counted_16(std::string_view bytes) {
  return 2 + arrived_word(bytes, 0);
}

std::size_t counted_32(std::string_view bytes) {
  return 4 + double_word(bytes, 0);
}

/// Up to 32 rising columns and a NUL. A column that does not rise ends the list, and is ordinary data.
std::size_t tab_stops_length(std::string_view bytes) {
  constexpr std::size_t max_stops = 32;
  std::size_t count = 0;
  while (count < max_stops && arrived_byte(bytes, count) > (count == 0 ? 0 : arrived_byte(bytes, count - 1))) ++count;
  return arrived_byte(bytes, count) == 0 ? count + 1 : count;
}

std::size_t user_characters_length(std::string_view bytes) {
  std::size_t length = 3;
  for (std::size_t code = arrived_byte(bytes, 1); code <= arrived_byte(bytes, 2); ++code)
    length += 1 + arrived_byte(bytes, 0) * arrived_byte(bytes, length);
  return length;
}

std::size_t column_image_length(std::string_view bytes) {
  return 3 + arrived_word(bytes, 1) * (arrived_byte(bytes, 0) >= 32 ? 3 : 1);
}

std::size_t raster_length(std::string_view bytes) {
  return 5 + arrived_word(bytes, 1) * arrived_word(bytes, 3);
}

std::size_t downloaded_image_length(std::string_view bytes) {
  return 2 + 8 * arrived_byte(bytes, 0) * arrived_byte(bytes, 1);
}

std::size_t stored_images_length(std::string_view bytes) {
  std::size_t length = 1;
  for (std::size_t image = 0; image < arrived_byte(bytes, 0); ++image)
    length += 4 + 8 * arrived_word(bytes, length) * arrived_word(bytes, length + 2);
  return length;
}

/// Seven parameters, then a BMP file, which gives its size after its two-byte signature.
std::size_t bmp_graphics_length(std::string_view bytes) {
  return 7 + std::max<std::size_t>(double_word(bytes, 9), 6);
}

std::size_t barcode_length(std::string_view bytes) {
  constexpr std::size_t longest = 257;  // The type, 255 bytes of data and the NUL.
  if (arrived_byte(bytes, 0) >= 65) return 2 + arrived_byte(bytes, 1);
  if (arrived_byte(bytes, 0) > 6) return 1;
  return std::min(std::min(bytes.substr(0, longest).find('\0', 1), bytes.size()) + 1, longest);
}

std::size_t cut_length(std::string_view bytes) {
  return arrived_byte(bytes, 0) >= 65 ? 2 : 1;
}

std::size_t real_time_status_length(std::string_view bytes) {
  const std::size_t request = arrived_byte(bytes, 0);
  return request == 7 || request == 8 || request == 18 ? 2 : 1;
}

std::size_t real_time_request_length(std::string_view bytes) {
  switch (arrived_byte(bytes, 0)) {
    case 1:
    case 2:
      return 3;
    case 3:
      return 6;
    case 7:
      return 2;
    case 8:
      return 8;
    default:
      return 1;
  }
}

/// Only setting the clock has a date and a time.
std::size_t clock_length(std::string_view bytes) {
  return !bytes.empty() && (bytes[0] == 0 || bytes[0] == '0') ? 7 : 1;
}

std::size_t user_memory_length(std::string_view bytes) {
  return 7 + arrived_word(bytes, 5);
}

}  // namespace dotproof::escpos
