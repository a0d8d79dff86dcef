#pragma once

#include <array>
#include <opencv2/core/mat.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace dotproof::inspect {

inline constexpr char32_t first_ascii = U'!';
inline constexpr char32_t last_ascii = U'~';

/// What the specimen faces show of printable ASCII. Working it out takes as long as judging a label, so the build
/// does it, and the program carries the result.
struct Gallery {
  /// Takes shapes to a space in which differences between fonts count little.
  cv::Mat1f whitening;
  /// For each character, as describe_specimens() gives them.
  std::array<cv::Mat1f, last_ascii - first_ascii + 1> descriptions;
  /// For each character, a glyph of each face.
  std::array<std::vector<cv::Mat1b>, last_ascii - first_ascii + 1> glyphs;

  /// From the installed fonts.
  static Gallery studied();
  static const Gallery& built_in();

  [[nodiscard]] std::string packed() const;
  /// It refers to the bytes, which must be aligned for floats.
  static Gallery unpacked(std::string_view bytes);
};

/// From the installed fonts; empty if the face lacks the character. Thread-safe.
cv::Mat1b draw_glyph(int face, char32_t code);

/// A row for each face and weight, then one for their mean.
cv::Mat1f describe_specimens(char32_t code, const cv::Mat1f& whitening);

}  // namespace dotproof::inspect
