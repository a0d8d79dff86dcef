#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "reference/raster/geometry.hpp"

namespace dotproof {

/// A font file, and the Debian package that installs it.
struct FaceFile {
  std::string name;
  std::string package;
};

/// A glyph as coverage from 0 to 255. Its box is relative to the start of the baseline, so y is mostly negative.
struct FaceGlyph {
  Box box;
  std::vector<std::uint8_t> coverage;
  double advance = 0;

  [[nodiscard]] std::uint8_t at(int x, int y) const {
    return coverage[static_cast<std::size_t>(y) * static_cast<std::size_t>(box.width) + static_cast<std::size_t>(x)];
  }
};

/// One font file, read through FreeType. Not for use by two threads at once.
class Face {
 public:
  enum class Style { smooth, hinted_dots };

  /// Looks in DOTPROOF_FONTS, then in the system's font folders. Throws InputError, naming the package.
  explicit Face(const FaceFile& file);
  Face(Face&&) noexcept;
  Face& operator=(Face&&) noexcept;
  Face(const Face&) = delete;
  Face& operator=(const Face&) = delete;
  ~Face();

  /// Draws `code` scaled so that "H" has this advance and height. Nothing if the face lacks the character.
  [[nodiscard]] std::optional<FaceGlyph> glyph(char32_t code, double advance, double cap_height, Style style) const;

 private:
  struct Handles;
  std::unique_ptr<Handles> handles_;
};

}  // namespace dotproof
