#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reference/raster/bitmap.hpp"

namespace dotproof {

/// The fields of zint's symbol that we set; zint's manual gives their meaning for each symbology.
struct ZintRequest {
  int symbology = 0;
  int option_1 = -1;
  int option_2 = 0;
  int option_3 = 0;
  std::string primary{};
  int input_mode = 0;
  int output_options = 0;
};

struct ZintModules {
  Bitmap modules;
  std::string text;                  ///< With the check digits that zint added.
  std::vector<float> row_heights{};  ///< In modules; 0 for a row of any height.
};

/// Throws SymbolError with zint's reason.
ZintModules zint_modules(const ZintRequest& request, std::string_view data);

/// Each row of modules as high as `heights` says, in dots.
Bitmap stack_rows(const Bitmap& modules, int module_dots, const std::vector<int>& heights);

}  // namespace dotproof
