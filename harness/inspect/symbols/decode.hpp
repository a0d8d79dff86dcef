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

/// Whether its data can be told from a print in any of its valid encodings.
bool has_reader(Symbology symbology);
/// Whether zxing or zbar reads it dependably.
bool has_library_reader(Symbology symbology);
/// Its bars differ in height, not in width.
bool is_postal(Symbology symbology);
/// Whether the symbol's data lacks the brackets and separators of its GS1 fields.
bool has_gs1_brackets(const Symbol& symbol);

// Each of these reads the one symbol that it is given, with zxing and then zbar. They are told nothing of what to
// expect, and neither shares code with the encoder.

/// Any image of dark on light, such as a photograph. It tries many ways, and so is slow to give up.
std::optional<Decoded> decode_symbol(const cv::Mat1b& image);
/// A symbol that is square to its image and has a quiet zone.
std::optional<Decoded> decode_crop(const cv::Mat1b& image);
/// One dot to a module; a single row is a linear symbol.
std::optional<Decoded> decode_modules(const Bitmap& modules);

// The two readers are in files of their own, because their headers clash.
std::optional<Decoded> with_zxing(const cv::Mat1b& image, bool pure_maxicode);
std::optional<Decoded> with_zbar(const cv::Mat1b& image);

}  // namespace dotproof::inspect
