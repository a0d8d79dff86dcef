#include "reference/text/face.hpp"

#include <fmt/core.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <map>

#include "reference/input/error.hpp"

namespace dotproof {
namespace {

namespace fs = std::filesystem;

constexpr double freetype_unit = 64;      // FreeType counts in 1/64 pixel.
constexpr int wanted_strike_height = 24;  // The commonest cell of printer fonts.

std::map<std::string, fs::path> index_font_folders() {
  std::vector<fs::path> folders{"/usr/share/fonts", "/usr/local/share/fonts"};
  if (const char* own = std::getenv("DOTPROOF_FONTS")) folders.insert(folders.begin(), own);
  std::map<std::string, fs::path> files;
  for (const fs::path& folder : folders) {
    std::error_code error;
    for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
      files.emplace(entry->path().filename().string(), entry->path());
    }
  }
  return files;
}

FaceGlyph copy_glyph(const FT_GlyphSlotRec& slot) {
  const FT_Bitmap& bitmap = slot.bitmap;
  FaceGlyph glyph{{slot.bitmap_left, -slot.bitmap_top, static_cast<int>(bitmap.width), static_cast<int>(bitmap.rows)},
                  {},
                  static_cast<double>(slot.advance.x) / freetype_unit};
  for (int y = 0; y < glyph.box.height; ++y) {
    const unsigned char* row = bitmap.buffer + static_cast<std::ptrdiff_t>(y) * bitmap.pitch;
    for (unsigned x = 0; x < bitmap.width; ++x) {
      const bool mono = bitmap.pixel_mode == FT_PIXEL_MODE_MONO;
      glyph.coverage.push_back(mono ? static_cast<std::uint8_t>(((row[x / 8] >> (7 - x % 8)) & 1U) * 255) : row[x]);
    }
  }
  return glyph;
}

/// Scales a bitmap font's glyph by sampling each new pixel on a small grid.
FaceGlyph stretched(const FaceGlyph& glyph, double scale_x, double scale_y) {
  constexpr int grid = 3;
  const auto down = [](double value) { return static_cast<int>(std::floor(value)); };
  const auto up = [](double value) { return static_cast<int>(std::ceil(value)); };
  FaceGlyph result{Box::between({down(glyph.box.x * scale_x), down(glyph.box.y * scale_y)},
                                {up(glyph.box.right() * scale_x), up(glyph.box.bottom() * scale_y)}),
                   {},
                   glyph.advance * scale_x};
  for (int y = result.box.y; y < result.box.bottom(); ++y) {
    for (int x = result.box.x; x < result.box.right(); ++x) {
      int sum = 0;
      for (int row = 0; row < grid; ++row) {
        for (int column = 0; column < grid; ++column) {
          const int from_x = down((x + (column + 0.5) / grid) / scale_x) - glyph.box.x;
          const int from_y = down((y + (row + 0.5) / grid) / scale_y) - glyph.box.y;
          const bool inside = from_x >= 0 && from_y >= 0 && from_x < glyph.box.width && from_y < glyph.box.height;
          sum += inside ? glyph.at(from_x, from_y) : 0;
        }
      }
      result.coverage.push_back(static_cast<std::uint8_t>(sum / (grid * grid)));
    }
  }
  return result;
}

void select_strike(FT_Face face) {
  int best = 0;
  const auto miss = [&](int strike) { return std::abs(face->available_sizes[strike].height - wanted_strike_height); };
  for (int strike = 1; strike < face->num_fixed_sizes; ++strike) {
    if (miss(strike) < miss(best)) best = strike;
  }
  FT_Select_Size(face, best);
}

int ink_top(const FaceGlyph& glyph) {
  const auto first = std::ranges::find_if(glyph.coverage, [](std::uint8_t value) { return value != 0; });
  return glyph.box.y + static_cast<int>(first - glyph.coverage.begin()) / std::max(glyph.box.width, 1);
}

}  // namespace

struct Face::Handles {
  std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> library{nullptr, &FT_Done_FreeType};
  std::unique_ptr<FT_FaceRec_, decltype(&FT_Done_Face)> face{nullptr, &FT_Done_Face};
  // Of "H": in ems for an outline font, in pixels for a bitmap font.
  double advance = 1;
  double cap_height = 1;
  FT_Size_RequestRec size{};
};

Face::Face(const FaceFile& file) : handles_(std::make_unique<Handles>()) {
  static const std::map<std::string, fs::path> installed = index_font_folders();
  const auto path = installed.find(file.name);
  FT_Library library = nullptr;
  FT_Face face = nullptr;
  if (FT_Init_FreeType(&library) == 0) handles_->library.reset(library);
  if (library == nullptr || path == installed.end() || FT_New_Face(library, path->second.c_str(), 0, &face) != 0) {
    throw InputError(fmt::format("font {} is missing; install the Debian package {}", file.name, file.package));
  }
  handles_->face.reset(face);
  if (face->charmap == nullptr && face->num_charmaps > 0) FT_Set_Charmap(face, face->charmaps[0]);
  if (FT_IS_SCALABLE(face)) {
    FT_Load_Char(face, 'H', FT_LOAD_NO_SCALE);
    handles_->advance = static_cast<double>(face->glyph->metrics.horiAdvance) / face->units_per_EM;
    handles_->cap_height = static_cast<double>(face->glyph->metrics.horiBearingY) / face->units_per_EM;
  } else {
    select_strike(face);
    FT_Load_Char(face, 'H', FT_LOAD_RENDER);
    const FaceGlyph capital = copy_glyph(*face->glyph);
    handles_->advance = capital.advance;
    handles_->cap_height = -ink_top(capital);
  }
}

Face::Face(Face&&) noexcept = default;
Face& Face::operator=(Face&&) noexcept = default;
Face::~Face() = default;

std::optional<FaceGlyph> Face::glyph(char32_t code, double advance, double cap_height, Style style) const {
  FT_Face face = handles_->face.get();
  const FT_UInt index = FT_Get_Char_Index(face, code);
  if (index == 0) return std::nullopt;
  const double scale_x = advance / handles_->advance;
  const double scale_y = cap_height / handles_->cap_height;
  if (!FT_IS_SCALABLE(face)) {
    if (FT_Load_Glyph(face, index, FT_LOAD_RENDER) != 0) return std::nullopt;
    return stretched(copy_glyph(*face->glyph), scale_x, scale_y);
  }
  FT_Size_RequestRec size{FT_SIZE_REQUEST_TYPE_NOMINAL, std::lround(scale_x * freetype_unit),
                          std::lround(scale_y * freetype_unit), 0, 0};
  // Setting a size throws away the hinter's work, so it is set only when it changes.
  if (size.width != handles_->size.width || size.height != handles_->size.height) {
    if (FT_Request_Size(face, &size) != 0) return std::nullopt;
    handles_->size = size;
  }
  const FT_Int32 flags = style == Style::smooth ? FT_LOAD_NO_HINTING : FT_LOAD_FORCE_AUTOHINT | FT_LOAD_TARGET_MONO;
  if (FT_Load_Glyph(face, index, flags | FT_LOAD_RENDER | FT_LOAD_NO_BITMAP) != 0) return std::nullopt;
  return copy_glyph(*face->glyph);
}

}  // namespace dotproof
