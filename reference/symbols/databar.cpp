#include "reference/symbols/databar.hpp"

#include <zint.h>

#include <array>
#include <cmath>

#include "reference/input/strings.hpp"
#include "reference/symbols/zint_modules.hpp"

namespace dotproof {
namespace {

constexpr int single_row_segments = 22;

struct Kind {
  Symbology symbology;
  int alone;
  int with_component;
  int height_modules;  // Of a row whose height zint leaves to us; 0 for the height asked for.
};

constexpr std::array<Kind, 12> kinds{{{Symbology::databar, BARCODE_DBAR_OMN, BARCODE_DBAR_OMN_CC, 33},
                                      {Symbology::databar, BARCODE_DBAR_OMN, BARCODE_DBAR_OMN_CC, 13},
                                      {Symbology::databar_stacked, BARCODE_DBAR_STK, BARCODE_DBAR_STK_CC, 7},
                                      {Symbology::databar_stacked, BARCODE_DBAR_OMNSTK, BARCODE_DBAR_OMNSTK_CC, 33},
                                      {Symbology::databar_limited, BARCODE_DBAR_LTD, BARCODE_DBAR_LTD_CC, 10},
                                      {Symbology::databar_expanded, BARCODE_DBAR_EXPSTK, BARCODE_DBAR_EXPSTK_CC, 34},
                                      {Symbology::upc_a, BARCODE_UPCA, BARCODE_UPCA_CC, 0},
                                      {Symbology::upc_e, BARCODE_UPCE, BARCODE_UPCE_CC, 0},
                                      {Symbology::ean13, BARCODE_EANX, BARCODE_EANX_CC, 0},
                                      {Symbology::ean8, BARCODE_EANX, BARCODE_EANX_CC, 0},
                                      {Symbology::gs1_128, BARCODE_GS1_128, BARCODE_GS1_128_CC, 0},
                                      {Symbology::gs1_128, BARCODE_GS1_128, BARCODE_GS1_128_CC, 0}}};

/// Without brackets, the first two digits are taken for the only application identifier.
std::string bracketed(const std::string& data) {
  return data.size() > 2 && all_digits(data.substr(0, 2)) ? "(" + data.substr(0, 2) + ")" + data.substr(2) : data;
}

/// What a reader returns: the digits that zint shows, with DataBar's implied "(01)" left out.
std::string reading_of(Symbology symbology, std::string shown) {
  const bool implied = symbology == Symbology::databar || symbology == Symbology::databar_limited;
  if (implied && shown.starts_with("(01)")) shown.erase(0, 4);
  std::erase_if(shown, [](char character) { return character == '(' || character == ')'; });
  return shown;
}

}  // namespace

DrawnSymbol draw_databar(Carrier carrier, const std::string& data, const std::string& component, DataBarSizes sizes) {
  const Kind& kind = kinds.at(static_cast<std::size_t>(carrier));
  const bool has_identifiers = kind.symbology == Symbology::databar_expanded || kind.symbology == Symbology::gs1_128;
  const std::string linear = has_identifiers ? bracketed(data) : data;
  ZintRequest request{component.empty() ? kind.alone : kind.with_component};
  request.input_mode = GS1PARENS_MODE | GS1NOCHECK_MODE;
  if (carrier == Carrier::expanded) request.option_2 = (sizes.segments == 0 ? single_row_segments : sizes.segments) / 2;
  if (!component.empty()) {
    request.primary = linear;
    request.option_1 = carrier == Carrier::gs1_128_with_pdf417 ? 3 : 1;  // CC-C, or CC-A growing into CC-B.
  }
  const ZintModules encoded = zint_modules(request, component.empty() ? linear : bracketed(component));

  std::vector<int> heights;
  for (const float modules : encoded.row_heights) {
    const int own = kind.height_modules > 0 ? kind.height_modules * sizes.module : sizes.bar_height;
    const int fixed = modules == 1 ? sizes.separator_modules : static_cast<int>(std::lround(modules));
    heights.push_back(modules == 0 ? own : fixed * sizes.module);
  }
  if (carrier == Carrier::stacked) {
    // zint scales these two rows to a height of its own; the standard has 5 and 7 modules.
    heights.at(heights.size() - 3) = 5 * sizes.module;
    heights.back() = 7 * sizes.module;
  }
  const Bitmap ink = stack_rows(encoded.modules, sizes.module, heights);
  Symbology symbology = component.empty() ? kind.symbology : Symbology::composite;
  if (symbology == Symbology::databar_expanded && heights.size() > 1) symbology = Symbology::databar_stacked;
  const bool shows_text = symbology != Symbology::composite && symbology != Symbology::databar_stacked;
  const std::string joined = component.empty() ? data : data + "|" + component;
  return DrawnSymbol::with_choice(symbology,
                                  shows_text ? reading_of(symbology, has_identifiers ? linear : encoded.text) : joined,
                                  sizes.module, ink.cropped(ink.ink_bounds()));
}

}  // namespace dotproof
