#include "harness/inspect/symbols/decode.hpp"

#include "harness/inspect/layer.hpp"

namespace dotproof::inspect {
namespace {

/// zxing reads MaxiCode only upright and alone.
std::optional<Decoded> as_maxicode(const cv::Mat1b& image) {
  for (const Rotation rotation : {Rotation::none, Rotation::quarter, Rotation::half, Rotation::three_quarters}) {
    std::optional<Decoded> decoded = with_zxing(turned(image, inverse(rotation)), true);
    if (!decoded) continue;
    decoded->rotation = rotation;
    return decoded;
  }
  return std::nullopt;
}

}  // namespace

bool has_reader(Symbology symbology) {
  // Code 49 needs tables of 4802 patterns, and no manual says how TLC39 spells its second part.
  return symbology != Symbology::code49 && symbology != Symbology::tlc39;
}

bool is_postal(Symbology symbology) {
  return symbology >= Symbology::postnet && symbology <= Symbology::intelligent_mail;
}

bool has_gs1_brackets(const Symbol& symbol) {
  return symbol.symbology == Symbology::databar_expanded ||
         (symbol.symbology == Symbology::gs1_128 && symbol.size_is_open);
}

bool has_library_reader(Symbology symbology) {
  using enum Symbology;
  constexpr std::array others{databar, databar_expanded, pdf417, qr, micro_qr, data_matrix, aztec, maxicode};
  return symbology <= ean8 || std::ranges::count(others, symbology) > 0;
}

std::optional<Decoded> decode_crop(const cv::Mat1b& image) {
  // MaxiCode is square, and takes four tries.
  const bool is_oblong = 2 * std::max(image.cols, image.rows) > 3 * std::min(image.cols, image.rows);
  // Scanners halftone the inside of bars, which a blur mends.
  for (const bool softened : {false, true}) {
    const cv::Mat1b attempt = softened ? blurred(image, 1.5) : image;
    if (std::optional<Decoded> decoded = is_oblong ? std::nullopt : as_maxicode(attempt)) return decoded;
    if (std::optional<Decoded> decoded = with_zxing(attempt, false)) return decoded;
    if (std::optional<Decoded> decoded = with_zbar(attempt)) return decoded;
    if (std::optional<Decoded> decoded = is_oblong ? as_maxicode(attempt) : std::nullopt) return decoded;
  }
  return std::nullopt;
}

std::optional<Decoded> decode_modules(const Bitmap& modules) {
  constexpr int pixels = 4;
  constexpr int bar_pixels = 24;
  const bool is_row = modules.height() == 1;
  const int quiet = pixels * (is_row ? 24 : 4);
  const int above = is_row ? 0 : quiet;
  cv::Mat1b image(~Layer::of(modules.magnified({pixels, is_row ? bar_pixels : pixels})).pixels);
  cv::copyMakeBorder(image, image, above, above, quiet, quiet, cv::BORDER_CONSTANT, 255);
  if (std::optional<Decoded> decoded = with_zxing(image, false)) return decoded;
  return with_zbar(image);
}

}  // namespace dotproof::inspect
