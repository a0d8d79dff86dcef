#pragma once

#include <filesystem>
#include <opencv2/core/mat.hpp>
#include <string>
#include <string_view>

#include "reference/raster/bitmap.hpp"

// These use the format libraries directly: OpenCV's imgcodecs would add over 120 ms to every start of the program.
namespace dotproof::rig {

bool is_png(std::string_view bytes);

/// As grey levels, with anything transparent laid on white. Throws InputError that begins with `name`.
cv::Mat1b decode_image(std::string_view bytes, const std::string& name);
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
