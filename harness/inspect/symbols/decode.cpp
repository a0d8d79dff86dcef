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
  using enum Symbology;
  constexpr std::array others{databar, databar_expanded, pdf417, qr, micro_qr, data_matrix, aztec, maxicode};
  return symbology <= ean8 || std::ranges::count(others, symbology) > 0;
}

std::optional<Decoded> decode_symbol(const cv::Mat1b& image) {
  // Scanners halftone the inside of bars, which a blur mends.
  for (const cv::Mat1b& attempt : {image, blurred(image, 1.5)}) {
    if (std::optional<Decoded> decoded = as_maxicode(attempt)) return decoded;
    if (std::optional<Decoded> decoded = with_zxing(attempt, false)) return decoded;
    if (std::optional<Decoded> decoded = with_zbar(attempt)) return decoded;
  }
  return std::nullopt;
}

}  // namespace dotproof::inspect
