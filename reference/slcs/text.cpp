#include "reference/slcs/text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference/slcs/arguments.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/text/national_sets.hpp"

namespace dotproof::slcs {
namespace {

constexpr int max_text_dots = 100'000;  // The longest sheet that a model may have.

// SLCS 2-1-8. Its table gives Korea, the 14th, the characters of ASCII.
using enum Nation;
constexpr std::array nations{usa,    france,    germany, britain, denmark_1,     sweden, italy,    spain_1,
                             norway, denmark_2, japan,   spain_2, latin_america, usa,    slovenia, china};

int multiplier(const Printer& printer, Arguments& args, const std::string& direction) {
  const std::string name = direction + " multiplier";
  const Range stated = args.range_on_model(name, {1, 4});
  // The manual's own examples use 0, which acts as 1.
  const int value = std::max(1, args.integer(name, stated, {0, 9}));
  return printer.context().limits_multipliers() ? std::min(value, stated.max) : value;
}

void require_fits(long long width) {
  if (width > max_text_dots) throw Rejection::over_limit(fmt::format("is longer than {} dots", max_text_dots));
}

Element run_element(const Printer& printer, const TextStyle& style, const std::u32string& text, int spacing) {
  TextRun run = set_text(style, text, spacing);
  Box box;
  for (const TextCell& cell : run.cells) box = box | cell.box;
  require_fits(box.width);
  return Element::of_text(std::move(run), box, printer.context().typeface());
}

/// The characters in a font's cells of single and of double width, as an element for each stretch of one kind.
std::vector<Element> resident_text(const Printer& printer, const TextStyle& style, const std::vector<Letter>& letters,
                                   int spacing) {
  std::vector<Element> elements;
  int x = 0;
  for (auto first = letters.begin(); first != letters.end();) {
    const auto last =
        std::find_if(first, letters.end(), [&first](const Letter& letter) { return letter.is_wide != first->is_wide; });
    TextStyle own = style;
    if (first->is_wide) own.font = style.font.wide_font();
    std::u32string text;
    for (; first != last; ++first) text += first->code;
    Element& element = elements.emplace_back(run_element(printer, own, text, spacing));
    element.move({x, 0});
    x += (own.cell().width + spacing) * static_cast<int>(text.size());
    require_fits(std::abs(x));
    if (style.reverse && spacing > 0) {
      element.open_areas.push_back({{element.box.right(), 0, spacing, element.box.height},
                                    "whether reverse printing covers the spacing after a character"});
    }
  }
  return elements;
}

/// Its glyphs are the job's own, so every dot is certain, except how bold is made.
Element downloaded_text(const DownloadedFont& font, const TextStyle& style, const std::vector<Letter>& letters,
                        int spacing) {
  std::vector<std::pair<int, Bitmap>> glyphs;
  Box box;
  int x = 0;
  for (const Letter& letter : letters) {
    const auto found = font.glyphs.find(static_cast<char>(letter.code));
    if (found == font.glyphs.end())
      throw Rejection("not-stored",
                      fmt::format("has character {}, which its font lacks", static_cast<int>(letter.code)));
    Bitmap glyph = found->second;
    if (style.bold) glyph.draw(found->second, {1, 0});
    const Size size = glyphs.emplace_back(x, glyph.magnified(style.magnification)).second.size();
    box = box | Box::at({x, 0}, size);
    x += size.width + spacing;
    require_fits(std::max<long long>(std::abs(x), std::ssize(glyphs) * size.width));
  }
  Element element = Element::picture(Bitmap(box.size()), box.corner());
  for (const auto& [left, glyph] : glyphs) element.ink.draw(glyph, {left - box.x, 0});
  if (style.reverse) element.ink.fill(element.ink.bounds(), Paint::toggle);
  if (style.reverse && spacing > 0)
    element.open_areas.push_back(
        {{box.right(), 0, spacing, box.height}, "whether reverse printing covers the spacing after a character"});
  if (style.bold) element.leave_open(box.grown(style.magnification.width + 1), "how a downloaded font is made bold");
  return element;
}

}  // namespace

const Font& resident_font(const Printer& printer, char name) {
  const auto font = printer.model().fonts.find(std::string(1, name));
  if (font == printer.model().fonts.end())
    throw Rejection("not-on-model", fmt::format("font {} is not on {}", name, printer.model().name));
  return font->second;
}

std::vector<Letter> read_letters(const Printer& printer, std::string_view bytes, const std::string& double_byte) {
  const auto named = printer.model().code_pages.find(printer.pen().code_page);
  const CodePage& page = code_page(named == printer.model().code_pages.end() ? "ASCII" : named->second);
  return decode_text(bytes, with_national_set(page, nations.at(printer.pen().national_set)), double_byte);
}

Element text_element(const Printer& printer, const TextStyle& style, std::string_view bytes, int spacing) {
  std::u32string text;
  for (const Letter& letter : decode_text(bytes, code_page("ASCII"), "")) text += letter.code;
  return run_element(printer, style, text, spacing);
}

// SLCS 2-1-1.
void draw_text(Printer& printer, Arguments& args) {
  const Point origin = args.point();
  const char font = args.letter("font", "0123456789abcdefmnjABCDEFGHIJKLMNOPQRSTUVWXYZ", "0123456789abcdefmnjAZ");
  const bool downloaded = font >= 'A' && font <= 'Z';
  TextStyle style;
  if (!downloaded) style.font = resident_font(printer, font);
  style.magnification.width = multiplier(printer, args, "horizontal");
  style.magnification.height = multiplier(printer, args, "vertical");
  const int spacing = args.spacing();
  const Rotation rotation = args.rotation();
  style.reverse = args.letter("reverse", "NR") == 'R';
  style.bold = args.letter("bold", "NB") == 'B';
  const char alignment = args.has("alignment") ? args.letter("alignment", "FLR") : 'F';
  const std::string data = args.data(Arguments::Data::text);
  std::vector<Letter> letters = read_letters(printer, data, style.font.encoding);
  for (std::size_t i = 0; downloaded && i < data.size(); ++i) letters[i].code = static_cast<unsigned char>(data[i]);
  if (letters.empty()) return;
  if (alignment == 'R') std::ranges::reverse(letters);

  std::vector<Element> elements =
      downloaded ? std::vector{downloaded_text(printer.memory().fonts.at({font}), style, letters, spacing)}
                 : resident_text(printer, style, letters, spacing);
  const int end = elements.back().box.right();
  const int last_width = downloaded ? elements.back().box.height
                                    : std::max(style.cell().width, style.font.wide.width * style.magnification.width);
  const std::optional<Play> play =
      alignment != 'L' ? std::nullopt
                       : std::optional(Play{printer.new_play_group(),
                                            {last_width + std::abs(spacing), 0},
                                            "which edge of the last character right-aligned text is placed by"});
  for (Element& element : elements) {
    if (alignment == 'L') element.move({-end, 0});
    element.play = play;
    printer.add(std::move(element), origin, rotation);
    if (style.reverse) printer.open_overlaps("what reverse text does to ink under it");
  }
}

// SLCS 2-1-8.
void select_characters(Printer& printer, Arguments& args) {
  const int national_set = args.listed("national set", {0, 15});
  printer.pen().code_page = args.listed("code page", {0, 22});
  printer.pen().national_set = national_set;
  printer.pen().characters_set_by = printer.context().source();
}

}  // namespace dotproof::slcs
