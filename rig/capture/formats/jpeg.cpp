#include <fmt/core.h>
#include <turbojpeg.h>

#include <memory>
#include <opencv2/core.hpp>

#include "rig/capture/formats/formats.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::rig {
namespace {

using TurboJpeg = std::unique_ptr<void, decltype(&tjDestroy)>;

}  // namespace

namespace formats {
namespace {

/// From the JFIF and EXIF segments, which come before the scan.
Stored read_segments(std::string_view bytes) {
  using namespace std::string_view_literals;
  constexpr int jfif = 0xe0;
  constexpr int exif = 0xe1;
  constexpr int start_of_scan = 0xda;
  const auto word = [](std::string_view of, std::size_t at) { return number_at(of, at, 2, Order::high_first); };
  Stored facts;
  for (std::size_t at = 2; at + 4 < bytes.size() && raw(bytes)[at] == 0xff && raw(bytes)[at + 1] != start_of_scan;) {
    const int marker = raw(bytes)[at + 1];
    const std::size_t length = word(bytes, at + 2);
    const std::string_view body = bytes.substr(at + 4, std::max<std::size_t>(length, 2) - 2);
    if (marker == jfif && body.starts_with("JFIF\0"sv) && body.size() >= 12)
      facts.density = cv::Size2d(word(body, 8), word(body, 10));
    if (marker == exif && body.starts_with("Exif\0\0"sv)) facts.orientation = exif_orientation(body.substr(6));
    at += marker == 0xff ? 1 : 2 + length;
  }
  return facts;
}

/// JPEG stores inks inverted, so each is the share of light that it lets through.
cv::Mat1b grey_of_inks(const cv::Mat4b& inks) {
  cv::Mat3b colours(inks.size());
  cv::Mat1b black(inks.size());
  cv::mixChannels(std::vector<cv::Mat>{inks}, std::vector<cv::Mat>{colours, black}, {0, 0, 1, 1, 2, 2, 3, 3});
  cv::multiply(grey_of(colours), black, black, 1.0 / 255);
  return black;
}

}  // namespace

Stored decode_jpeg(std::string_view bytes) {
  const TurboJpeg decoder(tjInitDecompress(), &tjDestroy);
  int width = 0;
  int height = 0;
  int subsampling = 0;
  int colours = 0;
  const auto check = [&decoder](int status) {
    if (status != 0) throw Damaged(tjGetErrorStr2(decoder.get()));
  };
  check(tjDecompressHeader3(decoder.get(), raw(bytes), bytes.size(), &width, &height, &subsampling, &colours));
  const bool has_inks = colours == TJCS_CMYK || colours == TJCS_YCCK;
  cv::Mat pixels(checked_size(width, height), has_inks ? CV_8UC4 : CV_8UC1);
  // A warning counts too: a file that is cut short would otherwise show as paper that lacks its print.
  check(tjDecompress2(decoder.get(), raw(bytes), bytes.size(), pixels.data, width, 0, height,
                      has_inks ? TJPF_CMYK : TJPF_GRAY, TJFLAG_STOPONWARNING | TJFLAG_LIMITSCANS));
  Stored image = read_segments(bytes);
  image.grey = has_inks ? grey_of_inks(pixels) : cv::Mat1b(pixels);
  return image;
}

}  // namespace formats

std::string encode_jpeg(const cv::Mat1b& image, int quality) {
  const TurboJpeg encoder(tjInitCompress(), &tjDestroy);
  unsigned long size = tjBufSize(image.cols, image.rows, TJSAMP_GRAY);
  std::string bytes(size, '\0');
  auto* buffer = reinterpret_cast<unsigned char*>(bytes.data());
  if (tjCompress2(encoder.get(), image.data, image.cols, static_cast<int>(image.step), image.rows, TJPF_GRAY, &buffer,
                  &size, TJSAMP_GRAY, quality, TJFLAG_NOREALLOC) != 0) {
    throw std::runtime_error(fmt::format("cannot encode a JPEG image: {}", tjGetErrorStr2(encoder.get())));
  }
  bytes.resize(size);
  return bytes;
}

}  // namespace dotproof::rig
