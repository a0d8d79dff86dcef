#include "rig/capture/image_file.hpp"

#include <fmt/core.h>

#include <cctype>
#include <cstring>
#include <opencv2/core.hpp>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/formats/formats.hpp"

namespace dotproof::rig {
namespace {

using namespace std::string_view_literals;
using formats::Damaged;
using formats::Stored;

// Pixels that are further from square than this would be taken for a fault of the feed.
constexpr double most_oblong = 1.02;

bool is_tiff(std::string_view bytes) {
  constexpr std::array starts{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv};
  return std::ranges::count(starts, bytes.substr(0, 4)) > 0;
}

using Decoder = Stored (*)(std::string_view);

/// For the formats of one page.
Decoder decoder_for(std::string_view bytes) {
  if (is_png(bytes)) return formats::decode_png;
  if (bytes.starts_with("\xff\xd8\xff")) return formats::decode_jpeg;
  if (bytes.starts_with("BM")) return formats::decode_bmp;
  const bool is_pnm = bytes.size() > 2 && bytes[0] == 'P' && bytes[1] >= '1' && bytes[1] <= '7' &&
                      std::isspace(formats::raw(bytes)[2]) != 0;
  return is_pnm ? formats::decode_pnm : nullptr;
}

/// Phones and scanners' programs save these unless they are told otherwise.
std::string_view what_else(std::string_view bytes) {
  if (bytes.empty()) return "empty";
  if (bytes.starts_with("%PDF")) return "a PDF";
  if (bytes.starts_with("GIF8")) return "a GIF";
  if (bytes.starts_with("RIFF") && bytes.find("WEBP") == 8) return "a WebP image";
  return bytes.substr(0, 8).ends_with("ftyp") ? "a HEIC or AVIF image, or a video" : "not an image";
}

/// As a viewer shows it. The resolution itself is never needed, so it may be wrong or missing.
cv::Mat1b as_shown(const Stored& image, const std::string& name) {
  const auto [coarser, finer] = std::minmax(image.density.width, image.density.height);
  if (coarser > 0 && finer > most_oblong * coarser) {
    throw InputError(fmt::format(
        "{}: says that its pixels are not square, but {:.3g} times as fine one way; scan with the same resolution both "
        "ways, or correct the file's resolution tag",
        name, finer / coarser));
  }
  cv::Mat1b shown = image.grey;
  if (image.orientation < 2 || image.orientation > 8) return shown;
  if (image.orientation > 4) shown = image.grey.t();
  // Mirrored left to right, both ways, or top to bottom.
  constexpr std::array flips{1, -1, 0};
  if (image.orientation != 5) cv::flip(shown, shown, flips.at((image.orientation - 2) % 4));
  return shown;
}

template <typename Read>
auto naming_damage(const std::string& name, Read read) {
  try {
    return read();
  } catch (const Damaged& damage) {
    throw InputError(fmt::format("{}: cannot be read as an image: {}", name, damage.what()));
  }
}

}  // namespace

bool is_png(std::string_view bytes) {
  return bytes.starts_with("\x89PNG");
}

bool has_image_name(const std::filesystem::path& path) {
  constexpr std::array endings{".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp",
                               ".pbm", ".pgm", ".ppm",  ".pnm", ".pam"};
  return !path.filename().string().starts_with('.') &&
         std::ranges::count(endings, lower_case(path.extension().string())) > 0;
}

ImagePages::ImagePages(std::string bytes, std::string name) : bytes_(std::move(bytes)), name_(std::move(name)) {
  if (is_tiff(bytes_)) {
    places_ = naming_damage(name_, [this] { return formats::tiff_pages(bytes_); });
  } else if (decoder_for(bytes_) == nullptr) {
    throw InputError(fmt::format("{}: is {}; a PNG, JPEG, TIFF, BMP or PNM image is needed", name_, what_else(bytes_)));
  }
}

std::optional<cv::Mat1b> ImagePages::next() {
  if (taken_ == count()) return std::nullopt;
  const std::uint64_t place = places_[taken_++];
  const auto decode = [&] {
    return is_tiff(bytes_) ? formats::decode_tiff(bytes_, place) : decoder_for(bytes_)(bytes_);
  };
  return as_shown(naming_damage(page_name(), decode), page_name());
}

std::string ImagePages::page_name() const {
  return count() == 1 ? name_ : fmt::format("{}, page {}", name_, taken_);
}

cv::Mat1b decode_image(std::string bytes, const std::string& name) {
  ImagePages pages(std::move(bytes), name);
  if (pages.count() > 1) throw InputError(fmt::format("{}: has several pages; give each as a file of its own", name));
  return pages.next().value();
}

cv::Mat1b read_image(const std::filesystem::path& path) {
  return decode_image(read_file(path), path.string());
}

std::string encode_png(const Bitmap& bitmap) {
  return encode_png(cv::Mat(~dots_of(bitmap)));
}

cv::Mat1b dots_of(const Bitmap& bitmap) {
  static constexpr auto spread = [] {
    std::array<std::array<std::uint8_t, 8>, 256> table{};
    for (int byte = 0; byte < 256; ++byte) {
      for (int bit = 0; bit < 8; ++bit) table[byte][bit] = (byte << bit & 0x80) != 0 ? 255 : 0;
    }
    return table;
  }();
  const int width = bitmap.width();
  cv::Mat1b dots(bitmap.height(), width);
  for (int y = 0; y < dots.rows; ++y) {
    const std::uint8_t* const bits = bitmap.row(y).data();
    std::uint8_t* const row = dots[y];
    int x = 0;
    for (; x + 8 <= width; x += 8) std::memcpy(row + x, spread[bits[x / 8]].data(), 8);
    if (x < width) std::memcpy(row + x, spread[bits[x / 8]].data(), width - x);
  }
  return dots;
}

Bitmap bitmap_of(const cv::Mat1b& grey) {
  Bitmap bitmap({grey.cols, grey.rows});
  for (int y = 0; y < grey.rows; ++y) {
    for (int x = 0; x < grey.cols; ++x) {
      if (grey(y, x) < 128) bitmap.set(x, y);
    }
  }
  return bitmap;
}

}  // namespace dotproof::rig
