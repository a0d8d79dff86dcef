#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/text.hpp"

// Labels that the printer composes itself. The manuals show their words, but no font and no place.
namespace dotproof::slcs {
namespace {

constexpr int inset = 16;

void print_listing(Printer& printer, const std::vector<std::string>& lines) {
  const TextStyle style{resident_font(printer, '2')};
  Element page = Element::picture(Bitmap(printer.media().size));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const int y = inset + static_cast<int>(i) * (style.cell().height + 5);
    if (y < page.box.height) page.ink.draw(text_element(printer, style, lines[i], 0).ink, {inset, y});
  }
  page.leave_open(page.box, "the layout of a list that the printer composes");
  printer.print_own(std::move(page));
}

template <typename Thing>
void print_names(Printer& printer, const Shelf<Thing>& shelf, const std::string& title, std::string_view what) {
  std::vector<std::string> lines{title, std::string(title.size(), '=')};
  for (const auto& entry : shelf.entries()) lines.push_back(fmt::format("{}. {}", lines.size() - 1, entry.name));
  lines.push_back(fmt::format("Available {} memory : {}Kbyte", what, shelf.free_bytes() / 1024));
  print_listing(printer, lines);
}

}  // namespace

// SLCS 2-5-5.
void list_templates(Printer& printer, Arguments& /*args*/) {
  print_names(printer, printer.memory().templates, "Templates Information", "template");
}

// SLCS 2-6-4.
void list_images(Printer& printer, Arguments& /*args*/) {
  print_names(printer, printer.memory().images, "Image Information", "Images");
}

// SLCS 2-7-3.
void list_fonts(Printer& printer, Arguments& /*args*/) {
  const std::string rule(28, '=');
  std::vector<std::string> lines{"Download Font Information", rule, "Name    w    h    c     Size", rule};
  for (const auto& entry : printer.memory().fonts.entries()) {
    int widest = 0;
    for (const auto& [code, glyph] : entry.thing.glyphs) widest = std::max(widest, glyph.width());
    lines.push_back(fmt::format("{:<4}{:>5}{:>5}{:>5}{:>9}", entry.name, widest, entry.thing.height,
                                entry.thing.glyphs.size(), entry.bytes));
  }
  lines.insert(lines.end(), {"", fmt::format("Free Memory{:>17}", printer.memory().fonts.free_bytes()), rule});
  print_listing(printer, lines);
}

// SLCS 2-8-2.
void list_settings(Printer& printer, Arguments& /*args*/) {
  const Media& media = printer.media();
  const Memory& memory = printer.memory();
  print_listing(printer, {"Printer Information", printer.model().title,
                          fmt::format("Label : {} x {} dots", media.size.width, media.size.height),
                          fmt::format("Margin : {}, {}", printer.pen().margin.x, printer.pen().margin.y),
                          fmt::format("Speed : {}  Density : {}", media.speed, media.density.value_or(usual_density)),
                          fmt::format("Characters : {}, {}", printer.pen().national_set, printer.pen().code_page),
                          fmt::format("Offset : {}  Tear : {}", media.offset.value_or(memory.offset),
                                      memory.tear_off.value_or(0)),
                          fmt::format("Back feed : {}  Cut : {}", media.back_feed ? 1 : 0, media.cut_period),
                          fmt::format("Calibration : {} mm", memory.calibration_mm), "Method : " + memory.method,
                          "Serial : " + memory.serial});
}

}  // namespace dotproof::slcs
