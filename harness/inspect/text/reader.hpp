#pragma once

#include <map>
#include <mutex>
#include <opencv2/core/mat.hpp>

#include "harness/inspect/text/specimens.hpp"

namespace dotproof::inspect {

/// Tells characters apart in a font that it has never seen, by their distance from the specimens. Thread-safe.
class Reader {
 public:
  struct Reading {
    char32_t rival = 0;   ///< The nearest printable ASCII character that cannot pass for the expected one.
    double distance = 0;  ///< From the expected character.
    double doubt = 0;     ///< Above 1, the glyph is more like the rival.
  };

  /// How far a clean glyph of an unknown font lies from its specimens.
  static constexpr double usual_distance = 7;

  static const Reader& shared();

  /// The glyph as a point in a space in which differences between fonts count little; empty without ink.
  [[nodiscard]] cv::Mat1f describe(const cv::Mat1b& glyph, const GlyphFrame& frame) const;
  /// At least one face must have the expected character.
  [[nodiscard]] Reading read(const cv::Mat1f& description, char32_t expected) const;

 private:
  Reader() = default;
  [[nodiscard]] const cv::Mat1f& descriptions_of(char32_t code) const;

  mutable std::mutex mutex_;
  mutable std::map<char32_t, cv::Mat1f> beyond_ascii_;
};

/// Whether some fonts draw the two alike, as O and 0, so that no capture can tell them apart.
bool look_alike(char32_t a, char32_t b);

bool is_letter_or_digit(char32_t code);

}  // namespace dotproof::inspect
