// The kinds of PNG that scanners write are unpacked here with libdeflate, in less than half of libpng's time.
// libpng reads all others.

#include <libdeflate.h>
#include <png.h>

#include <array>
#include <memory>
#include <opencv2/core.hpp>

#include "rig/capture/formats/formats.hpp"
#include "rig/capture/formats/png_filters.hpp"

namespace dotproof::rig::formats {
namespace {

constexpr std::size_t signature_bytes = 8;
constexpr int usual_gamma = 45'455;  // 1 / 2.2, in hundred thousandths.
constexpr std::size_t most_deflation = 1032;

struct Chunks {
  std::string_view header;
  std::vector<std::string_view> data;
  bool changes_tones = false;
  Stored facts;
};

std::uint32_t png_number(std::string_view bytes, std::size_t at) {
  return number_at(bytes, at, 4, Order::high_first);
}

Chunks read_chunks(std::string_view bytes) {
  Chunks chunks;
  for (std::size_t at = signature_bytes; at < bytes.size();) {
    const std::size_t length = png_number(bytes, at);
    const std::uint32_t checksum = png_number(bytes, at + 8 + length);
    const std::string_view type = bytes.substr(at + 4, 4);
    const std::string_view body = bytes.substr(at + 8, length);
    const bool is_sound = libdeflate_crc32(0, type.data(), 4 + length) == checksum;
    at += 12 + length;
    if (type == "IEND") break;
    if (!is_sound && (type == "IHDR" || type == "IDAT")) throw Damaged("a checksum is wrong");
    if (!is_sound) continue;
    if (type == "IHDR") chunks.header = body;
    if (type == "IDAT") chunks.data.push_back(body);
    if (type == "eXIf") chunks.facts.orientation = exif_orientation(body);
    if (type == "pHYs" && length >= 8) chunks.facts.density = cv::Size2d(png_number(body, 0), png_number(body, 4));
    if (type == "tRNS" || (type == "gAMA" && length >= 4 && std::abs(1.0 * png_number(body, 0) - usual_gamma) > 1000))
      chunks.changes_tones = true;
  }
  return chunks;
}

cv::Mat1b with_libpng(std::string_view bytes) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  const std::unique_ptr<png_image, decltype(&png_image_free)> guard(&png, &png_image_free);
  if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) throw Damaged(png.message);
  png.format &= PNG_FORMAT_FLAG_COLOR | PNG_FORMAT_FLAG_ALPHA;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;  // Scanners write 16-bit files in the same tones as 8-bit ones.
  cv::Mat pixels(checked_size(png.width, png.height), CV_8UC(static_cast<int>(PNG_IMAGE_PIXEL_CHANNELS(png.format))));
  if (png_image_finish_read(&png, nullptr, pixels.data, 0, nullptr) == 0) throw Damaged(png.message);
  return pixels.channels() == 1 ? cv::Mat1b(pixels) : grey_of(pixels);
}

cv::Mat1b with_libdeflate(const std::vector<std::string_view>& data, cv::Size size, int channels) {
  std::size_t length = 0;
  for (const std::string_view part : data) length += part.size();
  if (length * most_deflation < 1ULL * size.area() * channels) throw Damaged("the file is cut short");
  cv::Mat1b rows(size.height, 1 + size.width * channels);
  {
    std::string joined;
    joined.reserve(data.size() > 1 ? length : 0);
    for (std::size_t i = 0; data.size() > 1 && i < data.size(); ++i) joined += data[i];
    const std::string_view packed = data.size() > 1 ? joined : data.front();
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> decompressor(
        libdeflate_alloc_decompressor(), &libdeflate_free_decompressor);
    if (!decompressor) throw std::bad_alloc();
    if (libdeflate_zlib_decompress(decompressor.get(), packed.data(), packed.size(), rows.data, rows.total(),
                                   nullptr) != LIBDEFLATE_SUCCESS)
      return {};
  }
  undo_png_filters(rows, channels);
  return grey_of(cv::Mat(size, CV_8UC(channels), rows.data + 1, rows.step));
}

}  // namespace

Stored decode_png(std::string_view bytes) {
  Chunks chunks = read_chunks(bytes);
  const cv::Size size = checked_size(png_number(chunks.header, 0), png_number(chunks.header, 4));
  const auto field = [&](std::size_t at) { return number_at(chunks.header, at, 1, Order::high_first); };
  constexpr std::array channels_by_colour_type{1, 0, 3, 0, 2, 0, 4};
  const int channels = field(9) < channels_by_colour_type.size() ? channels_by_colour_type.at(field(9)) : 0;
  const bool is_plain = field(8) == 8 && channels > 0 && field(12) == 0 && !chunks.changes_tones;
  if (is_plain) chunks.facts.grey = with_libdeflate(chunks.data, size, channels);
  // libpng forgives data that runs on, and says what else is wrong.
  if (chunks.facts.grey.empty()) chunks.facts.grey = with_libpng(bytes);
  return chunks.facts;
}

}  // namespace dotproof::rig::formats
