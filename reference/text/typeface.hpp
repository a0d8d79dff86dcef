#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <tuple>
#include <vector>

#include "reference/raster/bitmap.hpp"
#include "reference/text/face.hpp"
#include "reference/text/font.hpp"

namespace dotproof {

/// Stand-in glyphs for resident fonts: a list of faces, fitted to whatever cell a manual gives. Thread-safe.
class Typeface {
 public:
  /// How the glyphs sit in the cell, against the font's own figures.
  struct Proportions {
    double width = 1;
    double cap_height = 1;
    double raise = 0;  ///< Of the baseline, in cell heights.
  };

  /// Each character comes from the first face that has it.
  Typeface(std::vector<FaceFile> files, Proportions proportions);

  /// The reference's own stand-in.
  static std::shared_ptr<const Typeface> standard();

  /// As large as the font's cell. A character that no face has is drawn as an empty frame.
  [[nodiscard]] const Bitmap& glyph(const Font& font, char32_t code) const;
  /// The same for a font of any size, of which there are too many to keep all. `unknown_character` is blank.
  [[nodiscard]] Bitmap passing_glyph(const Font& font, char32_t code) const;

 private:
  using Glyphs = std::map<std::tuple<int, int, int, int, char32_t>, Bitmap>;

  const Bitmap& kept_in(Glyphs& glyphs, const Font& font, char32_t code) const;
  [[nodiscard]] Bitmap fit(const Font& font, char32_t code) const;

  std::vector<FaceFile> files_;
  Proportions proportions_;
  mutable std::mutex mutex_;
  mutable std::vector<Face> faces_;  // Opened when first needed: the fallback is large.
  mutable Glyphs glyphs_;
  mutable Glyphs passing_glyphs_;
  mutable std::size_t passing_bytes_ = 0;
};

/// Line-drawing and block characters, which reach the edges of their cell so as to join their neighbours.
bool fills_cell(char32_t code);

/// Characters that leave no ink.
bool is_blank(char32_t code);

}  // namespace dotproof
