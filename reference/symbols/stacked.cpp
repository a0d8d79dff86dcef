#include "reference/symbols/stacked.hpp"

#include <zint.h>

#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

/// With a bar of one module above and below, and between the rows except for `inset` modules at either end.
DrawnSymbol bound_rows(Symbology symbology, const ZintRequest& request, std::string_view data, RowSizes sizes,
                       Size inset) {
  const Bitmap modules = zint_modules(request, data).modules;
  const int pitch = sizes.row_height + sizes.module;
  Bitmap ink({modules.width() * sizes.module, modules.height() * pitch + sizes.module});
  for (int row = 0; row <= modules.height(); ++row) {
    ink.draw(modules.cropped({0, row, modules.width(), 1}).magnified({sizes.module, pitch}), {0, row * pitch});
    const Size free = row == 0 || row == modules.height() ? Size{} : inset;
    ink.fill({free.width * sizes.module, row * pitch, ink.width() - (free.width + free.height) * sizes.module,
              sizes.module});
  }
  return DrawnSymbol::with_choice(symbology, data, sizes.module, std::move(ink));
}

}  // namespace

DrawnSymbol draw_pdf417(std::string_view data, const Pdf417Shape& shape, RowSizes sizes) {
  const Bitmap modules =
      zint_modules(
          {shape.truncated ? BARCODE_PDF417COMP : BARCODE_PDF417, shape.error_level, shape.columns, shape.rows}, data)
          .modules;
  // zint adds columns or rows rather than fail.
  if (shape.columns > 0 && modules.width() > shape.width()) throw SymbolError("the data needs more columns");
  if (shape.rows > 0 && modules.height() > shape.rows) throw SymbolError("the data needs more rows");
  DrawnSymbol drawn = DrawnSymbol::with_choice(Symbology::pdf417, data, sizes.module,
                                               modules.magnified({sizes.module, sizes.row_height}));
  drawn.symbol.has_fixed_outline = shape.columns > 0 && shape.rows > 0;
  drawn.symbol.error_correction = std::to_string(shape.error_level);
  return drawn;
}

DrawnSymbol draw_code49(std::string_view data, RowSizes sizes) {
  return bound_rows(Symbology::code49, {BARCODE_CODE49}, data, sizes, {});
}

DrawnSymbol draw_codablock_f(std::string_view data, int data_columns, int rows, RowSizes sizes) {
  // zint counts the start, the mode, the row indicator, the check and the stop as columns too, and wants at least 9.
  return bound_rows(Symbology::codablock_f, {BARCODE_CODABLOCKF, rows, std::max(data_columns + 5, 9)}, data, sizes,
                    {11, 13});
}

}  // namespace dotproof
