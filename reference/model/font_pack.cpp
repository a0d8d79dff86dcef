#include "reference/model/font_pack.hpp"

#include <fmt/core.h>

#include <charconv>

#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"

namespace dotproof {
namespace {

constexpr unsigned last_code_point = 0x10ffff;

char32_t read_code(const Yaml& glyph) {
  const std::string& key = glyph.key();
  const char* const end = key.data() + key.size();
  unsigned code = 0;
  if (!lower_case(key).starts_with("u+") || std::from_chars(key.data() + 2, end, code, 16).ptr != end || code == 0 ||
      code > last_code_point)
    glyph.fail_at_key(fmt::format("glyphs are listed by code point, such as U+0041, not by \"{}\"", shown(key)));
  return code;
}

std::map<char32_t, Bitmap> read_weight(const Yaml* table, Size cell) {
  std::map<char32_t, Bitmap> glyphs;
  if (table == nullptr) return glyphs;
  const int row_bytes = (cell.width + 7) / 8;
  table->require_distinct([](const Yaml& glyph) { return std::to_string(read_code(glyph)); });
  for (const Yaml& glyph : table->entries()) {
    const std::optional<std::string> rows = parse_hex_bytes(glyph.text());
    if (!rows || std::ssize(*rows) != row_bytes * cell.height) {
      glyph.fail(fmt::format("expected {} rows of {} hex digits, for a cell of {} by {} dots", cell.height,
                             2 * row_bytes, cell.width, cell.height));
    }
    glyphs[read_code(glyph)] = Bitmap::from_rows(cell, *rows);
  }
  return glyphs;
}

/// A pack that extends another adds to it, and is no surer than the glyphs that it takes over.
void keep_earlier(const LearnedGlyphs& earlier, LearnedGlyphs& glyphs) {
  const std::size_t own = glyphs.plain.size() + glyphs.bold.size();
  glyphs.plain.insert(earlier.plain.begin(), earlier.plain.end());
  glyphs.bold.insert(earlier.bold.begin(), earlier.bold.end());
  if (glyphs.plain.size() + glyphs.bold.size() == own) return;
  glyphs.is_exact = glyphs.is_exact && earlier.is_exact;
  glyphs.is_approved = glyphs.is_approved && earlier.is_approved;
}

std::string write_weight(std::string_view key, const std::map<char32_t, Bitmap>& glyphs) {
  std::string text = glyphs.empty() ? "" : fmt::format("    {}:\n", key);
  for (const auto& [code, glyph] : glyphs) {
    std::vector<std::string> rows(glyph.height());
    for (int y = 0; y < glyph.height(); ++y) rows[y] = to_hex(std::string(glyph.row(y).begin(), glyph.row(y).end()));
    text += fmt::format("      U+{:04X}: \"{}\"\n", static_cast<unsigned>(code), join(rows, " "));
  }
  return text;
}

}  // namespace

void read_font_pack(const Yaml& root, Model& model) {
  const Yaml* origin = root.find("learned");
  if (origin != nullptr) origin->allow_keys({"date", "tool", "printer", "virtual", "captures", "approved_by"});
  const Yaml* fonts = root.find("glyphs");
  if (fonts == nullptr) return;
  std::vector<std::string> names;
  names.reserve(model.fonts.size());
  for (const auto& font : model.fonts) names.push_back(font.first);
  const auto font_of = [&](const Yaml& entry) {
    if (const std::optional<std::size_t> index = find_name(entry.key(), names)) return names[*index];
    entry.fail_at_key(
        fmt::format("{} has no font \"{}\"{}", model.name, shown(entry.key()), suggestion(entry.key(), names)));
  };
  fonts->require_distinct(font_of);
  const bool is_approved = origin != nullptr && !stripped(origin->text_or("approved_by", "")).empty();
  for (const Yaml& entry : fonts->entries()) {
    const auto font = model.fonts.find(font_of(entry));
    entry.allow_keys({"exact", "plain", "bold"});
    const Size cell = font->second.cell;
    LearnedGlyphs glyphs{read_weight(entry.find("plain"), cell), read_weight(entry.find("bold"), cell),
                         entry.at("exact").boolean(), is_approved};
    if (font->second.learned) keep_earlier(*font->second.learned, glyphs);
    font->second.learned = std::make_shared<const LearnedGlyphs>(std::move(glyphs));
  }
}

std::string write_glyphs(const std::string& font, const LearnedGlyphs& glyphs) {
  return fmt::format("  {}:\n    exact: {}\n{}{}", yaml_quoted(font), glyphs.is_exact,
                     write_weight("plain", glyphs.plain), write_weight("bold", glyphs.bold));
}

}  // namespace dotproof
