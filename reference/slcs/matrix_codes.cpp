#include <fmt/core.h>

#include <array>

#include "reference/input/strings.hpp"
#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/symbol_layout.hpp"
#include "reference/symbols/matrix.hpp"
#include "reference/symbols/maxicode.hpp"
#include "reference/symbols/micro_pdf417.hpp"
#include "reference/symbols/qr.hpp"
#include "reference/symbols/stacked.hpp"

namespace dotproof::slcs {
namespace {

void draw_qr_code(Printer& printer, Arguments& args, SymbolLayout layout) {
  const int qr_model = args.listed("model", {1, 2});
  const char level = args.letter("error correction", "LMQH");
  const int module = args.integer("size", {1, 4}, {1, 10});
  layout.rotation = args.rotation();
  const DrawnSymbol drawn =
      draw_qr(args.data(Arguments::Data::other_symbol), level, module, printer.context().encoding());
  if (qr_model == 1) return add_undrawn_symbol(printer, "QR Code model 1", drawn.ink.size(), layout);
  add_turnable_symbol(printer, drawn, layout);
}

/// The rows and columns are upper limits, so a printer may take fewer of either.
void draw_pdf(Printer& printer, Arguments& args, SymbolLayout layout) {
  const int most_rows = args.integer("rows", {3, 90});
  const int most_columns = args.integer("columns", {1, 30});
  const int level = args.listed("error correction", {0, 8});
  args.listed("compaction", {0, 2});  // It changes the codewords, not what they say.
  layout.caption = Caption::numbered(args.listed("caption", {0, 1}));
  const bool centred = args.listed("origin", {0, 1}) == 0;
  RowSizes sizes;
  sizes.module = args.integer("module width", {2, 9});
  sizes.row_height = args.integer("row height", {4, 99});
  layout.rotation = args.rotation();
  const DrawnSymbol drawn = draw_pdf417(args.data(Arguments::Data::other_symbol), {most_columns, level}, sizes);
  if (drawn.ink.height() > most_rows * sizes.row_height) throw SymbolError("the data needs more rows");
  if (centred) {
    layout.offset = {-drawn.ink.width() / 2, -drawn.ink.height() / 2};
    layout.open_place = "the corner of a centred PDF417, whose size is the printer's choice";
  }
  add_turnable_symbol(printer, drawn, layout);
}

void draw_data_matrix_code(Printer& printer, Arguments& args, SymbolLayout layout) {
  const int size = args.integer("size", {1, 4}, {1, 10});
  const bool reverse = args.letter("reverse", "NR") == 'R';
  if (args.has("rotation")) layout.rotation = args.rotation();
  DrawnSymbol drawn = draw_data_matrix(args.data(Arguments::Data::other_symbol), size);
  drawn.symbol.size_is_open = true;
  if (reverse) {
    // A negative cannot be found without a dark quiet zone.
    drawn.ink = drawn.ink.cropped(drawn.ink.bounds().grown(size));
    drawn.ink.fill(drawn.ink.bounds(), Paint::toggle);
    layout.open_dots = "the dark border of a reverse Data Matrix";
  }
  add_turnable_symbol(printer, drawn, layout);
}

void draw_aztec_code(Printer& printer, Arguments& args, SymbolLayout layout) {
  constexpr int rune = 300;
  const int module = args.integer("size", {1, 10});
  const bool has_channels = args.listed("channel codes", {0, 1}) == 1;
  const int control = args.amount("error control", {0, rune}, {0, 1, 99, 101, 102, 103, 104, 201, 232, rune});
  AztecShape shape{control < 100 ? control : 0, control > 100 ? control % 100 : 0, control / 100 == 1};
  if (control >= 100 && control != rune && (shape.layers == 0 || shape.layers > (shape.compact ? 4 : 32))) {
    throw Rejection("out-of-range",
                    fmt::format("Aztec error control {} is not in 0-99, 101-104, 201-232 or 300", control));
  }
  shape.is_menu = args.listed("menu", {0, 1}) == 1;
  const int parts = args.integer("symbols", {1, 26});
  args.field("identifier");
  layout.rotation = args.rotation();
  const std::string data = args.data(Arguments::Data::other_symbol);
  const DrawnSymbol drawn = control == rune ? draw_aztec_rune(data, module) : draw_aztec(data, shape, module);
  if (parts > 1)
    return add_undrawn_symbol(printer, "a chain of Aztec symbols", {drawn.ink.width() * parts, drawn.ink.height()},
                              layout);
  if (has_channels && data.find('\\') != std::string::npos)
    layout.open_dots = "how channel codes are written in Aztec data";
  add_turnable_symbol(printer, drawn, layout);
}

/// The manual does not say whether the height is that of a row or of the symbol, nor what the wide bar is for.
void draw_code_49(Printer& printer, Arguments& args, SymbolLayout layout) {
  const BarSizes sizes = args.bar_sizes();
  layout.caption = Caption::numbered(args.listed("caption", {0, 2}));
  if (args.amount("mode", {0, 7}, {0, 1, 2, 3, 4, 5, 7}) == 6) throw Rejection("out-of-range", "Code 49 has no mode 6");
  layout.rotation = args.rotation();
  DrawnSymbol drawn = draw_code49(args.data(Arguments::Data::other_symbol), {sizes.narrow, sizes.height});
  drawn.symbol.size_is_open = true;
  add_turnable_symbol(printer, drawn, layout);
}

void draw_codablock(Printer& printer, Arguments& args, SymbolLayout layout) {
  const BarSizes sizes = args.bar_sizes();
  args.listed("security", {0, 1});
  const int columns = args.integer("columns", {2, 62});
  const char mode = args.letter("mode", "AEF");
  const int rows = mode == 'A' ? args.integer("rows of mode A", {1, 18}) : args.integer("rows", {2, 4});
  if (args.more()) args.integer("rotation", {0, 0});
  const std::string data = args.data(Arguments::Data::other_symbol);
  if (mode == 'A') {
    const int character = 7 * sizes.narrow + 3 * sizes.wide;
    return add_undrawn_symbol(printer, "Codablock A",
                              {std::min((columns + 4) * character, printer.model().width),
                               std::min(rows * (sizes.height + sizes.narrow), printer.model().max_length)},
                              std::move(layout));
  }
  DrawnSymbol drawn = draw_codablock_f(data, columns, rows, {sizes.narrow, sizes.height});
  drawn.symbol.size_is_open = true;
  add_symbol(printer, drawn, layout);
}

void draw_micro_pdf(Printer& printer, Arguments& args, SymbolLayout layout) {
  RowSizes sizes;
  sizes.module = args.integer("module width", {2, 8});
  sizes.row_height = args.integer("row height", {1, 99});
  const int mode = args.listed("mode", {0, 33});
  layout.rotation = args.rotation();
  // The manual's modes are the standard's sizes, except that it puts 4 columns by 4 rows last.
  constexpr int four_by_four = 23;
  const int size = mode < four_by_four ? mode : four_by_four + (mode - four_by_four + 1) % 11;
  add_turnable_symbol(printer, draw_micro_pdf417_of_size(args.data(Arguments::Data::other_symbol), size, sizes),
                      layout);
}

std::string take_field(std::string& text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos) throw SymbolError("modes 2 and 3 take 'class,country,postal code,message'");
  std::string field = text.substr(0, comma);
  text.erase(0, comma + 1);
  return field;
}

/// The manual's examples put four digits after the postal code, where its syntax has the message. They are taken
/// as the extension of a ZIP code where they can be one; the other reading is allowed too.
DrawnSymbol draw_shipping_maxicode(const Printer& printer, MaxiCodeData data) {
  data.service_class = take_field(data.message);
  data.country = take_field(data.message);
  data.postal_code = take_field(data.message);
  std::vector<std::string> readings{maxicode_reading(data)};
  const bool short_zip = data.mode == 2 && data.postal_code.size() == 5;
  if (data.message.find(',') == 4 && all_digits(data.message.substr(0, 4))) {
    MaxiCodeData extended = data;
    const std::string extension = take_field(extended.message);
    if (short_zip) extended.postal_code += extension;
    readings.push_back(maxicode_reading(extended));
    data = extended;
  } else if (short_zip && data.country == "840") {
    // ISO/IEC 16023, annex B: encoders may fill a five-digit ZIP code with zeros.
    MaxiCodeData filled = data;
    filled.postal_code += "0000";
    readings.push_back(maxicode_reading(filled));
  }
  DrawnSymbol drawn = draw_maxicode(data, printer.model().dpi, printer.context().encoding());
  std::erase(readings, drawn.symbol.data);
  drawn.symbol.other_data = readings;
  return drawn;
}

void draw_maxi_code(Printer& printer, Arguments& args, SymbolLayout layout) {
  MaxiCodeData data;
  data.mode = args.letter("mode", "0234") - '0';
  data.message = args.data(Arguments::Data::other_symbol);
  const int dpi = printer.model().dpi;
  if (data.mode == 0)
    return add_undrawn_symbol(printer, "MaxiCode mode 0", {dpi * 2 / 3, dpi * 2 / 3}, std::move(layout));
  add_symbol(
      printer,
      data.mode == 4 ? draw_maxicode(data, dpi, printer.context().encoding()) : draw_shipping_maxicode(printer, data),
      layout);
}

}  // namespace

// SLCS 2-1-4.
void draw_matrix_code(Printer& printer, Arguments& args) {
  constexpr std::string_view types = "MPQDAFCB";
  constexpr std::array drawers{draw_maxi_code,  draw_pdf,     draw_qr_code,   draw_data_matrix_code,
                               draw_aztec_code, draw_code_49, draw_codablock, draw_micro_pdf};
  constexpr std::array names{"MaxiCode", "PDF417", "QR", "Data Matrix", "Aztec", "Code 49", "Codablock", "MicroPDF417"};
  const SymbolLayout layout{args.point()};
  const std::size_t type = types.find(args.letter("type", types));
  args.qualify(names.at(type));
  drawers.at(type)(printer, args, layout);
}

}  // namespace dotproof::slcs
