#include "rig/capture/image_file.hpp"

#include <fmt/core.h>
#include <png.h>
#include <stb_image.h>
#include <tiffio.h>
#include <turbojpeg.h>

#include <memory>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::rig {
namespace {

using namespace std::string_view_literals;

class Damaged : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

const unsigned char* raw(std::string_view bytes) {
  return reinterpret_cast<const unsigned char*>(bytes.data());
}

cv::Size checked_size(long long width, long long height) {
  if (width <= 0 || height <= 0 || width > max_megapixels * 1'000'000 / height) {
    throw Damaged(
        fmt::format("its size of {} by {} is outside the limit of {} megapixels", width, height, max_megapixels));
  }
  return {static_cast<int>(width), static_cast<int>(height)};
}

cv::Mat1b on_white(const cv::Mat4b& rgba, bool premultiplied) {
  cv::Mat1b grey;
  cv::Mat1b alpha;
  cv::cvtColor(rgba, grey, cv::COLOR_RGBA2GRAY);
  cv::extractChannel(rgba, alpha, 3);
  if (!premultiplied) cv::multiply(grey, alpha, grey, 1.0 / 255);
  cv::add(grey, ~alpha, grey);
  return grey;
}

cv::Mat1b decode_png(std::string_view bytes) {
  png_image png{};
  png.version = PNG_IMAGE_VERSION;
  const std::unique_ptr<png_image, decltype(&png_image_free)> guard(&png, &png_image_free);
  if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) throw Damaged(png.message);
  const bool plain_grey = (png.format & (PNG_FORMAT_FLAG_COLOR | PNG_FORMAT_FLAG_ALPHA)) == 0;
  png.format = plain_grey ? PNG_FORMAT_GRAY : PNG_FORMAT_RGBA;
  png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;  // Scanners write 16-bit files in the same tones as 8-bit ones.
  cv::Mat pixels(checked_size(png.width, png.height), plain_grey ? CV_8UC1 : CV_8UC4);
  if (png_image_finish_read(&png, nullptr, pixels.data, 0, nullptr) == 0) throw Damaged(png.message);
  return plain_grey ? cv::Mat1b(pixels) : on_white(pixels, false);
}

using TurboJpeg = std::unique_ptr<void, decltype(&tjDestroy)>;

cv::Mat1b decode_jpeg(std::string_view bytes) {
  const TurboJpeg decoder(tjInitDecompress(), &tjDestroy);
  int width = 0;
  int height = 0;
  int subsampling = 0;
  int colours = 0;
  const auto check = [&decoder](int status) {
    if (status != 0) throw Damaged(tjGetErrorStr2(decoder.get()));
  };
  check(tjDecompressHeader3(decoder.get(), raw(bytes), bytes.size(), &width, &height, &subsampling, &colours));
  cv::Mat1b grey(checked_size(width, height));
  // A warning counts too: a file that is cut short would otherwise show as paper that lacks its print.
  check(tjDecompress2(decoder.get(), raw(bytes), bytes.size(), grey.data, width, 0, height, TJPF_GRAY, 0));
  return grey;
}

/// Lets libtiff read from memory.
struct TiffSource {
  std::string_view bytes;
  toff_t position = 0;

  static TiffSource& of(thandle_t handle) { return *static_cast<TiffSource*>(handle); }
  static tmsize_t read(thandle_t handle, void* into, tmsize_t count) {
    TiffSource& source = of(handle);
    if (source.position >= source.bytes.size()) return 0;
    const std::size_t copied =
        source.bytes.copy(static_cast<char*>(into), static_cast<std::size_t>(count), source.position);
    source.position += copied;
    return static_cast<tmsize_t>(copied);
  }
  static toff_t seek(thandle_t handle, toff_t offset, int whence) {
    TiffSource& source = of(handle);
    if (whence == SEEK_CUR) offset += source.position;
    if (whence == SEEK_END) offset += source.bytes.size();
    return source.position = offset;
  }
};

using Tiff = std::unique_ptr<TIFF, decltype(&TIFFClose)>;

Tiff open_tiff(TiffSource& source) {
  TIFFSetErrorHandler(nullptr);
  TIFFSetWarningHandler(nullptr);
  Tiff tiff(TIFFClientOpen(
                "image", "rm", &source, TiffSource::read, [](thandle_t, void*, tmsize_t) { return tmsize_t{0}; },
                TiffSource::seek, [](thandle_t) { return 0; },
                [](thandle_t handle) { return toff_t{TiffSource::of(handle).bytes.size()}; }, nullptr, nullptr),
            &TIFFClose);
  if (!tiff) throw Damaged("its TIFF directory is damaged or missing");
  return tiff;
}

