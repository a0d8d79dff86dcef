#include <fmt/core.h>

#include "reference/escpos/handlers.hpp"
#include "reference/escpos/parameters.hpp"
#include "reference/escpos/printer.hpp"

namespace dotproof::escpos {
namespace {

using Aspect = Setting::Aspect;

void use_font(Printer& printer, int number) {
  const std::string name(1, static_cast<char>('A' + number));
  const auto font = printer.model().fonts.find(name);
  if (font == printer.model().fonts.end())
    throw Rejection("out-of-range",
                    fmt::format("selects font {}, which {} lacks; ignored", name, printer.model().name));
  printer.modes().font = font->second;
  printer.note("font", Aspect::size);
}

}  // namespace

// ESC !
void select_print_mode(Printer& printer, Parameters& parameters) {
  const int bits = parameters.byte();
  Modes& modes = printer.modes();
  const auto is_set = [&](std::string_view name, int mask) { return parameters.bit(name, bits, mask); };
  modes.bold = is_set("bold", 0x08);
  modes.magnification = {is_set("double width", 0x20) ? 2 : 1, is_set("double height", 0x10) ? 2 : 1};
  modes.underlined = is_set("underline", 0x80);
  printer.note("bold", Aspect::style);
  printer.note("size", Aspect::size);
  printer.note("underline", Aspect::style);
  use_font(printer, is_set("font B", 0x01) ? 1 : 0);
}

// ESC M
void select_font(Printer& printer, Parameters& parameters) {
  use_font(printer, parameters.choice("font", std::max(static_cast<int>(printer.model().fonts.size()), 2) - 1));
}

// GS !. The YJ manual gives the range up to 8, but its tables stop at 2.
void select_size(Printer& printer, Parameters& parameters) {
  constexpr int most = 8;
  const int bits = parameters.byte();
  const Size size{bits / 16 + 1, bits % 16 + 1};
  if (size.width > most || size.height > most)
    throw Rejection("out-of-range", fmt::format("size {}x{} is outside 1-8; ignored", size.width, size.height));
  const int listed = printer.is_epson() ? most : 2;
  if (std::max(size.width, size.height) > listed) printer.context().go_beyond_manual();
  printer.context().use("width", std::to_string(size.width), {"1", std::to_string(listed)});
  printer.context().use("height", std::to_string(size.height), {"1", std::to_string(listed)});
  printer.modes().magnification =
      printer.modes().wide.magnification = {printer.context().as_read("width", size.width, Range{1, listed}),
                                            printer.context().as_read("height", size.height, Range{1, listed})};
  printer.note("size", Aspect::size);
}

// ESC E
void set_bold(Printer& printer, Parameters& parameters) {
  printer.modes().bold = parameters.flag("on");
  printer.note("bold", Aspect::style);
}

// ESC G
void set_double_strike(Printer& printer, Parameters& parameters) {
  printer.modes().double_strike = parameters.flag("on");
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
  printer.modes().reverse = parameters.flag("on");
  printer.note("reverse", Aspect::polarity);
}

// GS b. It changes only the outlines of enlarged glyphs, which no manual fixes.
void set_smoothing(Printer& printer, Parameters& parameters) {
  printer.modes().smoothed = parameters.flag("on");
  printer.context().event("setting", {{"smoothing", printer.modes().smoothed ? "on" : "off"}});
}

// ESC V
void set_rotation(Printer& printer, Parameters& parameters) {
  printer.modes().turned = parameters.choice("rotation", 2) != 0;
  printer.note("rotation", Aspect::rotation);
}

// ESC {
void set_upside_down(Printer& printer, Parameters& parameters) {
  if (!printer.at_line_start()) return;
  printer.modes().upside_down = parameters.flag("on");
  printer.note("upside down", Aspect::rotation);
}

// ESC SP
void set_character_spacing(Printer& printer, Parameters& parameters) {
  constexpr int max_spacing = 255;
  printer.modes().spacing.after_character =
      std::min(printer.dots_across(parameters.byte("spacing", {0, 255})), max_spacing);
  printer.note("spacing", Aspect::size);
}

// ESC t
void select_code_page(Printer& printer, Parameters& parameters) {
  const std::map<int, std::string>& pages = printer.model().code_pages;
  std::vector<int> numbers(pages.size());
  std::ranges::transform(pages, numbers.begin(), [](const auto& page) { return page.first; });
  const int number = printer.context().as_read("page", parameters.byte(), numbers);
  printer.modes().code_page = pages.contains(number) ? pages.at(number) : "ASCII";
  printer.note("code page", Aspect::content);
  if (!pages.contains(number)) {
    printer.context().warn("unknown-code-page",
                           fmt::format("page {} is not in the model file; its upper half is left open", number));
  }
  if (!printer.context().notes_uses()) return;
  std::vector<std::string> wanted(pages.size());
  std::ranges::transform(numbers, wanted.begin(), [](int page) { return std::to_string(page); });
  printer.context().use("page", std::to_string(number), wanted);
}

// ESC R. Nation has Epson's order, whose Arabia keeps the twelve characters of ASCII.
void select_national_set(Printer& printer, Parameters& parameters) {
  constexpr int last_of_yj = 11;
  constexpr int arabia = 17;
  const int set = parameters.listed("set", {0, printer.is_epson() ? arabia : last_of_yj});
  printer.modes().nation = set == arabia ? Nation::usa : static_cast<Nation>(set);
  if (!printer.is_epson() && set == last_of_yj) printer.modes().nation = Nation::korea;
  printer.note("national set", Aspect::content);
}

}  // namespace dotproof::escpos
