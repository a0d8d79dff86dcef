#include <libdeflate.h>

#include <memory>

#include "rig/capture/image_file.hpp"

namespace dotproof::rig {
namespace {

constexpr char filter_up = 2;
// The noise of a scan leaves a higher level next to nothing to gain.
constexpr int compression_level = 1;

std::string big_endian(std::size_t value) {
  return {static_cast<char>(value >> 24U), static_cast<char>(value >> 16U), static_cast<char>(value >> 8U),
          static_cast<char>(value)};
}

void add_chunk(std::string& file, std::string_view type, std::string_view data) {
  file += big_endian(data.size());
  const std::size_t start = file.size();
  file.append(type).append(data);
  file += big_endian(libdeflate_crc32(0, file.data() + start, file.size() - start));
}

/// Each row as its difference from the one above.
std::string filtered_rows(const cv::Mat& image) {
  const std::size_t width = image.cols * image.elemSize();
  const std::vector<std::uint8_t> above_first(width);
  std::string rows((width + 1) * image.rows, filter_up);
  for (int y = 0; y < image.rows; ++y) {
    const std::uint8_t* const row = image.ptr(y);
    const std::uint8_t* const above = y > 0 ? image.ptr(y - 1) : above_first.data();
    char* const out = &rows[(width + 1) * y + 1];
    for (std::size_t x = 0; x < width; ++x) out[x] = static_cast<char>(row[x] - above[x]);
  }
  return rows;
}

}  // namespace

// libpng would do this through zlib, which is slower.
std::string encode_png(const cv::Mat& image) {
  const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
      libdeflate_alloc_compressor(compression_level), &libdeflate_free_compressor);
  if (image.empty() || !compressor)
    throw std::runtime_error("cannot encode a PNG image that is empty, or without memory");
  const std::string rows = filtered_rows(image);
  std::string packed(libdeflate_zlib_compress_bound(compressor.get(), rows.size()), '\0');
  packed.resize(libdeflate_zlib_compress(compressor.get(), rows.data(), rows.size(), packed.data(), packed.size()));
  const char colour_type = image.channels() == 1 ? 0 : 2;
  std::string file = "\x89PNG\r\n\x1a\n";
  add_chunk(file, "IHDR", big_endian(image.cols) + big_endian(image.rows) + std::string{8, colour_type, 0, 0, 0});
  add_chunk(file, "IDAT", packed);
  add_chunk(file, "IEND", "");
  return file;
}

}  // namespace dotproof::rig
