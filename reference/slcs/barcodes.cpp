#include <fmt/core.h>

#include <array>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/text.hpp"
#include "reference/symbols/code128.hpp"

namespace dotproof::slcs {
namespace {

constexpr std::array symbologies{Symbology::code39, Symbology::code128, Symbology::itf,   Symbology::codabar,
                                 Symbology::code93, Symbology::upc_a,   Symbology::upc_e, Symbology::ean13,
                                 Symbology::ean8,   Symbology::gs1_128};
constexpr int caption_gap = 4;

/// ">A", ">B" and ">C" force a code set; until the first of them the printer chooses.
DrawnSymbol draw_code128(std::string_view data, BarSizes sizes, Encoding encoding) {
  const auto next_selector = [&data] {
    return std::min({data.find(">A"), data.find(">B"), data.find(">C"), data.size()});
  };
  Code128 code;
  code.add_in_any_set(data.substr(0, next_selector()), encoding);
  for (data.remove_prefix(next_selector()); !data.empty(); data.remove_prefix(next_selector())) {
    code.select(static_cast<Code128::Set>(data[1] - 'A'));
    data.remove_prefix(2);
    code.add(data.substr(0, next_selector()));
  }
  return code.draw(sizes);
}

/// The manual does not say whether brackets around application identifiers are encoded, so both are allowed.
DrawnSymbol draw_gs1_128(const std::string& data, BarSizes sizes, Encoding encoding) {
  std::string plain = data;
  std::erase_if(plain, [](char character) { return character == '(' || character == ')'; });
  Code128 code;
  code.select(Code128::Set::c);
  code.function(1);
  code.add_in_any_set(plain, encoding);
  DrawnSymbol drawn = code.draw(sizes);
  if (plain != data) drawn.symbol.other_data.push_back(data);
  drawn.caption = data;
  return drawn;
}

DrawnSymbol draw(Symbology symbology, std::string data, BarSizes sizes, Encoding encoding) {
  if (symbology == Symbology::code128) return draw_code128(data, sizes, encoding);
  if (symbology == Symbology::gs1_128) return draw_gs1_128(data, sizes, encoding);
  if (symbology == Symbology::itf && data.size() % 2 != 0) data.insert(0, "0");
  return draw_linear(symbology, data, sizes);
}

/// The manual gives a caption's side and a size from 1 to 4, but no font, gap or alignment.
Element caption(const Printer& printer, const DrawnSymbol& drawn, int style_number) {
  const TextStyle style{resident_font(printer, static_cast<char>('0' + (style_number + 1) / 2))};
  Element element = text_element(printer, style, drawn.caption, 0);
  const bool below = style_number % 2 == 1;
  element.move({(drawn.ink.width() - element.box.width) / 2,
                below ? drawn.ink.height() + caption_gap : -caption_gap - element.box.height});
  const int depth = 3 * element.box.height / 2 + 2 * caption_gap;
  const Box span = (element.box | drawn.ink.bounds()).grown(2 * style.cell().width);
  element.leave_open({span.x, below ? drawn.ink.height() : -depth, span.width, depth},
                     "the font and place of a barcode's caption");
  return element;
}

}  // namespace

// SLCS 2-1-3.
void draw_linear_barcode(Printer& printer, Arguments& args) {
  const Point origin = args.point();
  const auto type = static_cast<std::size_t>(args.integer("type", {0, 16}));
  BarSizes sizes;
  sizes.narrow = args.integer("narrow bar width", {1, 99});
  sizes.wide = args.integer("wide bar width", {0, 99});
  sizes.height = args.integer("height", {1, 8000});
  const Rotation rotation = args.rotation();
  const int caption_style = args.integer("caption", {0, 8});
  const int quiet_zone = args.more() ? args.integer("quiet zone", {0, 20}) : 0;
  const std::string data = args.data();
  if (type >= symbologies.size()) throw Rejection::unsupported(fmt::format("type {}", type));

  const DrawnSymbol drawn = draw(symbologies.at(type), data, sizes, printer.context().encoding());
  std::vector<Element> parts{Element::of_symbol(drawn)};
  if (caption_style != 0) parts.push_back(caption(printer, drawn, caption_style));
  for (Element& part : parts) {
    part.move({quiet_zone * sizes.narrow, 0});
    printer.add(std::move(part), origin, rotation);
  }
}

}  // namespace dotproof::slcs
