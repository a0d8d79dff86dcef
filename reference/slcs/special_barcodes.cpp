#include <array>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/symbol_layout.hpp"
#include "reference/symbols/databar.hpp"
#include "reference/symbols/linear.hpp"
#include "reference/symbols/micro_pdf417.hpp"
#include "reference/symbols/postal.hpp"

namespace dotproof::slcs {
namespace {

void draw_mail(Printer& printer, Arguments& args, SymbolLayout layout) {
  layout.rotation = args.rotation();
  layout.caption = Caption::numbered(args.listed("caption", {0, 1}));
  DrawnSymbol drawn = draw_intelligent_mail(args.data(Arguments::Data::other_symbol), printer.model().dpi);
  drawn.symbol.size_is_open = true;
  add_turnable_symbol(printer, drawn, layout);
}

void draw_msi_or_plessey(Printer& printer, Arguments& args, SymbolLayout layout, bool msi) {
  const BarSizes sizes = args.bar_sizes();
  const int check = msi ? args.listed("check digits", {0, 3}) : 0;
  const bool shows_check = args.listed("check in caption", {0, 1}) == 1;
  layout.rotation = args.rotation();
  layout.caption = Caption::numbered(args.listed("caption", {0, 2}));
  const std::string data = args.data(Arguments::Data::other_symbol);
  DrawnSymbol drawn =
      msi ? draw_msi(data, static_cast<MsiCheck>(check), sizes) : draw_linear(Symbology::plessey, data, sizes);
  if (!shows_check) drawn.caption = data;
  add_turnable_symbol(printer, drawn, layout);
}

/// Six digits in Code 39, and after a comma the rest in a MicroPDF417 of four columns above it.
void draw_tlc39(Printer& printer, Arguments& args, SymbolLayout layout) {
  constexpr std::size_t part_number = 6;
  const BarSizes sizes = args.bar_sizes();
  RowSizes rows;
  rows.row_height = args.integer("row height", {1, 255});
  rows.module = args.integer("module width", {1, 10});
  layout.rotation = args.rotation();
  const std::string data = args.data(Arguments::Data::other_symbol);
  if (data.size() < part_number || !all_digits(data.substr(0, part_number)))
    throw SymbolError("TLC39 starts with six digits");
  const DrawnSymbol linear = draw_linear(Symbology::code39, data.substr(0, part_number), sizes);
  if (data.size() <= part_number + 1 || data[part_number] != ',') return add_turnable_symbol(printer, linear, layout);

  const Bitmap upper = draw_micro_pdf417(data.substr(part_number + 1), 4, rows).ink;
  Bitmap ink({std::max(upper.width(), linear.ink.width()), upper.height() + rows.module + linear.ink.height()});
  ink.draw(upper, {});
  ink.draw(linear.ink, {0, upper.height() + rows.module});
  printer.context().warn("not-drawn", "asks for TLC39, whose two parts are drawn without the flags that link them");
  layout.open_dots = "the layout and linkage of TLC39";
  add_turnable_symbol(printer, DrawnSymbol::with_choice(Symbology::tlc39, data, sizes.narrow, ink), layout);
}

void draw_rss(Printer& printer, Arguments& args, SymbolLayout layout) {
  const auto carrier = static_cast<Carrier>(args.listed("type", {0, 11}));
  DataBarSizes sizes;
  sizes.module = args.integer("magnification", {1, 10});
  sizes.separator_modules = args.listed("separator height", {1, 2});
  sizes.bar_height = args.amount("height", {1, 8000});
  sizes.segments = args.integer("segments", {0, 22});
  if (sizes.segments % 2 != 0) throw Rejection("out-of-range", "has an odd number of segments");
  layout.rotation = args.rotation();
  const std::string data = args.data(Arguments::Data::other_symbol);
  const std::size_t bar = data.find('|');
  std::string component = bar == std::string::npos ? "" : data.substr(bar + 1);
  const bool is_gs1 = component.empty() || component.starts_with('(') || all_digits(component.substr(0, 2));
  if (!is_gs1) {
    printer.context().warn("not-drawn",
                           "has a composite component that is not GS1 data; only the linear part is drawn");
    component.clear();
  }
  DrawnSymbol drawn = draw_databar(carrier, data.substr(0, bar), component, sizes);
  drawn.symbol.size_is_open = true;
  if (!is_gs1) layout.open_dots = "a composite component that is not GS1 data";
  add_turnable_symbol(printer, drawn, layout);
}

}  // namespace

// SLCS 2-1-5.
void draw_special_barcode(Printer& printer, Arguments& args) {
  const SymbolLayout layout{args.point()};
  constexpr std::string_view types = "IMPTR";
  constexpr std::array names{"IMB", "MSI", "Plessey", "TLC39", "RSS"};
  const char type = args.letter("type", types);
  args.qualify(names.at(types.find(type)));
  switch (type) {
    case 'I':
      return draw_mail(printer, args, layout);
    case 'T':
      return draw_tlc39(printer, args, layout);
    case 'R':
      return draw_rss(printer, args, layout);
    default:
      return draw_msi_or_plessey(printer, args, layout, type == 'M');
  }
}

}  // namespace dotproof::slcs
