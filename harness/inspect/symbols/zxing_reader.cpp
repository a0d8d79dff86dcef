#define ZX_USE_UTF8
#include <ZXing/GTIN.h>
#include <ZXing/ReadBarcode.h>

#include <map>

#include "harness/inspect/symbols/decode.hpp"
#include "reference/symbols/symbol.hpp"

namespace dotproof::inspect {
namespace {

std::string zxing_name(const ZXing::Result& result) {
  using Format = ZXing::BarcodeFormat;
  static const std::map<Format, Symbology> known{{Format::Code39, Symbology::code39},
                                                 {Format::Code93, Symbology::code93},
                                                 {Format::Code128, Symbology::code128},
                                                 {Format::ITF, Symbology::itf},
                                                 {Format::UPCA, Symbology::upc_a},
                                                 {Format::UPCE, Symbology::upc_e},
                                                 {Format::EAN13, Symbology::ean13},
                                                 {Format::EAN8, Symbology::ean8},
                                                 {Format::QRCode, Symbology::qr},
                                                 {Format::MicroQRCode, Symbology::micro_qr},
                                                 {Format::Codabar, Symbology::codabar},
                                                 {Format::MaxiCode, Symbology::maxicode},
                                                 {Format::PDF417, Symbology::pdf417},
                                                 {Format::DataMatrix, Symbology::data_matrix},
                                                 {Format::Aztec, Symbology::aztec},
                                                 {Format::DataBar, Symbology::databar},
                                                 {Format::DataBarExpanded, Symbology::databar_expanded}};
  if (result.symbologyIdentifier() == "]C1") return std::string(name_of(Symbology::gs1_128));
  const auto found = known.find(result.format());
  return found == known.end() ? ZXing::ToString(result.format()) : std::string(name_of(found->second));
}

/// zxing-cpp 1.4 aborts the process when it compares a result of several lines with an earlier one. It has no earlier
/// one if it seeks one symbol at one scale, except while it confirms a row of bars by a second. Only DataBar counts
/// several lines for one row, so that is sought apart, and without confirmation.
ZXing::Result read_one(const cv::Mat1b& image, bool pure_maxicode) {
  using Format = ZXing::BarcodeFormat;
  const ZXing::ImageView view{image.data, image.cols, image.rows, ZXing::ImageFormat::Lum,
                              static_cast<int>(image.step)};
  ZXing::DecodeHints hints = ZXing::DecodeHints().setTryDownscale(false).setMaxNumberOfSymbols(1);
  if (pure_maxicode) {
    return ZXing::ReadBarcode(
        view, hints.setIsPure(true).setFormats(Format::MaxiCode).setBinarizer(ZXing::Binarizer::FixedThreshold));
  }
  const ZXing::BarcodeFormats others = Format::Codabar | Format::Code39 | Format::Code93 | Format::Code128 |
                                       Format::EAN8 | Format::EAN13 | Format::ITF | Format::UPCA | Format::UPCE |
                                       Format::Aztec | Format::DataMatrix | Format::MaxiCode | Format::PDF417 |
                                       Format::QRCode | Format::MicroQRCode;
  ZXing::Result result = ZXing::ReadBarcode(view, hints.setReturnCodabarStartEnd(true).setFormats(others));
  if (result.isValid()) return result;
  return ZXing::ReadBarcode(view, hints.setFormats(Format::DataBar | Format::DataBarExpanded).setMinLineCount(1));
}

/// zxing-cpp 1.4 takes the flag that links a DataBar to a composite component for a digit, and checks that too.
std::string without_linkage(const std::string& digits) {
  constexpr std::size_t item_digits = 13;
  if (digits.size() != item_digits + 2 || digits.front() != '1') return digits;
  const std::string item = digits.substr(1, item_digits);
  return item + ZXing::GTIN::ComputeCheckDigit(item);
}

}  // namespace

std::optional<Decoded> with_zxing(const cv::Mat1b& image, bool pure_maxicode) {
  const ZXing::Result result = read_one(image, pure_maxicode);
  if (!result.isValid()) return std::nullopt;
  const std::string data(result.bytes().begin(), result.bytes().end());
  return Decoded{zxing_name(result), result.format() == ZXing::BarcodeFormat::DataBar ? without_linkage(data) : data,
                 result.ecLevel(),
                 pure_maxicode ? Rotation::none : static_cast<Rotation>((result.orientation() + 360 + 45) / 90 % 4)};
}

}  // namespace dotproof::inspect
