#include <fmt/core.h>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::escpos {
namespace {

using Aspect = Setting::Aspect;

Character styled(const Modes& modes, char32_t code) {
  Character character{code, {modes.font}, modes.turned, modes.character_spacing * modes.magnification.width};
  // Enlarging comes before turning, so double width makes a turned character longer along the feed.
  character.style.magnification = modes.magnification;
  // A thermal head cannot strike twice, so double strike prints as emphasis does.
  character.style.bold = modes.bold || modes.double_strike;
  character.style.reverse = modes.reverse;
  if (modes.underlined && !modes.turned && !modes.reverse) character.style.underline = modes.underline_thickness;
  return character;
}

void use_font(Printer& printer, int number) {
  const std::string name(1, static_cast<char>('A' + number));
  const auto font = printer.model().fonts.find(name);
  if (font == printer.model().fonts.end()) {
    throw Rejection("out-of-range",
                    fmt::format("selects font {}, which {} lacks; ignored", name, printer.model().name));
  }
  printer.modes().font = font->second;
  printer.note("font", Aspect::size);
}

}  // namespace

void print_character(Printer& printer, unsigned char byte) {
  const Modes& modes = printer.modes();
  // Epson's code tables show a space at 7F.
  const Character character = styled(modes, byte == 0x7f ? U' ' : code_page(modes.code_page).at(byte));
  if (!printer.line().at_start() && printer.line().position() + character.advance() > printer.area_width()) {
    printer.print_line(modes.line_spacing);
  }
  printer.line().add(character, printer.context().source(), modes.settings(true));
}

// ESC !
void select_print_mode(Printer& printer, Parameters& parameters) {
  const int bits = parameters.byte();
  Modes& modes = printer.modes();
  modes.bold = (bits & 0x08) != 0;
  modes.magnification = {(bits & 0x20) != 0 ? 2 : 1, (bits & 0x10) != 0 ? 2 : 1};
  modes.underlined = (bits & 0x80) != 0;
  printer.note("bold", Aspect::style);
  printer.note("size", Aspect::size);
  printer.note("underline", Aspect::style);
  use_font(printer, bits & 0x01);
}

// ESC M
void select_font(Printer& printer, Parameters& parameters) {
  use_font(printer, parameters.choice("font", 4));
}

// GS !
void select_size(Printer& printer, Parameters& parameters) {
  const int bits = parameters.byte();
  const Size size{bits / 16 + 1, bits % 16 + 1};
  if (size.width > 8 || size.height > 8) {
    throw Rejection("out-of-range", fmt::format("size {}x{} is outside 1-8; ignored", size.width, size.height));
  }
  printer.modes().magnification = size;
  printer.note("size", Aspect::size);
}

// ESC E
void set_bold(Printer& printer, Parameters& parameters) {
  printer.modes().bold = parameters.flag();
  printer.note("bold", Aspect::style);
}

// ESC G
void set_double_strike(Printer& printer, Parameters& parameters) {
  printer.modes().double_strike = parameters.flag();
  printer.note("double strike", Aspect::style);
}

// ESC -. Switching off keeps the thickness, for ESC ! to use.
void set_underline(Printer& printer, Parameters& parameters) {
  const int thickness = parameters.choice("thickness", 2);
  printer.modes().underlined = thickness != 0;
  if (thickness != 0) printer.modes().underline_thickness = thickness;
  printer.note("underline", Aspect::style);
}

// GS B
void set_reverse(Printer& printer, Parameters& parameters) {
  printer.modes().reverse = parameters.flag();
  printer.note("reverse", Aspect::polarity);
}

// ESC V
void set_rotation(Printer& printer, Parameters& parameters) {
  printer.modes().turned = parameters.choice("rotation", 2) != 0;
  printer.note("rotation", Aspect::rotation);
}

// ESC {
void set_upside_down(Printer& printer, Parameters& parameters) {
  if (!printer.at_line_start()) return;
  printer.modes().upside_down = parameters.flag();
  printer.note("upside down", Aspect::rotation);
}

// ESC SP
void set_character_spacing(Printer& printer, Parameters& parameters) {
  constexpr int max_spacing = 255;
  printer.modes().character_spacing = std::min(printer.dots_across(parameters.byte()), max_spacing);
  printer.note("spacing", Aspect::size);
}

// ESC t
void select_code_page(Printer& printer, Parameters& parameters) {
  const int number = parameters.byte();
  const auto page = printer.model().code_pages.find(number);
  const bool known = page != printer.model().code_pages.end();
  printer.modes().code_page = known ? page->second : "ASCII";
  printer.note("code page", Aspect::content);
  if (!known) {
    printer.context().warn("unknown-code-page",
                           fmt::format("page {} is not in the model file; its upper half is left open", number));
  }
}

// ESC R. Set 0 is ASCII.
void select_national_set(Printer& /*printer*/, Parameters& parameters) {
  const int set = parameters.byte();
  if (set != 0) throw Rejection::unsupported(fmt::format("set {}", set));
}

}  // namespace dotproof::escpos
