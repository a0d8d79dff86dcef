#include <fmt/core.h>

#include <array>
#include <utility>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

SymbolModes& settings(Printer& printer) {
  return printer.modes().symbols;
}

}  // namespace

// Function 67 of each symbology
void set_module(Printer& printer, Parameters& parameters) {
  constexpr std::array<Range, 7> ranges{{{2, 8}, {1, 16}, {}, {2, 8}, {2, 8}, {2, 16}, {2, 16}}};
  const int code = printer.function() / 100;
  settings(printer).modules.at(code) = parameters.byte("module", ranges.at(code));
}

// Functions 371 and 471
void set_widest_row(Printer& printer, Parameters& parameters) {
  constexpr int narrowest = 106;
  const int dots = parameters.word("width", {0, 3952});
  if (dots != 0 && dots < narrowest)
    throw Rejection("out-of-range", fmt::format("width {} is below {}; ignored", dots, narrowest));
  settings(printer).widest_rows.at(printer.function() / 100) = dots;
}

// Function 065
void set_pdf417_columns(Printer& printer, Parameters& parameters) {
  settings(printer).pdf417_columns = parameters.byte("columns", {0, 30});
}

// Function 066
void set_pdf417_rows(Printer& printer, Parameters& parameters) {
  const int rows = parameters.byte("rows", {0, 90});
  if (rows == 1 || rows == 2) throw Rejection("out-of-range", "has fewer than 3 rows; ignored");
  settings(printer).pdf417_rows = rows;
}

// Function 068
void set_pdf417_row_height(Printer& printer, Parameters& parameters) {
  settings(printer).pdf417_row_modules = parameters.byte("row height", {2, 8});
}

// Function 069
void set_pdf417_error_correction(Printer& printer, Parameters& parameters) {
  if (parameters.listed("by ratio", {'0', '1'}) == '0') {
    const int level = parameters.listed("level", {'0', '8'}) - '0';
    settings(printer).pdf417_level = level;
  } else {
    settings(printer).pdf417_tenths = parameters.byte("ratio", {1, 40});
    settings(printer).pdf417_level.reset();
  }
}

// Function 070
void set_pdf417_form(Printer& printer, Parameters& parameters) {
  settings(printer).pdf417_truncated = parameters.listed("truncated", {0, 1}) == 1;
}

// Function 165
void set_qr_model(Printer& printer, Parameters& parameters) {
  settings(printer).qr_model = parameters.listed("model", {'1', '3'}) - '0';
}

// Function 169
void set_qr_error_correction(Printer& printer, Parameters& parameters) {
  settings(printer).qr_level = std::string_view("LMQH").at(parameters.listed("level", {'0', '3'}) - '0');
}

// Function 265
void set_maxicode_mode(Printer& printer, Parameters& parameters) {
  settings(printer).maxicode_mode = parameters.listed("mode", {'2', '6'}) - '0';
}

// Function 472
void set_composite_caption(Printer& printer, Parameters& parameters) {
  settings(printer).composite_caption = parameters.choice("font", 2);
}

// Function 566
void set_aztec_form(Printer& printer, Parameters& parameters) {
  const bool compact = parameters.choice("compact", 1) == 1;
  settings(printer).aztec_layers =
      compact ? parameters.byte("compact layers", {0, 4}) : parameters.byte("layers", {0, 32});
  settings(printer).aztec_compact = compact;
}

// Function 569
void set_aztec_error_correction(Printer& printer, Parameters& parameters) {
  settings(printer).aztec_percent = parameters.byte("percent", {5, 95});
}

// Function 666
void set_data_matrix_form(Printer& printer, Parameters& parameters) {
  constexpr Range sides{0, 144};
  const bool is_oblong = parameters.choice("rectangle", 1) == 1;
  const int height = is_oblong ? parameters.one_of("rows", {8, 12, 16}) : parameters.byte("side", sides);
  const int width = is_oblong ? parameters.byte() : printer.context().as_read("side", parameters.byte(), sides);
  if (!is_oblong && width != height) throw Rejection("out-of-range", "has a square with unequal sides; ignored");
  settings(printer).data_matrix_modules = {width, height};
}

// Function 80 of each symbology. A composite takes two, one for each part.
void store_symbol(Printer& printer, Parameters& parameters) {
  parameters.require("0");
  const auto code = static_cast<Code>(printer.function() / 100);
  SymbolModes& modes = printer.modes().symbols;
  const bool is_component = code == Code::composite && parameters.listed("part", {'0', '1'}) == '1';
  int kind = 0;
  if (code == Code::databar) kind = parameters.one_of("kind", {72, 73, 76});
  if (code == Code::composite)
    kind = is_component ? parameters.listed("component", {65, 66}) : parameters.listed("kind", {65, 77});
  if (std::exchange(modes.stored, code) != code) modes.data = modes.component = "";
  (is_component ? modes.component : modes.data) = parameters.rest();
  if (is_component) {
    modes.component_is_pdf417 = kind == 66;
  } else {
    modes.kind = kind;
  }
}

}  // namespace dotproof::escpos
