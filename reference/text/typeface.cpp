#include "reference/text/typeface.hpp"

#include <cmath>

#include "reference/text/text_run.hpp"

namespace dotproof {
namespace {

constexpr std::uint8_t half_covered = 128;
constexpr char32_t full_block = U'\u2588';

int rounded(double value) {
  return static_cast<int>(std::lround(value));
}

/// Printer fonts leave less room for accents and descenders than book faces, so those parts are squeezed in.
Bitmap seat_on_baseline(const FaceGlyph& glyph, Size cell, int baseline, int left) {
  const double above = std::min(1.0, baseline / std::max(-1.0 * glyph.box.y, 1.0));
  const double below = std::min(1.0, (cell.height - baseline) / std::max(1.0 * glyph.box.bottom(), 1.0));
  left = std::max(std::min(left, cell.width - glyph.box.right()), -glyph.box.x);
  Bitmap bitmap(cell);
  for (int y = 0; y < glyph.box.height; ++y) {
    const double from_baseline = glyph.box.y + y + 0.5;
    const int row = baseline + static_cast<int>(std::floor(from_baseline * (from_baseline < 0 ? above : below)));
    for (int x = 0; x < glyph.box.width; ++x) {
      if (glyph.at(x, y) >= half_covered) bitmap.set(left + glyph.box.x + x, row);
    }
  }
  return bitmap;
}

/// Maps `whole`, the box of the face's full block, onto the cell.
Bitmap stretch_over_cell(const FaceGlyph& glyph, Box whole, Size cell) {
  Bitmap bitmap(cell);
  for (int y = 0; y < cell.height; ++y) {
    for (int x = 0; x < cell.width; ++x) {
      const int from_x = whole.x + (2 * x + 1) * whole.width / (2 * cell.width) - glyph.box.x;
      const int from_y = whole.y + (2 * y + 1) * whole.height / (2 * cell.height) - glyph.box.y;
      const bool inside = from_x >= 0 && from_y >= 0 && from_x < glyph.box.width && from_y < glyph.box.height;
      if (inside && glyph.at(from_x, from_y) >= half_covered) bitmap.set(x, y);
    }
  }
  return bitmap;
}

}  // namespace

bool fills_cell(char32_t code) {
  return code >= U'\u2500' && code <= U'\u259f';
}

bool is_blank(char32_t code) {
  return code == U' ' || code == U'\u00a0' || code == U'\u3000';
}

Typeface::Typeface(std::vector<FaceFile> files, Proportions proportions)
    : files_(std::move(files)), proportions_(proportions) {}

std::shared_ptr<const Typeface> Typeface::standard() {
  static const auto typeface =
      std::make_shared<const Typeface>(std::vector<FaceFile>{{"DejaVuSansMono.ttf", "fonts-dejavu-core"},
                                                             {"wqy-microhei.ttc", "fonts-wqy-microhei"},
                                                             {"unifont.otf", "fonts-unifont"}},
                                       Proportions{});
  return typeface;
}

const Bitmap& Typeface::glyph(const Font& font, char32_t code) const {
  const std::scoped_lock lock(mutex_);
  return kept_in(glyphs_, font, code);
}

Bitmap Typeface::passing_glyph(const Font& font, char32_t code) const {
  constexpr std::size_t most_bytes = std::size_t{16} << 20U;
  if (code == unknown_character) return Bitmap(font.cell);
  const std::scoped_lock lock(mutex_);
  if (passing_bytes_ > most_bytes) {
    passing_glyphs_.clear();
    passing_bytes_ = 0;
  }
  const std::size_t known = passing_glyphs_.size();
  const Bitmap& glyph = kept_in(passing_glyphs_, font, code);
  if (passing_glyphs_.size() > known) passing_bytes_ += sizeof(Glyphs::value_type) + glyph.rows().size();
  return glyph;
}

const Bitmap& Typeface::kept_in(Glyphs& glyphs, const Font& font, char32_t code) const {
  const auto key = std::tuple(font.cell.width, font.cell.height, font.baseline, font.cap_height, code);
  const auto known = glyphs.find(key);
  return known != glyphs.end() ? known->second : glyphs.emplace(key, fit(font, code)).first->second;
}

Bitmap Typeface::fit(const Font& font, char32_t code) const {
  if (is_blank(code)) return Bitmap(font.cell);
  const double advance = font.cell.width * proportions_.width;
  const double cap_height = std::round(font.cap_height * proportions_.cap_height);
  const int baseline = font.baseline - rounded(proportions_.raise * font.cell.height);
  for (std::size_t i = 0; i < files_.size(); ++i) {
    if (i == faces_.size()) faces_.emplace_back(files_[i]);
    const auto draw = [&](char32_t character, double width) {
      return faces_[i].glyph(character, width, cap_height, Face::Style::hinted_dots);
    };
    std::optional<FaceGlyph> glyph = draw(code, advance);
    if (!glyph) continue;
    if (fills_cell(code)) return stretch_over_cell(*glyph, draw(full_block, advance).value_or(*glyph).box, font.cell);
    // The fallback faces draw some characters wider than their "H".
    if (glyph->advance > 1.2 * advance) glyph = draw(code, advance * advance / glyph->advance).value_or(*glyph);
    return seat_on_baseline(*glyph, font.cell, baseline, rounded((font.cell.width - advance) / 2));
  }
  Bitmap frame(font.cell);
  frame.fill(frame.bounds().grown(-1));
  frame.fill(frame.bounds().grown(-2), Paint::erase);
  return frame;
}

}  // namespace dotproof
