#include <zbar.h>

#include <map>
#include <memory>

#include "harness/inspect/symbols/decode.hpp"
#include "reference/symbols/symbol.hpp"

namespace dotproof::inspect {
namespace {

std::string zbar_name(const zbar::zbar_symbol_t* symbol) {
  static const std::map<zbar::zbar_symbol_type_t, Symbology> known{
      {zbar::ZBAR_CODE39, Symbology::code39},   {zbar::ZBAR_CODE93, Symbology::code93},
      {zbar::ZBAR_CODE128, Symbology::code128}, {zbar::ZBAR_I25, Symbology::itf},
      {zbar::ZBAR_CODABAR, Symbology::codabar}, {zbar::ZBAR_UPCA, Symbology::upc_a},
      {zbar::ZBAR_UPCE, Symbology::upc_e},      {zbar::ZBAR_EAN13, Symbology::ean13},
      {zbar::ZBAR_EAN8, Symbology::ean8},       {zbar::ZBAR_QRCODE, Symbology::qr},
      {zbar::ZBAR_DATABAR, Symbology::databar}, {zbar::ZBAR_DATABAR_EXP, Symbology::databar_expanded}};
  const zbar::zbar_symbol_type_t type = zbar::zbar_symbol_get_type(symbol);
  const bool gs1 = (zbar::zbar_symbol_get_modifiers(symbol) & (1U << zbar::ZBAR_MOD_GS1)) != 0;
  if (type == zbar::ZBAR_CODE128 && gs1) return std::string(name_of(Symbology::gs1_128));
  const auto found = known.find(type);
  return found == known.end() ? zbar::zbar_get_symbol_name(type) : std::string(name_of(found->second));
}

}  // namespace

std::optional<Decoded> with_zbar(const cv::Mat1b& image) {
  using namespace zbar;
  const cv::Mat1b pixels = image.clone();  // zbar needs rows without gaps.
  const std::unique_ptr<zbar_image_scanner_t, decltype(&zbar_image_scanner_destroy)> scanner(
      zbar_image_scanner_create(), &zbar_image_scanner_destroy);
  const std::unique_ptr<zbar_image_t, decltype(&zbar_image_destroy)> frame(zbar_image_create(), &zbar_image_destroy);
  for (const zbar_symbol_type_t type : {ZBAR_UPCA, ZBAR_UPCE})
    zbar_image_scanner_set_config(scanner.get(), type, ZBAR_CFG_ENABLE, 1);
  for (const zbar_symbol_type_t type : {ZBAR_I25, ZBAR_CODABAR})
    zbar_image_scanner_set_config(scanner.get(), type, ZBAR_CFG_MIN_LEN, 2);
  zbar_image_scanner_set_config(scanner.get(), ZBAR_QRCODE, ZBAR_CFG_BINARY, 1);
  zbar_image_set_format(frame.get(), zbar_fourcc('Y', '8', '0', '0'));
  zbar_image_set_size(frame.get(), pixels.cols, pixels.rows);
  zbar_image_set_data(frame.get(), pixels.data, pixels.total(), nullptr);
  if (zbar_scan_image(scanner.get(), frame.get()) <= 0) return std::nullopt;
  const zbar_symbol_t* symbol = zbar_image_first_symbol(frame.get());
  return Decoded{zbar_name(symbol),
                 {zbar_symbol_get_data(symbol), zbar_symbol_get_data_length(symbol)},
                 "",
                 static_cast<Rotation>(std::max<int>(zbar_symbol_get_orientation(symbol), 0))};
}

}  // namespace dotproof::inspect
