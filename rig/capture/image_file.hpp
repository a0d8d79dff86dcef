#pragma once

#include <filesystem>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "reference/raster/bitmap.hpp"

// These use the format libraries directly: OpenCV's imgcodecs would add over 120 ms to every start of the program.
namespace dotproof::rig {

// An A3 page at 1200 dpi has 280 million pixels.
inline constexpr long long max_megapixels = 300;

bool is_png(std::string_view bytes);
/// By its ending. Hidden files do not count: copying and syncing programs leave them half written.
bool has_image_name(const std::filesystem::path& path);

/// The pages of an image file, as grey levels, turned as the file says, and with anything transparent laid on white.
/// Only TIFF has several. Throws InputError that begins with `name`.
class ImagePages {
 public:
  ImagePages(std::string bytes, std::string name);

  [[nodiscard]] std::size_t count() const { return places_.size(); }
  std::optional<cv::Mat1b> next();
  /// Of the page that next() gave last: "scans.tif, page 2".
  [[nodiscard]] std::string page_name() const;

 private:
  std::string bytes_;
  std::string name_;
  std::vector<std::uint64_t> places_{0};
  std::size_t taken_ = 0;
};

/// The only page.
cv::Mat1b decode_image(std::string bytes, const std::string& name);
cv::Mat1b read_image(const std::filesystem::path& path);

/// Takes 8-bit grey, or red, green and blue in that order.
std::string encode_png(const cv::Mat& image);
/// One pixel a dot, black for a dot.
std::string encode_png(const Bitmap& bitmap);
std::string encode_jpeg(const cv::Mat1b& image, int quality);

/// 255 for a dot and 0 for none.
cv::Mat1b dots_of(const Bitmap& bitmap);
/// A dot for each pixel darker than mid grey.
Bitmap bitmap_of(const cv::Mat1b& grey);

}  // namespace dotproof::rig
