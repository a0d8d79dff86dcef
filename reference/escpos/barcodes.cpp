#include <fmt/core.h>

#include <array>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/input/strings.hpp"
#include "reference/symbols/code128.hpp"

namespace dotproof::escpos {
namespace {

// By GS k's m, counted from 0 or from 65.
constexpr std::array symbologies{Symbology::upc_a,   Symbology::upc_e,  Symbology::ean13,
                                 Symbology::ean8,    Symbology::code39, Symbology::itf,
                                 Symbology::codabar, Symbology::code93, Symbology::code128};
constexpr int first_counted_type = 65;
constexpr int last_counted_type = 79;

// GS w's table of thick elements, in dots, for n from 2.
constexpr std::array wide_bars{5, 8, 10, 13, 16};

// No manual gives the gap between the bars and their caption, so all that follows may lie this far off.
constexpr int caption_gap_doubt = 10;

void note(Printer& printer, const std::string& mode) {
  printer.modes().barcode_set_by.insert_or_assign(mode, Setting{Setting::Aspect::size, printer.context().source()});
}

void apply_escape(Code128& code, char escape) {
  if (escape >= 'A' && escape <= 'C') {
    code.select(static_cast<Code128::Set>(escape - 'A'));
  } else if (escape >= '1' && escape <= '4') {
    code.function(escape - '0');
  } else if (escape == 'S') {
    code.shift();
  } else if (escape == '{') {
    code.add("{");
  } else {
    throw SymbolError(fmt::format("\"{{{}\" is not one of its escapes", printable({&escape, 1})));
  }
}

/// The job picks the code sets, so there is one right symbol. In set C each byte is a pair of digits.
DrawnSymbol draw_code128(std::string_view data, BarSizes sizes) {
  Code128 code;
  for (std::size_t i = 0; i < data.size(); ++i) {
    if (data[i] == '{') {
      apply_escape(code, ++i < data.size() ? data[i] : '\0');
    } else {
      code.add(code.in_set_c() ? fmt::format("{:02}", static_cast<unsigned char>(data[i])) : std::string(1, data[i]));
    }
  }
  return code.draw(sizes);
}

DrawnSymbol draw(Symbology symbology, std::string_view data, const Modes& modes) {
  const auto wide = static_cast<std::size_t>(std::clamp(modes.bar_width, 2, 6) - 2);
  const BarSizes sizes{modes.bar_width, wide_bars.at(wide), modes.bar_height};
  // Epson's printers drop the last digit of an odd number.
  if (symbology == Symbology::itf) data = data.substr(0, data.size() / 2 * 2);
  try {
    return symbology == Symbology::code128 ? draw_code128(data, sizes) : draw_linear(symbology, data, sizes);
  } catch (const SymbolError& error) {
    throw Rejection("bad-barcode-data", fmt::format("cannot be encoded as {}: {}", name_of(symbology), error.what()));
  }
}

/// Centred on the bars. The manuals fix its font and side, but not how it is spaced or how it shows start, stop
/// and control characters.
void print_caption(Printer& printer, const DrawnSymbol& drawn) {
  const std::string shown = drawn.symbol.symbology == Symbology::code39 ? "*" + drawn.caption + "*" : drawn.caption;
  std::u32string text;
  for (const char byte : shown) text += byte < ' ' ? U' ' : static_cast<char32_t>(byte);
  const TextStyle style{printer.modes().caption_font};
  const Size size{drawn.ink.width(), style.cell().height};
  const Box box{0, 0, style.cell().width * static_cast<int>(text.size()), size.height};
  Element caption = Element::of_text(set_text(style, text, 0), box, printer.context().typeface());
  caption.move({(size.width - box.width) / 2, 0});
  const Box span = (caption.box | Box::at({}, size)).grown(2 * style.cell().width);
  caption.leave_open({span.x, 0, span.width, size.height}, "the layout of a barcode's caption");
  printer.print_block({caption}, size, true);
}

}  // namespace

// GS k
void print_barcode(Printer& printer, Parameters& parameters) {
  const int type = parameters.byte();
  const bool counted = type >= first_counted_type;
  if (counted ? type > last_counted_type : type > 6) {
    throw Rejection("out-of-range", fmt::format("type {} is outside 0-6 and 65-79; ignored", type));
  }
  const auto index = static_cast<std::size_t>(counted ? type - first_counted_type : type);
  if (index >= symbologies.size()) throw Rejection::unsupported(fmt::format("type {}", type));
  const std::string_view data =
      counted ? parameters.rest().substr(1) : parameters.rest().substr(0, parameters.rest().size() - 1);
  if (!printer.at_line_start()) return;

  const Modes& modes = printer.modes();
  const DrawnSymbol drawn = draw(symbologies.at(index), data, modes);
  if (drawn.ink.width() > printer.area_width()) {
    printer.print_block({}, drawn.ink.size(), false);
    throw Rejection("too-wide", fmt::format("is {} dots wide in a print area of {}; the paper is only fed",
                                            drawn.ink.width(), printer.area_width()));
  }
  Element bars = Element::of_symbol(drawn);
  for (const auto& [mode, setting] : modes.barcode_set_by) bars.settings.push_back(setting);
  const std::string gap = "the gap between a barcode and its caption";
  if (modes.upside_down ? modes.caption_below : modes.caption_above) {
    print_caption(printer, drawn);
    printer.open_feed(caption_gap_doubt, gap);
  }
  printer.print_block({bars}, drawn.ink.size(), true);
  if (modes.upside_down ? modes.caption_above : modes.caption_below) {
    printer.open_feed(caption_gap_doubt, gap);
    print_caption(printer, drawn);
  }
}

// GS h
void set_bar_height(Printer& printer, Parameters& parameters) {
  printer.modes().bar_height = parameters.byte("height", {1, 255});
  note(printer, "height");
}

// GS w
void set_bar_width(Printer& printer, Parameters& parameters) {
  printer.modes().bar_width = parameters.byte("width", {2, 6});
  note(printer, "width");
}

// GS H
void set_caption_position(Printer& printer, Parameters& parameters) {
  const int position = parameters.choice("position", 3);
  printer.modes().caption_above = (position & 1) != 0;
  printer.modes().caption_below = (position & 2) != 0;
}

// GS f
void set_caption_font(Printer& printer, Parameters& parameters) {
  const auto font = printer.model().fonts.find(parameters.choice("font", 1) == 0 ? "A" : "B");
  if (font != printer.model().fonts.end()) printer.modes().caption_font = font->second;
}

}  // namespace dotproof::escpos
