#include <fmt/core.h>
#include <tiffio.h>

#include <array>
#include <memory>
#include <opencv2/core.hpp>

#include "rig/capture/formats/formats.hpp"

namespace dotproof::rig::formats {
namespace {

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

/// Whole strips or tiles, so that none is unpacked twice.
std::uint32_t rows_at_once(TIFF* tiff, std::uint32_t height) {
  constexpr std::uint32_t least_rows = 64;
  std::uint32_t rows = height;
  TIFFGetField(tiff, TIFFIsTiled(tiff) != 0 ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, &rows);
  rows = std::clamp(rows, 1U, height);
  return std::min((least_rows + rows - 1) / rows * rows, height);
}

}  // namespace

std::vector<std::uint64_t> tiff_pages(std::string_view bytes) {
  TiffSource source{bytes};
  const Tiff tiff = open_tiff(source);
  std::vector<std::uint64_t> pages;
  for (;;) {
    std::uint32_t kind = 0;
    TIFFGetField(tiff.get(), TIFFTAG_SUBFILETYPE, &kind);
    if (pages.empty() || (kind & FILETYPE_REDUCEDIMAGE) == 0) pages.push_back(TIFFCurrentDirOffset(tiff.get()));
    if (TIFFLastDirectory(tiff.get()) != 0) return pages;
    if (TIFFReadDirectory(tiff.get()) == 0) throw Damaged(fmt::format("it breaks off after page {}", pages.size()));
  }
}

Stored decode_tiff(std::string_view bytes, std::uint64_t page) {
  TiffSource source{bytes};
  const Tiff tiff = open_tiff(source);
  TIFFSetSubDirectory(tiff.get(), page);
  TIFFRGBAImage reader{};
  std::array<char, 1024> cause{};
  if (TIFFRGBAImageBegin(&reader, tiff.get(), 1, cause.data()) == 0)
    throw Damaged(fmt::format("libtiff does not read this kind of TIFF: {}", cause.data()));
  const std::unique_ptr<TIFFRGBAImage, decltype(&TIFFRGBAImageEnd)> guard(&reader, &TIFFRGBAImageEnd);
  // libtiff can only mirror, so the rows are taken as they are stored.
  reader.req_orientation = reader.orientation;
  cv::Size2f density;
  TIFFGetField(tiff.get(), TIFFTAG_XRESOLUTION, &density.width);
  TIFFGetField(tiff.get(), TIFFTAG_YRESOLUTION, &density.height);
  Stored image{cv::Mat1b(checked_size(reader.width, reader.height)), reader.orientation, density};
  cv::Mat4b band(static_cast<int>(rows_at_once(tiff.get(), reader.height)), image.grey.cols);
  for (int y = 0; y < image.grey.rows; y += band.rows) {
    const int rows = std::min(band.rows, image.grey.rows - y);
    reader.row_offset = y;
    if (TIFFRGBAImageGet(&reader, band.ptr<std::uint32_t>(), reader.width, rows) == 0)
      throw Damaged("its TIFF data is damaged, or packed in a way that libtiff does not read");
    grey_of(band.rowRange(0, rows), true).copyTo(image.grey.rowRange(y, y + rows));
  }
  return image;
}

}  // namespace dotproof::rig::formats
