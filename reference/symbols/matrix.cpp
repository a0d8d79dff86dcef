#include "reference/symbols/matrix.hpp"

#include <zint.h>

#include <algorithm>
#include <array>

#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

DrawnSymbol square_modules(Symbology symbology, const ZintRequest& request, std::string_view data, int module_dots) {
  return DrawnSymbol::with_choice(symbology, data, module_dots,
                                  zint_modules(request, data).modules.magnified({module_dots, module_dots}));
}

}  // namespace

DrawnSymbol draw_data_matrix(std::string_view data, int module_dots, Size modules) {
  if (modules.height == 0)
    return square_modules(Symbology::data_matrix, {BARCODE_DATAMATRIX, -1, 0, DM_SQUARE}, data, module_dots);
  // ISO/IEC 16022, table 7, in which order zint numbers them from 1.
  constexpr std::array sides{10, 12, 14, 16, 18, 20, 22, 24, 26,  32,  36,  40,
                             44, 48, 52, 64, 72, 80, 88, 96, 104, 120, 132, 144};
  std::vector<Size> sizes(sides.size());
  std::ranges::transform(sides, sizes.begin(), [](int side) { return Size{side, side}; });
  sizes.insert(sizes.end(), {{18, 8}, {32, 8}, {26, 12}, {36, 12}, {36, 16}, {48, 16}});
  std::string cause = "there is no symbol of that size";
  for (int i = 0; i < std::ssize(sizes); ++i) {
    if (modules.width == 0 ? sizes[i].height != modules.height || sizes[i].width == modules.height
                           : sizes[i] != modules)
      continue;
    try {
      DrawnSymbol drawn = square_modules(Symbology::data_matrix, {BARCODE_DATAMATRIX, -1, i + 1}, data, module_dots);
      drawn.symbol.has_fixed_outline = modules.width > 0;
      return drawn;
    } catch (const SymbolError& error) {
      cause = error.what();
    }
  }
  throw SymbolError(cause);
}

DrawnSymbol draw_aztec(std::string_view data, const AztecShape& shape, int module_dots) {
  constexpr std::array zint_percentages{10, 23, 36};  // Its fourth and last level is 50%.
  constexpr int compact_sizes = 4;
  ZintRequest request{BARCODE_AZTEC};
  if (shape.layers > 0) request.option_2 = shape.layers + (shape.compact ? 0 : compact_sizes);
  if (shape.error_percent > 0)
    request.option_1 = 1 + static_cast<int>(std::ranges::lower_bound(zint_percentages, shape.error_percent) -
                                            zint_percentages.begin());
  if (shape.is_menu) request.output_options = READER_INIT;
  DrawnSymbol drawn = square_modules(Symbology::aztec, request, data, module_dots);
  drawn.symbol.has_fixed_outline = shape.layers > 0;
  return drawn;
}

DrawnSymbol draw_aztec_rune(std::string_view number, int module_dots) {
  DrawnSymbol drawn = square_modules(Symbology::aztec_rune, {BARCODE_AZRUNE}, number, module_dots);
  drawn.only_encoding = true;
  return drawn;
}

}  // namespace dotproof
