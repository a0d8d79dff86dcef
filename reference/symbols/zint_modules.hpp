#pragma once

#include <string>
#include <string_view>

#include "reference/raster/bitmap.hpp"

namespace dotproof {

/// The fields of zint's symbol that we set; zint's manual gives their meaning for each symbology.
struct ZintRequest {
  int symbology = 0;
  int option_1 = -1;
  int option_2 = 0;
  int option_3 = 0;
  std::string primary{};
};

struct ZintModules {
  Bitmap modules;
  std::string text;  ///< With the check digits that zint added.
};

/// Throws SymbolError with zint's reason.
ZintModules zint_modules(const ZintRequest& request, std::string_view data);

}  // namespace dotproof
