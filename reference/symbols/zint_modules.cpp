#include "reference/symbols/zint_modules.hpp"

#include <zint.h>

#include <memory>
#include <new>
#include <numeric>

#include "reference/symbols/symbol.hpp"

namespace dotproof {

ZintModules zint_modules(const ZintRequest& request, std::string_view data) {
  if (data.empty()) throw SymbolError("there is no data");
  const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), &ZBarcode_Delete);
  if (!symbol) throw std::bad_alloc();
  symbol->symbology = request.symbology;
  symbol->option_1 = request.option_1;
  symbol->option_2 = request.option_2;
  symbol->option_3 = request.option_3;
  symbol->input_mode = request.input_mode;
  symbol->output_options = request.output_options;
  if (request.primary.size() >= sizeof symbol->primary) throw SymbolError("the data is too long");
  request.primary.copy(symbol->primary, sizeof symbol->primary - 1);
  const auto* bytes = reinterpret_cast<const unsigned char*>(data.data());
  if (ZBarcode_Encode(symbol.get(), bytes, static_cast<int>(data.size())) >= ZINT_ERROR) {
    const std::string_view reason = symbol->errtxt;  // "Error 324: Invalid character in data"
    const std::size_t colon = reason.find(": ");
    throw SymbolError(std::string(colon == std::string_view::npos ? reason : reason.substr(colon + 2)));
  }
  ZintModules result{Bitmap({symbol->width, symbol->rows}), reinterpret_cast<const char*>(symbol->text)};
  for (int y = 0; y < symbol->rows; ++y) {
    result.row_heights.push_back(symbol->row_height[y]);
    for (int x = 0; x < symbol->width; ++x) {
      if (((symbol->encoded_data[y][x / 8] >> (x % 8)) & 1) != 0) result.modules.set(x, y);
    }
  }
  return result;
}

Bitmap stack_rows(const Bitmap& modules, int module_dots, const std::vector<int>& heights) {
  Bitmap ink({modules.width() * module_dots, std::accumulate(heights.begin(), heights.end(), 0)});
  int y = 0;
  for (int row = 0; row < modules.height(); y += heights.at(row++)) {
    ink.draw(modules.cropped({0, row, modules.width(), 1}).magnified({module_dots, heights.at(row)}), {0, y});
  }
  return ink;
}

}  // namespace dotproof
