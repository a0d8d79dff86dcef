#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "reference/raster/bitmap.hpp"

namespace dotproof {

enum class Symbology {
  code39,
  code93,
  code128,
  gs1_128,
  itf,
  codabar,
  upc_a,
  upc_e,
  ean13,
  ean8,
  add_on,
  code11,
  industrial_2of5,
  standard_2of5,
  msi,
  plessey,
  postnet,
  planet,
  intelligent_mail,
  databar,
  databar_limited,
  databar_expanded,
  databar_stacked,
  composite,
  tlc39,
  pdf417,
  micro_pdf417,
  code49,
  codablock_f,
  qr,
  micro_qr,
  data_matrix,
  aztec,
  aztec_rune,
  maxicode,
};

std::string_view name_of(Symbology symbology);

/// One row of bars that all have the full height.
bool is_linear(Symbology symbology);
/// Square or hexagonal modules, as against bars.
bool is_matrix(Symbology symbology);

/// What a barcode must say and measure, whichever of its valid encodings a printer picks.
struct Symbol {
  Symbology symbology = Symbology::code128;
  /// The bytes that a reader returns, with the check digit of UPC and EAN and the start and stop of Codabar.
  std::string data;
  /// Other readings that the manual allows.
  std::vector<std::string> other_data;
  int module = 0;  ///< In dots; 0 where no manual gives it.
  /// The manual does not say how the parameters become dots, so only its place and its data are fixed.
  bool size_is_open = false;
  bool has_fixed_outline = false;  ///< Its command names its rows and columns, so every encoding is as large.
  std::string error_correction;
  Rotation rotation = Rotation::none;
};

/// An upright symbol without its quiet zone.
struct DrawnSymbol {
  Symbol symbol;
  Bitmap ink;
  bool only_encoding = true;
  std::string caption;

  /// One of several valid encodings of `data`.
  static DrawnSymbol with_choice(Symbology symbology, std::string_view data, int module, Bitmap ink);
};

/// Which valid encoding to take where there is a choice. The virtual printer takes another than the reference.
enum class Encoding { usual, alternative };

/// The data cannot be put into this symbology.
class SymbolError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace dotproof
