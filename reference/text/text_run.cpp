#include "reference/text/text_run.hpp"

#include "reference/text/charset.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof {

const Bitmap* TextStyle::learned_glyph(char32_t code) const {
  if (!font.learned) return nullptr;
  const std::map<char32_t, Bitmap>& glyphs = bold ? font.learned->bold : font.learned->plain;
  const auto found = glyphs.find(code);
  return found == glyphs.end() ? nullptr : &found->second;
}

std::string TextRun::text() const {
  std::string result;
  for (const TextCell& cell : cells) result += to_utf8(cell.code);
  return result;
}

TextRun set_text(const TextStyle& style, const std::u32string& text, int spacing) {
  TextRun run{style, Rotation::none, {}};
  int x = 0;
  for (const char32_t code : text) {
    run.cells.push_back({code, Box::at({x, 0}, style.cell())});
    x += style.cell().width + spacing;
  }
  return run;
}

Box underline_box(const TextRun& run, Size size) {
  const Size upright = rotated(size, run.rotation);
  const Box line{0, upright.height - run.style.underline, upright.width, run.style.underline};
  return rotated(line, run.rotation).moved(Point{} - rotated(Box::at({}, upright), run.rotation).corner());
}

Bitmap draw_text(const TextRun& run, Size size, const Typeface& typeface) {
  Bitmap ink(size);
  for (const TextCell& cell : run.cells) {
    if (is_blank(cell.code) || cell.code == unknown_character || (cell.box & ink.bounds()).empty()) continue;
    const Bitmap* learned = run.style.learned_glyph(cell.code);
    const bool is_learned = learned != nullptr && &typeface == Typeface::standard().get();
    const Bitmap& plain = is_learned ? *learned : typeface.glyph(run.style.font, cell.code);
    Bitmap glyph = plain;
    if (run.style.bold && !is_learned) glyph.draw(plain, {1, 0});
    ink.draw(glyph.magnified(run.style.magnification).rotated(run.rotation), cell.box.corner());
  }
  ink.fill(underline_box(run, size));
  if (run.style.reverse) ink.fill(ink.bounds(), Paint::toggle);
  return ink;
}

}  // namespace dotproof
