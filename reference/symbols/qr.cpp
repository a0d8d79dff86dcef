#include "reference/symbols/qr.hpp"

#include <zint.h>

#include "reference/symbols/zint_modules.hpp"

namespace dotproof {

DrawnSymbol draw_qr(std::string_view data, char level, int module_dots, Encoding encoding) {
  ZintRequest request{BARCODE_QRCODE, static_cast<int>(std::string_view("LMQH").find(level)) + 1};
  const Bitmap usual = zint_modules(request, data).modules;
  Bitmap modules = usual;
  // zint takes the mask number, counted from 1, in the second byte of this option.
  for (int mask = 1; encoding == Encoding::alternative && modules == usual; ++mask) {
    request.option_3 = mask << 8;
    modules = zint_modules(request, data).modules;
  }
  DrawnSymbol drawn =
      DrawnSymbol::with_choice(Symbology::qr, data, module_dots, modules.magnified({module_dots, module_dots}));
  drawn.symbol.error_correction = std::string(1, level);
  return drawn;
}

DrawnSymbol draw_micro_qr(std::string_view data, char level, int module_dots) {
  const Bitmap modules =
      zint_modules({BARCODE_MICROQR, static_cast<int>(std::string_view("LMQH").find(level)) + 1}, data).modules;
  return DrawnSymbol::with_choice(Symbology::micro_qr, data, module_dots,
                                  modules.magnified({module_dots, module_dots}));
}

}  // namespace dotproof
