#include <utility>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

Character styled(Printer& printer, char32_t code, const Font& font, Size magnification, int underline) {
  const Modes& modes = printer.modes();
  // Enlarging comes before turning, so double width makes a turned character longer along the feed.
  Character character{code, {font, magnification}, font.baseline, modes.turned && !printer.page()};
  // A thermal head cannot strike twice, so double strike prints as emphasis does.
  character.style.bold = modes.bold || modes.double_strike;
  character.style.reverse = modes.reverse;
  if (modes.smoothed && magnification != Size{1, 1}) character.style.font.learned.reset();
  if (!character.turned && !modes.reverse) character.style.underline = underline;
  return character;
}

/// Its dots are the job's own, so all are certain, except how they are made bold or smooth.
Element own_glyph(const Bitmap& glyph, const Character& character, bool smoothed) {
  const TextStyle& style = character.style;
  Bitmap upright = glyph;
  if (style.bold) upright.draw(glyph, {1, 0});
  Element element = Element::picture(Bitmap({character.advance(), character.cell().height}));
  element.ink.draw(
      upright.magnified(style.magnification).rotated(character.turned ? Rotation::quarter : Rotation::none), {});
  element.ink.fill({0, element.box.height - style.underline, element.box.width, style.underline});
  if (style.reverse) element.ink.fill(element.ink.bounds(), Paint::toggle);
  if (style.bold || (smoothed && style.magnification != Size{1, 1}))
    element.leave_open(element.box.grown(1), "how a user-defined character is made bold or smooth");
  return element;
}

/// `own_code` picks a user-defined glyph, if there is one.
void add(Printer& printer, const Character& character, int own_code, int gap_before) {
  const Modes& modes = printer.modes();
  if (!printer.line().at_start() && printer.line().position() + gap_before + character.advance() > printer.area_width())
    printer.print_lines(1);
  Line& line = printer.line();
  if (gap_before > 0) line.move_to(line.position() + gap_before);
  const auto glyph = modes.own_glyphs.find({character.style.font.name, own_code});
  if (glyph == modes.own_glyphs.end()) return line.add(character, printer.context().source(), modes.settings(true));
  Element element = own_glyph(glyph->second, character, modes.smoothed);
  element.source = printer.context().source();
  element.settings = modes.settings(true);
  printer.context().reserve(element);
  line.add(Block::of(std::move(element)), character.ascent());
}

/// Null if the model has no double-byte characters in the font that is chosen.
const Font* double_byte_font(Printer& printer) {
  const auto font =
      printer.model().fonts.find(printer.is_epson() ? printer.modes().wide.font : printer.modes().font.name);
  return font == printer.model().fonts.end() || font->second.encoding.empty() ? nullptr : &font->second;
}

/// Japanese models take JIS codes, which are EUC-JP without the top bits, or else Shift JIS.
bool is_japanese(const Font& font) {
  return font.encoding == "EUC-JP";
}

bool starts_pair(Printer& printer, unsigned char byte) {
  const DoubleByteModes& modes = printer.modes().wide;
  const Font* font = modes.on || modes.shift_jis ? double_byte_font(printer) : nullptr;
  if (font == nullptr) return false;
  if (!is_japanese(*font)) return modes.on && byte > 0x80;
  return !modes.shift_jis || (byte > 0x80 && byte < 0xa0) || (byte >= 0xe0 && byte < 0xfd);
}

void add_wide(Printer& printer, int lead, int trail) {
  const Modes& modes = printer.modes();
  const Font& font = *double_byte_font(printer);
  const bool is_jis = is_japanese(font) && !modes.wide.shift_jis;
  const int top_bit = is_jis ? 0x80 : 0;
  const std::vector<Letter> letters =
      decode_text(std::string{static_cast<char>(lead ^ top_bit), static_cast<char>(trail ^ top_bit)},
                  code_page("ASCII"), is_japanese(font) && !is_jis ? "SHIFT_JIS" : font.encoding);
  // Epson's have modes of their own; the YJ printers' Korean follows the others.
  const bool own = printer.is_epson();
  const Size times = own ? modes.wide.magnification : modes.magnification;
  const int underline = own ? (modes.wide.underlined ? modes.wide.underline_thickness : 0)
                            : (modes.underlined ? modes.underline_thickness : 0);
  Character character = styled(printer, letters.front().is_wide ? letters.front().code : unknown_character,
                               font.wide_font(), times, underline);
  character.baseline = font.baseline - (font.cell.height - font.wide.height);
  character.spacing = (own ? modes.spacing.after_wide : modes.spacing.after_character) * times.width;
  add(printer, character, 256 * lead + trail, modes.spacing.before_wide * times.width);
}

}  // namespace

void print_character(Printer& printer, unsigned char byte) {
  const Modes& modes = printer.modes();
  if (const std::optional<int> lead = std::exchange(printer.lead_byte(), std::nullopt))
    return add_wide(printer, *lead, byte);
  if (starts_pair(printer, byte)) {
    printer.lead_byte() = byte;
    return;
  }
  // The code tables show a space at 7F.
  char32_t code = byte == 0x7f ? U' ' : code_page(modes.wide.shift_jis ? "SHIFT_JIS" : modes.code_page).at(byte);
  if (byte < 0x7f && modes.nation != Nation::usa) code = with_national_set(code_page("ASCII"), modes.nation).at(byte);
  Character character =
      styled(printer, code, modes.font, modes.magnification, modes.underlined ? modes.underline_thickness : 0);
  character.spacing = modes.spacing.after_character * modes.magnification.width;
  add(printer, character, modes.uses_own_glyphs ? byte : -1, 0);
}

}  // namespace dotproof::escpos
