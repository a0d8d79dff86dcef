#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>
#include <string>

#include "reference/symbols/symbol.hpp"

namespace dotproof::inspect {

struct Decoded {
  std::string symbology;  ///< As name_of(Symbology) spells it, if it is one of those.
  std::string data;
  std::string error_correction;
  Rotation rotation = Rotation::none;
};

/// Whether zxing or zbar reads it dependably.
bool has_reader(Symbology symbology);

/// Reads the one symbol in an image of dark on light, with zxing and then zbar. They are told nothing of what to
/// expect, and neither shares code with the encoder.
std::optional<Decoded> decode_symbol(const cv::Mat1b& image);

// The two readers are in files of their own, because their headers clash.
std::optional<Decoded> with_zxing(const cv::Mat1b& image, bool pure_maxicode);
std::optional<Decoded> with_zbar(const cv::Mat1b& image);

}  // namespace dotproof::inspect
