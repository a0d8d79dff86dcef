#include <fmt/core.h>

#include <array>

#include "reference/escpos/barcode_data.hpp"
#include "reference/escpos/captions.hpp"
#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/symbols/linear.hpp"

namespace dotproof::escpos {
namespace {

constexpr int first_counted_type = 65;

void note(Printer& printer, const std::string& mode) {
  printer.modes().barcode_set_by.insert_or_assign(mode, Setting{Setting::Aspect::size, printer.context().source()});
}

/// Bars without data: a printer takes a check digit as it is sent, and no reader accepts a wrong one.
std::optional<DrawnSymbol> with_wrong_check_digit(Printer& printer, int type, std::string_view data) {
  const std::map<int, std::pair<Symbology, std::size_t>> retail{
      {0, {Symbology::upc_a, 12}}, {2, {Symbology::ean13, 13}}, {3, {Symbology::ean8, 8}}};
  if (!retail.contains(type) || data.size() != retail.at(type).second || !all_digits(data)) return std::nullopt;
  printer.context().warn("bad-barcode-data", "has a wrong check digit, which is printed as it is");
  printer.context().go_beyond_manual();
  const Modes& modes = printer.modes();
  return DrawnSymbol{{},
                     draw_with_any_check_digit(retail.at(type).first, data, {modes.bar_width, 0, modes.bar_height}),
                     true,
                     std::string(data)};
}

DrawnSymbol encode(Printer& printer, int type, std::string_view data) {
  try {
    return draw_barcode(type, data, printer.modes(), printer.context().encoding());
  } catch (const SymbolError& error) {
    if (std::optional<DrawnSymbol> drawn = with_wrong_check_digit(printer, type, data)) return *drawn;
    throw Rejection("bad-barcode-data", fmt::format("cannot be encoded: {}", error.what()));
  }
}

/// GS H 1 is above on an Epson. The YJ manual has it below, which may be a slip.
std::vector<Block> with_captions(Printer& printer, Element bars, const Block& text) {
  const int position = printer.modes().caption_position;
  const std::string side = printer.is_epson() ? "above" : printer.model().answer("caption-1");
  const bool is_above = (position & (side == "above" ? 1 : 2)) != 0;
  const bool is_below = (position & (side == "above" ? 2 : 1)) != 0;
  Block middle = Block::of(std::move(bars));
  std::vector<Block> blocks(is_above ? 1 : 0, text);
  if (side.empty() && is_above != is_below) {
    const std::string reason = "on which side GS H 1 and 2 put the caption";
    const int depth = text.size.height + caption_gap().range.height;
    const Box span = text.elements.front().open_areas.front().box;
    Element& element = middle.elements.front();
    element.open_areas = {{{span.x, -depth, span.width, depth}, reason},
                          {{span.x, middle.size.height, span.width, depth}, reason}};
    element.play = {0, {0, depth}, reason};
  }
  blocks.push_back(std::move(middle));
  if (is_below) blocks.push_back(text);
  return blocks;
}

}  // namespace

// GS k
void print_barcode(Printer& printer, Parameters& parameters) {
  const bool is_counted = printer.function() >= first_counted_type;
  const std::string_view bytes = parameters.rest();
  if (!printer.at_line_start()) return;
  DrawnSymbol drawn = encode(printer, printer.function() - (is_counted ? first_counted_type : 0),
                             is_counted ? bytes.substr(1) : bytes.substr(0, bytes.size() - 1));
  const Size size = drawn.ink.size();
  if (size.width > printer.area_width()) {
    printer.print_block({{}, size}, false);
    throw Rejection("too-wide", fmt::format("is {} dots wide in a print area of {}; the paper is only fed", size.width,
                                            printer.area_width()));
  }
  const Modes& modes = printer.modes();
  const Block text =
      caption(printer, drawn.symbol.symbology == Symbology::code39 ? "*" + drawn.caption + "*" : drawn.caption,
              modes.caption_font, size.width);
  const bool is_readable = !drawn.symbol.data.empty();
  Element bars = is_readable ? Element::of_symbol(std::move(drawn)) : Element::picture(drawn.ink);
  for (const auto& [mode, setting] : modes.barcode_set_by) bars.settings.push_back(setting);
  if (bars.certainty == Certainty::symbol) allow_for_width(printer, bars, 11 * 2 * modes.bar_width);
  printer.print_blocks(with_captions(printer, std::move(bars), text), true, caption_gap());
}

// GS h
void set_bar_height(Printer& printer, Parameters& parameters) {
  printer.modes().bar_height = parameters.byte("height", {1, 255});
  note(printer, "height");
}

// GS w
void set_bar_width(Printer& printer, Parameters& parameters) {
  printer.modes().bar_width = parameters.listed("width", {2, 6});
  note(printer, "width");
}

// GS H
void set_caption_position(Printer& printer, Parameters& parameters) {
  printer.modes().caption_position = parameters.choice("position", 3);
}

// GS f
void set_caption_font(Printer& printer, Parameters& parameters) {
  const auto font = printer.model().fonts.find(parameters.choice("font", 1) == 0 ? "A" : "B");
  if (font != printer.model().fonts.end()) printer.modes().caption_font = font->second;
}

}  // namespace dotproof::escpos
