#pragma once

#include <cstdint>
#include <opencv2/core/mat.hpp>
#include <stdexcept>
#include <string_view>
#include <vector>

// One decoder for each kind of image file. Each throws Damaged.
namespace dotproof::rig::formats {

class Damaged : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An image as its file stores it.
struct Stored {
  cv::Mat1b grey;
  int orientation = 1;   ///< As TIFF and EXIF number the eight ways to turn and mirror it.
  cv::Size2d density{};  ///< Pixels to any one unit, across and down; 0 if the file does not say.
};

Stored decode_png(std::string_view bytes);
Stored decode_jpeg(std::string_view bytes);
Stored decode_bmp(std::string_view bytes);
Stored decode_pnm(std::string_view bytes);
/// The places of the directories that hold pages, and not their thumbnails.
std::vector<std::uint64_t> tiff_pages(std::string_view bytes);
Stored decode_tiff(std::string_view bytes, std::uint64_t page);

// What the decoders share.

inline const std::uint8_t* raw(std::string_view bytes) {
  return reinterpret_cast<const std::uint8_t*>(bytes.data());
}

enum class Order { low_first, high_first };
/// An unsigned number of up to four bytes.
std::uint32_t number_at(std::string_view bytes, std::size_t at, std::size_t length, Order order);
/// Refuses a size beyond the limit, before any memory is taken for it.
cv::Size checked_size(long long width, long long height);
/// Takes grey or red, green and blue, each with or without alpha, and lays what is transparent on white.
cv::Mat1b grey_of(const cv::Mat& pixels, bool premultiplied = false);
/// From a block that begins with a TIFF header; 1 if it is damaged or has none, as viewers take it.
int exif_orientation(std::string_view block);

}  // namespace dotproof::rig::formats
