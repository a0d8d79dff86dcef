#include "rig/capture/formats/formats.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

#include "rig/capture/image_file.hpp"

namespace dotproof::rig::formats {

std::uint32_t number_at(std::string_view bytes, std::size_t at, std::size_t length, Order order) {
  if (at > bytes.size() || length > bytes.size() - at) throw Damaged("the file is cut short");
  std::uint32_t value = 0;
  for (std::size_t i = 0; i < length; ++i)
    value = value << 8U | raw(bytes)[at + (order == Order::high_first ? i : length - 1 - i)];
  return value;
}

cv::Size checked_size(long long width, long long height) {
  if (width <= 0 || height <= 0 || width > max_megapixels * 1'000'000 / height) {
    throw Damaged(
        fmt::format("its size of {} by {} is outside the limit of {} megapixels", width, height, max_megapixels));
  }
  return {static_cast<int>(width), static_cast<int>(height)};
}

cv::Mat1b grey_of(const cv::Mat& pixels, bool premultiplied) {
  cv::Mat1b grey;
  if (pixels.channels() == 1) return pixels.clone();
  if (pixels.channels() >= 3) {
    cv::cvtColor(pixels, grey, cv::COLOR_RGB2GRAY);
  } else {
    cv::extractChannel(pixels, grey, 0);
  }
  if (pixels.channels() == 3) return grey;
  cv::Mat1b alpha;
  cv::extractChannel(pixels, alpha, pixels.channels() - 1);
  if (!premultiplied) cv::multiply(grey, alpha, grey, 1.0 / 255);
  cv::add(grey, ~alpha, grey);
  return grey;
}

int exif_orientation(std::string_view block) try {
  constexpr std::uint32_t orientation_tag = 0x112;
  constexpr std::size_t entry_bytes = 12;
  const Order order = block.starts_with("MM") ? Order::high_first : Order::low_first;
  const std::size_t directory = number_at(block, 4, 4, order);
  for (std::size_t i = 0; i < number_at(block, directory, 2, order); ++i) {
    const std::size_t entry = directory + 2 + i * entry_bytes;
    if (number_at(block, entry, 2, order) == orientation_tag)
      return static_cast<int>(number_at(block, entry + 8, 2, order));
  }
  return 1;
} catch (const Damaged&) {
  return 1;
}

}  // namespace dotproof::rig::formats
