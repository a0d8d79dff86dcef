#include "reference/escpos/symbol_data.hpp"

#include <array>

#include "reference/escpos/barcode_data.hpp"
#include "reference/symbols/databar.hpp"
#include "reference/symbols/linear.hpp"
#include "reference/symbols/matrix.hpp"
#include "reference/symbols/maxicode.hpp"
#include "reference/symbols/qr.hpp"
#include "reference/symbols/stacked.hpp"

namespace dotproof::escpos {
namespace {

int level_for_ratio(const SymbolModes& modes) {
  constexpr std::array most_check_words{3, 10, 20, 45, 100, 200, 400};  // For levels 1 to 7.
  const Size modules = draw_pdf417(modes.data, {}, {1, 1}).ink.size();
  const int words = (modules.width - Pdf417Shape().width()) / 17 * modules.height - 2;
  const int wanted = (words * modes.pdf417_tenths + 5) / 10;
  return 1 + static_cast<int>(std::ranges::lower_bound(most_check_words, wanted) - most_check_words.begin());
}

/// What the job leaves automatic depends on the printer's compaction, and no source gives its rule for the columns.
StoredSymbol pdf417(const SymbolModes& modes, int module, int area_width) {
  const RowSizes sizes{module, module * modes.pdf417_row_modules};
  Pdf417Shape shape{0, modes.pdf417_level ? *modes.pdf417_level : level_for_ratio(modes), modes.pdf417_rows,
                    modes.pdf417_truncated};
  const int most_columns = std::clamp((area_width / module - shape.width()) / 17, 1, 30);
  shape.columns = modes.pdf417_columns;
  StoredSymbol symbol{draw_pdf417(modes.data, shape, sizes)};
  if (shape.columns == 0 && symbol.drawn.ink.width() > area_width) {
    shape.columns = most_columns;
    symbol.drawn = draw_pdf417(modes.data, shape, sizes);
  }
  if (!modes.pdf417_level) symbol.drawn.symbol.error_correction.clear();
  const Size size = symbol.drawn.ink.size();
  if (modes.pdf417_columns == 0) symbol.doubt.width = std::max(area_width - size.width, size.width / 2);
  if (modes.pdf417_rows == 0)
    symbol.doubt.height = modes.pdf417_columns == 0 ? size.height : 2 * sizes.row_height + size.height / 4;
  return symbol;
}

/// The size is sure if plain bytes need no larger symbol than the best mix of modes does.
StoredSymbol qr(const SymbolModes& modes, int module, Encoding encoding) {
  if (modes.qr_model == 3) return {draw_micro_qr(modes.data, modes.qr_level, module), {2 * module, 2 * module}};
  StoredSymbol symbol{draw_qr(modes.data, modes.qr_level, module, encoding)};
  int doubt = 4 * module;
  try {
    if (modes.qr_model == 2)
      doubt = draw_qr(std::string(modes.data.size(), 'a'), modes.qr_level, module, Encoding::usual).ink.width() -
              symbol.drawn.ink.width();
  } catch (const SymbolError&) {
    // Only digits fit at this length, and every encoder packs them alike.
    doubt = 0;
  }
  symbol.doubt = {doubt, doubt};
  if (modes.qr_model == 1) symbol.undrawn = "QR Code model 1";
  return symbol;
}

/// Modes 2 and 3 take the postal code, country and class, each ended by GS, after any header of the transport format.
StoredSymbol maxicode(const SymbolModes& modes, int dpi, Encoding encoding) {
  MaxiCodeData data;
  data.mode = modes.maxicode_mode;
  data.message = modes.data;
  const std::size_t start = data.message.starts_with("[)>\03601\035") ? 9 : 0;
  for (std::string* field : {&data.postal_code, &data.country, &data.service_class}) {
    if (data.mode > 3) break;
    const std::size_t end = data.message.find('\x1d', start);
    if (end == std::string::npos)
      throw SymbolError("modes 2 and 3 begin with a postal code, a country and a class, each ended by GS");
    *field = data.message.substr(start, end - start);
    data.message.erase(start, end + 1 - start);
  }
  const DrawnSymbol drawn = draw_maxicode(data, dpi, encoding);
  return {drawn, {drawn.ink.width() / 6, drawn.ink.height() / 6}};
}

/// ESC ESC stands for ESC. The other escapes, for FNC1 and channels, are not carried out.
std::string without_doubled_esc(std::string data) {
  for (std::size_t at = data.find('\x1b'); at != std::string::npos; at = data.find('\x1b', at + 1)) {
    if (data.compare(at, 2, "\x1b\x1b") == 0) data.erase(at, 1);
  }
  return data;
}

StoredSymbol aztec(const SymbolModes& modes, int module) {
  const std::string data = without_doubled_esc(modes.data);
  if (modes.aztec_layers > 0) return {draw_aztec(data, {0, modes.aztec_layers, modes.aztec_compact}, module)};
  // zint would choose between the two forms by itself, so the form is sought that is no smaller than its choice.
  const int side = draw_aztec(data, {modes.aztec_percent}, 1).ink.width();
  const int layers = std::clamp((side - (modes.aztec_compact ? 11 : 15) + 3) / 4, 1, modes.aztec_compact ? 4 : 32);
  DrawnSymbol drawn = draw_aztec(data, {0, layers, modes.aztec_compact}, module);
  drawn.symbol.has_fixed_outline = false;
  // Its levels of error correction end at 50%.
  const int doubt = modes.aztec_percent > 50 ? 2 * drawn.ink.width() : 6 * module;
  return {drawn, {doubt, doubt}};
}

StoredSymbol data_matrix(const SymbolModes& modes, int module) {
  const Size wanted = modes.data_matrix_modules;
  return {draw_data_matrix(without_doubled_esc(modes.data), module, wanted),
          {wanted.width == 0 ? 6 * module : 0, wanted.height == 0 ? 6 * module : 0}};
}

StoredSymbol databar(const SymbolModes& modes, int module, int widest_row) {
  using enum Carrier;
  // By the kind, from 65. Those of 68 and 69 differ in how many digits they take.
  constexpr std::array carriers{
      ean8,    ean13,    upc_a,    upc_e,  upc_e, omnidirectional, truncated, stacked, stacked_omnidirectional,
      limited, expanded, expanded, gs1_128};
  constexpr int expanded_stacked = 76;
  const bool is_composite = modes.stored == Code::composite;
  if (modes.data.empty() || (is_composite && modes.component.empty())) throw SymbolError("a part of it has no data");
  Carrier carrier = carriers.at(modes.kind - 65);
  if (carrier == gs1_128 && modes.component_is_pdf417) carrier = gs1_128_with_pdf417;
  DataBarSizes sizes{module, 1, 24 * module};
  // A pair of segments has 49 modules, and the guards of a row 4.
  if (modes.kind == expanded_stacked)
    sizes.segments = 2 * std::clamp((widest_row / module - 4) / 49, is_composite ? 2 : 1, 11);
  std::string linear = without_escapes(modes.data);
  if (carrier == upc_e) linear = draw_linear(Symbology::upc_e, linear, {}).symbol.data.substr(0, 7);
  DrawnSymbol drawn = draw_databar(carrier, linear, without_escapes(modes.component), sizes);
  drawn.symbol.size_is_open = true;
  drawn.caption = linear;
  return {drawn, {4 * module, is_composite ? drawn.ink.height() : 4 * module}};
}

}  // namespace

StoredSymbol draw_stored_symbol(const SymbolModes& modes, int area_width, int dpi, Encoding encoding) {
  const Code code = modes.stored.value_or(Code::qr);
  const int module = modes.modules.at(static_cast<std::size_t>(code));
  const int widest_row = modes.widest_rows.at(static_cast<std::size_t>(code));
  switch (code) {
    case Code::pdf417:
      return pdf417(modes, module, area_width);
    case Code::qr:
      return qr(modes, module, encoding);
    case Code::maxicode:
      return maxicode(modes, dpi, encoding);
    case Code::aztec:
      return aztec(modes, module);
    case Code::data_matrix:
      return data_matrix(modes, module);
    case Code::databar:
    case Code::composite:
      break;
  }
  return databar(modes, module, widest_row == 0 ? area_width : std::min(widest_row, area_width));
}

}  // namespace dotproof::escpos
