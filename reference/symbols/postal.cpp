#include "reference/symbols/postal.hpp"

#include <zint.h>

#include <cmath>

#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

/// zint has a bar in every second column, and a row for each part of the height.
Bitmap spaced_bars(const Bitmap& modules, int width, double pitch, const std::vector<int>& row_heights) {
  const Bitmap tall = stack_rows(modules, 1, row_heights);
  const auto left = [pitch](int bar) { return static_cast<int>(std::lround(bar * pitch)); };
  const int bars = (modules.width() + 1) / 2;
  Bitmap ink({left(bars - 1) + width, tall.height()});
  for (int bar = 0; bar < bars; ++bar)
    ink.draw(tall.cropped({2 * bar, 0, 1, tall.height()}).magnified({width, 1}), {left(bar), 0});
  return ink;
}

}  // namespace

DrawnSymbol draw_two_state(Symbology symbology, std::string_view digits, BarSizes sizes) {
  const Bitmap modules =
      zint_modules({symbology == Symbology::planet ? BARCODE_PLANET : BARCODE_POSTNET}, digits).modules;
  const int short_bar = std::max(sizes.height * 2 / 5, 1);
  return DrawnSymbol::with_choice(symbology, digits, sizes.narrow,
                                  spaced_bars(modules, sizes.narrow, sizes.narrow + std::max(sizes.wide, 1),
                                              {sizes.height - short_bar, short_bar}));
}

DrawnSymbol draw_intelligent_mail(std::string_view digits, int dpi) {
  constexpr std::size_t tracking_digits = 20;
  constexpr double bars_per_inch = 22;
  std::string data(digits);
  if (data.size() > tracking_digits && data[tracking_digits] != '-') data.insert(tracking_digits, "-");
  const int width = dpi / 50;
  const int third = dpi * 48 / 1000;
  return DrawnSymbol::with_choice(
      Symbology::intelligent_mail, digits, width,
      spaced_bars(zint_modules({BARCODE_USPS_IMAIL}, data).modules, width, dpi / bars_per_inch, {third, third, third}));
}

}  // namespace dotproof
