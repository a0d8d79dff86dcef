#include <fmt/core.h>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/pictures.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

constexpr Range codes{32, 126};

}  // namespace

// ESC %
void select_own_characters(Printer& printer, Parameters& parameters) {
  printer.modes().uses_own_glyphs = parameters.flag("on");
  printer.note("own glyphs", Setting::Aspect::content);
}

// ESC &, for the font that is chosen. The glyphs share their memory with the image of GS *.
void define_characters(Printer& printer, Parameters& parameters) {
  Modes& modes = printer.modes();
  const int column_bytes = parameters.byte("bytes in a column", {3, 3});
  const int first = parameters.byte("first code", codes);
  const int last = parameters.byte("last code", codes);
  if (last < first) throw Rejection("out-of-range", "has its last code before its first; ignored");
  for (int code = first; code <= last; ++code) {
    const int width = parameters.byte();
    if (width > modes.font.cell.width)
      throw Rejection("bad-parameter",
                      fmt::format("has a glyph {} dots wide for a cell of {}", width, modes.font.cell.width));
    printer.context().use("width", std::to_string(width),
                          {"0", std::to_string(printer.model().fonts.at("A").cell.width)});
    const int columns = printer.context().as_read("width", width, Range{0, modes.font.cell.width});
    const Bitmap glyph =
        from_columns({columns, 8 * column_bytes}, parameters.take(static_cast<std::size_t>(width) * column_bytes));
    modes.own_glyphs[{modes.font.name, code}] = glyph.cropped(Box::at({}, modes.font.cell));
  }
  modes.downloaded_image.reset();
  printer.note("glyph definition", Setting::Aspect::content);
}

// ESC ?
void forget_character(Printer& printer, Parameters& parameters) {
  printer.modes().own_glyphs.erase({printer.modes().font.name, parameters.byte("code", codes)});
  printer.note("forgotten glyph", Setting::Aspect::content);
}

// FS 2. Each encoding keeps one first byte for these.
void define_wide_character(Printer& printer, Parameters& parameters) {
  Modes& modes = printer.modes();
  const int lead = parameters.byte();
  const int trail = parameters.byte();
  const auto font = printer.model().fonts.find(modes.wide.font);
  if (font == printer.model().fonts.end() || font->second.encoding.empty()) throw Rejection::not_on(printer.model());
  int own_lead = modes.wide.shift_jis ? 0xec : 0x77;
  if (font->second.encoding != "EUC-JP") own_lead = 0xfe;
  if (lead != own_lead)
    throw Rejection("out-of-range", fmt::format("has the first byte {} where {} is due; ignored", lead, own_lead));
  const Font wide = font->second.wide_font();
  const Bitmap glyph = from_columns({wide.cell.width, (wide.cell.height + 7) / 8 * 8}, parameters.rest());
  modes.own_glyphs[{wide.name, 256 * lead + trail}] = glyph.cropped(Box::at({}, wide.cell));
  printer.note("glyph definition", Setting::Aspect::content);
}

}  // namespace dotproof::escpos
