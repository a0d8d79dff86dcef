#include "reference/interpreter/image_files.hpp"

#include <fmt/core.h>

#include <cstdint>

#include "reference/input/bytes.hpp"
#include "reference/interpreter/context.hpp"

namespace dotproof {
namespace {

constexpr long long max_image_dots = 4096LL * 32000;

[[noreturn]] void refuse(std::string_view cause) {
  throw Rejection("bad-image", fmt::format("has a file that {}; skipped", cause));
}

Size checked_size(long long width, long long height) {
  if (width <= 0 || height <= 0 || width * height > max_image_dots)
    refuse(fmt::format("claims to be {} by {} dots", width, height));
  return {static_cast<int>(width), static_cast<int>(height)};
}

int signed_at(std::string_view bytes, std::size_t at) {
  return static_cast<std::int32_t>(double_word_at(bytes, at));
}

}  // namespace

Bitmap decode_pcx(std::string_view file) {
  constexpr std::size_t header = 128;
  if (file.size() < header || file[0] != '\x0a') refuse("is not PCX");
  if (file[3] != 1 || file[65] != 1) refuse("has more than two colours");
  const Size size = checked_size(word_at(file, 8) - word_at(file, 4) + 1, word_at(file, 10) - word_at(file, 6) + 1);
  const Size stored = checked_size(8LL * word_at(file, 66), size.height);
  if (stored.width < size.width) refuse("has rows shorter than its width");
  const std::size_t wanted = static_cast<std::size_t>(stored.width / 8) * static_cast<std::size_t>(stored.height);
  std::string rows;
  for (std::size_t at = header; at < file.size() && rows.size() < wanted; ++at) {
    // A byte with both top bits set is a count for the byte after it.
    const auto byte = static_cast<unsigned char>(file[at]);
    const bool is_count = file[2] == 1 && byte >= 0xc0;
    if (is_count && ++at == file.size()) break;
    rows.append(is_count ? byte & 0x3fU : 1, static_cast<char>(~file[at]));
  }
  if (rows.size() < wanted) refuse("is cut short");
  return Bitmap::from_rows(stored, rows).cropped(Box::at({}, size));
}

Bitmap decode_bmp(std::string_view file) {
  constexpr std::size_t file_header = 14;
  constexpr std::size_t shortest_info = 40;
  if (file.size() < file_header + shortest_info || !file.starts_with("BM")) refuse("is not BMP");
  const std::size_t palette = file_header + double_word_at(file, file_header);
  if (palette < file_header + shortest_info || palette + 8 > file.size()) refuse("has a header of an unknown kind");
  if (word_at(file, 28) != 1 || double_word_at(file, 30) != 0) refuse("is compressed or has more than two colours");
  const long long height = signed_at(file, 22);  // Negative if the rows run from the top.
  const Size size = checked_size(signed_at(file, 18), std::abs(height));
  const std::size_t stride = (static_cast<std::size_t>(size.width) + 31) / 32 * 4;
  const std::size_t start = double_word_at(file, 10);
  if (start + stride * static_cast<std::size_t>(size.height) > file.size()) refuse("is cut short");
  Bitmap picture(size);
  for (int row = 0; row < size.height; ++row) {
    picture.draw(
        Bitmap::from_rows({size.width, 1}, file.substr(start + stride * static_cast<std::size_t>(row), stride)),
        {0, height < 0 ? row : size.height - 1 - row});
  }
  const auto green = [&](std::size_t entry) { return static_cast<unsigned char>(file[palette + 4 * entry + 1]); };
  if (green(0) <= green(1)) picture.fill(picture.bounds(), Paint::toggle);
  return picture;
}

}  // namespace dotproof