/// The directories that hold pages, and not their thumbnails.
std::vector<toff_t> tiff_pages(std::string_view bytes) {
  TiffSource source{bytes};
  const Tiff tiff = open_tiff(source);
  std::vector<toff_t> pages;
  for (;;) {
    std::uint32_t kind = 0;
    TIFFGetField(tiff.get(), TIFFTAG_SUBFILETYPE, &kind);
    if (pages.empty() || (kind & FILETYPE_REDUCEDIMAGE) == 0) pages.push_back(TIFFCurrentDirOffset(tiff.get()));
    if (TIFFLastDirectory(tiff.get()) != 0) return pages;
    if (TIFFReadDirectory(tiff.get()) == 0) throw Damaged(fmt::format("it breaks off after page {}", pages.size()));
  }
}

cv::Mat1b decode_tiff(std::string_view bytes, toff_t page) {
  TiffSource source{bytes};
  const Tiff tiff = open_tiff(source);
  TIFFSetSubDirectory(tiff.get(), page);
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  TIFFGetField(tiff.get(), TIFFTAG_IMAGEWIDTH, &width);
  TIFFGetField(tiff.get(), TIFFTAG_IMAGELENGTH, &height);
  cv::Mat4b rgba(checked_size(width, height));
  if (TIFFReadRGBAImageOriented(tiff.get(), width, height, rgba.ptr<std::uint32_t>(), ORIENTATION_TOPLEFT, 1) == 0) {
    throw Damaged("its TIFF data is damaged, or of a kind that libtiff does not read");
  }
  return on_white(rgba, true);
}

cv::Mat1b decode_bmp_or_pnm(std::string_view bytes) {
  int width = 0;
  int height = 0;
  int channels = 0;
  const auto length = static_cast<int>(bytes.size());
  if (stbi_info_from_memory(raw(bytes), length, &width, &height, &channels) == 0) throw Damaged(stbi_failure_reason());
  const cv::Size size = checked_size(width, std::abs(height));
  // stb fills what is missing with black, so the length is checked here. BMP gives its bits a pixel at byte 28.
  constexpr std::size_t bmp_depth_at = 28;
  const bool bmp = bytes.starts_with("BM") && bytes.size() > bmp_depth_at;
  const int bits = bmp ? raw(bytes)[bmp_depth_at] : 8 * channels;
  if (std::ssize(bytes) < 1LL * size.area() * bits / 8) throw Damaged("the file is cut short");
  const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels(
      stbi_load_from_memory(raw(bytes), length, &width, &height, &channels, 1), &stbi_image_free);
  if (!pixels) throw Damaged(stbi_failure_reason());
  return cv::Mat1b(height, width, pixels.get()).clone();
}

bool is_tiff(std::string_view bytes) {
  return bytes.starts_with("II*\0"sv) || bytes.starts_with("MM\0*"sv);
}

using Decoder = cv::Mat1b (*)(std::string_view);

/// For the formats of one page.
Decoder decoder_for(std::string_view bytes) {
  if (is_png(bytes)) return decode_png;
  if (bytes.starts_with("\xff\xd8\xff")) return decode_jpeg;
  if (bytes.starts_with("BM") || bytes.starts_with("P5") || bytes.starts_with("P6")) return decode_bmp_or_pnm;
  return nullptr;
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
  constexpr std::array endings{".png", ".jpg", ".jpeg", ".tif", ".tiff", ".bmp", ".pgm", ".ppm", ".pnm"};
  return !path.filename().string().starts_with('.') &&
         std::ranges::count(endings, lower_case(path.extension().string())) > 0;
}

ImagePages::ImagePages(std::string bytes, std::string name) : bytes_(std::move(bytes)), name_(std::move(name)) {
  if (is_tiff(bytes_)) {
    places_ = naming_damage(name_, [this] { return tiff_pages(bytes_); });
  } else if (decoder_for(bytes_) == nullptr) {
    throw InputError(fmt::format("{}: is {}; a PNG, JPEG, TIFF, BMP, PGM or PPM image is needed", name_,
                                 bytes_.empty() ? "empty" : "not an image"));
  }
}

std::optional<cv::Mat1b> ImagePages::next() {
  if (taken_ == count()) return std::nullopt;
  const toff_t place = places_[taken_++];
  return naming_damage(page_name(),
                       [&] { return is_tiff(bytes_) ? decode_tiff(bytes_, place) : decoder_for(bytes_)(bytes_); });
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

cv::Mat1b dots_of(const Bitmap& bitmap) {
  cv::Mat1b dots(bitmap.height(), bitmap.width());
  for (int y = 0; y < dots.rows; ++y) {
    const std::uint8_t* bits = bitmap.row(y).data();
    std::uint8_t* row = dots[y];
    for (int x = 0; x < dots.cols; ++x) row[x] = ((bits[x / 8] << (x % 8)) & 0x80) != 0 ? 255 : 0;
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
