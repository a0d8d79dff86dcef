#include <fmt/core.h>

#include <array>

#include "reference/escpos/captions.hpp"
#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/escpos/symbol_data.hpp"

namespace dotproof::escpos {
namespace {

/// Programs send 0 here as well as the 48 that is due.
void read_fixed_byte(const Printer& printer, Parameters& parameters) {
  if (!parameters.rest().starts_with('\0')) return parameters.require("0");
  printer.context().warn("out-of-range", "has 0 where 48 is due; printed all the same");
  printer.context().go_beyond_manual();
}

StoredSymbol encode(Printer& printer) {
  const SymbolModes& modes = printer.modes().symbols;
  if (modes.stored != static_cast<Code>(printer.function() / 100))
    throw Rejection("deleted", "has no data stored for it; ignored");
  try {
    return draw_stored_symbol(modes, printer.area_width(), printer.model().dpi, printer.context().encoding());
  } catch (const SymbolError& error) {
    throw Rejection("bad-barcode-data", fmt::format("cannot be encoded: {}", error.what()));
  }
}

}  // namespace

// Function 81 of each symbology. The quiet zone is for the job to leave.
void print_symbol(Printer& printer, Parameters& parameters) {
  read_fixed_byte(printer, parameters);
  if (!printer.at_line_start()) return;
  StoredSymbol symbol = encode(printer);
  const Size size = symbol.drawn.ink.size();
  if (size.width > printer.area_width())
    throw Rejection("too-wide", fmt::format("is {} dots wide in a print area of {}; nothing is printed", size.width,
                                            printer.area_width()));
  const std::string text = symbol.drawn.caption;
  Element element = Element::of_symbol(std::move(symbol.drawn));
  if (!symbol.undrawn.empty()) {
    printer.context().warn("not-drawn", "asks for " + symbol.undrawn +
                                            ", which the reference cannot encode; its place is left blank and open");
    element = Element::picture(Bitmap(size));
    element.leave_open(element.box.grown(symbol.doubt.width), symbol.undrawn + ", which the reference cannot encode");
  }
  allow_for_width(printer, element, symbol.doubt.width);
  std::vector<Block> blocks{Block::of(std::move(element))};
  const SymbolModes& modes = printer.modes().symbols;
  const auto font = printer.model().fonts.find(modes.composite_caption == 1 ? "A" : "B");
  if (modes.stored == Code::composite && modes.composite_caption > 0 && font != printer.model().fonts.end())
    blocks.push_back(caption(printer, text, font->second, size.width));
  printer.print_blocks(std::move(blocks), true, caption_gap());
  if (!printer.page())
    printer.paper().open_feed(symbol.doubt.height, "the height of a symbol whose size is the printer's choice");
}

// Function 82 of each symbology
void report_symbol_size(Printer& printer, Parameters& parameters) {
  constexpr std::array identifiers{'/', '6', '7', 'O', 'P', 'X', 'Y'};
  parameters.require("0");
  const auto code = static_cast<Code>(printer.function() / 100);
  StoredSymbol symbol;
  try {
    symbol = encode(printer);
  } catch (const Rejection&) {
    // The answer says that it cannot be printed.
    symbol = {};
  }
  const Size size = symbol.drawn.ink.size();
  const char unprintable = size.width == 0 || size.width > printer.area_width() ? '1' : '0';
  const std::string header{'7', identifiers.at(static_cast<std::size_t>(code))};
  const std::string verdict = std::string("\0371\037") + unprintable;
  const bool has_error_code = code >= Code::composite;
  const std::string answer =
      fmt::format("{}{}\037{}{}{}{}", header, size.width, size.height, verdict, has_error_code ? "0000" : "", '\0');
  if (symbol.doubt == Size{} && size.width > 0 && !has_error_code) return printer.context().reply(answer);
  printer.context().open_reply(answer, "the size that a printer chooses for a symbol, and its error code",
                               {header, verdict, {'\0'}});
}

}  // namespace dotproof::escpos
