#include <array>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/symbol_layout.hpp"
#include "reference/symbols/code128.hpp"
#include "reference/symbols/postal.hpp"

namespace dotproof::slcs {
namespace {

using enum Symbology;
constexpr std::array symbologies{code39,  code128, itf,    codabar,         code93,        upc_a,  upc_e,  ean13,  ean8,
                                 gs1_128, code11,  planet, industrial_2of5, standard_2of5, code39, add_on, postnet};
constexpr int logmars_type = 14;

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

void note_code_sets(Context& context, std::string_view data) {
  if (!context.notes_uses()) return;
  const std::vector<std::string> sets{"automatic", ">A", ">B", ">C"};
  for (const std::string& set : sets) {
    if (set.front() == '>' ? data.find(set) != std::string_view::npos : !data.starts_with('>'))
      context.use("code set", set, sets);
  }
}

/// Set B has the capitals and the digits of the other two.
std::string with_code_sets_as_read(const Context& context, std::string data) {
  for (std::size_t i = 1; i < data.size() && context.misreads("code set"); ++i) {
    if (data[i - 1] == '>' && Range{'A', 'C'}.contains(data[i])) data[i] = data[i] == 'B' ? 'A' : 'B';
  }
  return data;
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

DrawnSymbol draw(int type, std::string data, BarSizes sizes, Encoding encoding) {
  const Symbology symbology = symbologies.at(type);
  if (symbology == code128) return draw_code128(data, sizes, encoding);
  if (symbology == gs1_128) return draw_gs1_128(data, sizes, encoding);
  if (type == logmars_type) return draw_logmars(data, sizes);
  if (symbology == itf && data.size() % 2 != 0) data.insert(0, "0");
  if (symbology != planet && symbology != postnet) return draw_linear(symbology, data, sizes);
  DrawnSymbol drawn = draw_two_state(symbology, data, sizes);
  drawn.symbol.size_is_open = true;
  return drawn;
}

}  // namespace

// SLCS 2-1-3.
void draw_linear_barcode(Printer& printer, Arguments& args) {
  SymbolLayout layout{args.point()};
  const int type = args.listed("type", {0, 16});
  const BarSizes sizes = args.bar_sizes();
  layout.rotation = args.rotation();
  layout.caption = Caption::numbered(args.listed("caption", {0, 8}));
  layout.offset.x = args.has("quiet zone") ? args.integer("quiet zone", {0, 20}) * sizes.narrow : 0;
  std::string data = args.data(Arguments::Data::linear_barcode);
  if (symbologies.at(type) == code128) {
    note_code_sets(printer.context(), data);
    data = with_code_sets_as_read(printer.context(), data);
  }
  add_symbol(printer, draw(type, data, sizes, printer.context().encoding()), layout);
}

}  // namespace dotproof::slcs
