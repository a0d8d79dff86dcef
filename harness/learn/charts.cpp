#include "harness/learn/charts.hpp"

#include <fmt/core.h>

#include "harness/run/frame.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::learn {
namespace {

// Three, so that a speck on one is outvoted.
constexpr int copies = 3;
// In dots.
constexpr int longest_chart = 800;
constexpr int label_margin = 44;
constexpr int line_gap = 14;
constexpr int mark_pitch = 64;

/// Each copy is in another order, so that a character has other neighbours and other heaters each time.
std::vector<std::string> chart_lines(int columns) {
  constexpr int characters = '~' - '!' + 1;
  constexpr std::array<int, copies> strides{1, 3, 7};
  std::string all;
  for (const int stride : strides) {
    for (int i = 0; i < characters; ++i) all += static_cast<char>('!' + i * stride % characters);
  }
  std::vector<std::string> lines;
  for (std::size_t first = 0; first < all.size(); first += columns) lines.push_back(all.substr(first, columns));
  return lines;
}

Bitmap row_of_marks(int width) {
  Bitmap marks({width / 8 * 8, 4});
  for (int x = 0; x + 8 <= marks.width(); x += mark_pitch) marks.fill({x, 0, 8, 4});
  return marks;
}

std::string quoted_for_slcs(const std::string& line) {
  std::string text;
  for (const char letter : line)
    text += letter == '\'' || letter == '\\' ? std::string{'\\', letter} : std::string{letter};
  return "'" + text + "'";
}

/// The marks are an image, whose edges are sure, as those of a block are not.
std::string label_marks(int y, int width) {
  const Bitmap marks = row_of_marks(width - 2 * label_margin);
  std::string command = "LD";
  for (const int value : {label_margin, y, marks.width() / 8, marks.height()})
    command += {static_cast<char>(value % 256), static_cast<char>(value / 256)};
  return command + marks.rows();
}

std::string label_charts(const Model& model, const Font& font, bool bold) {
  const std::vector<std::string> lines = chart_lines(std::max((model.width - 2 * label_margin) / font.cell.width, 1));
  const int pitch = font.cell.height + line_gap;
  const std::size_t per_label = std::max((std::min(longest_chart, model.max_length) - 2 * label_margin) / pitch, 1);
  std::string job;
  for (std::size_t first = 0; first < lines.size(); first += per_label) {
    const std::size_t count = std::min(per_label, lines.size() - first);
    job += fmt::format("SL{},24\r\n", static_cast<int>(count) * pitch + 2 * label_margin + line_gap);
    int y = label_margin;
    for (std::size_t i = first; i < first + count; ++i, y += pitch) {
      job += label_marks(y, model.width) + fmt::format("T{},{},{},1,1,0,0,N,{},{}\r\n", label_margin, y + 9, font.name,
                                                       bold ? 'B' : 'N', quoted_for_slcs(lines[i]));
    }
    job += label_marks(y, model.width) + "P1\r\n";
  }
  return job;
}

std::string receipt_chart(const Model& model, const Font& font, bool bold) {
  const int mode = (font.name == "B" ? 1 : 0) | (bold ? 8 : 0);
  const bool has_images = model.dialect != Dialect::citizen;
  const std::string marks = has_images ? run::raster(row_of_marks(model.width)) + "\x1bJ\x0a" : "";
  std::string job = has_images ? std::string{'\x1b', '!', static_cast<char>(mode)} : "";
  for (const std::string& line : chart_lines(std::max(model.width / font.cell.width - 1, 1)))
    job += marks + line + "\n";
  return job + marks;
}

std::vector<std::string> fonts_with_charts(const Model& model) {
  std::vector<std::string> names;
  for (const auto& [name, font] : model.fonts) {
    const bool has_chart = model.language == Language::slcs
                               ? name.size() == 1 && font.encoding.empty()
                               : name == "A" || (name == "B" && model.dialect != Dialect::citizen);
    if (has_chart) names.push_back(name);
  }
  return names;
}

}  // namespace

std::vector<suite::Case> chart_cases(const Model& model, const std::vector<std::string>& fonts) {
  const std::vector<std::string> known = fonts_with_charts(model);
  std::vector<suite::Case> cases;
  for (const std::string& name : fonts.empty() ? known : fonts) {
    if (std::ranges::count(known, name) == 0)
      throw InputError(
          fmt::format("{} has no chart for font \"{}\"; it has them for {}", model.name, name, join(known)));
    for (const bool bold : {false, true}) {
      if (bold && model.dialect == Dialect::citizen) continue;
      suite::Case& each = cases.emplace_back();
      each.id = each.place = fmt::format("learn/font-{}-{}", name, bold ? "bold" : "plain");
      each.title = fmt::format("The characters of font {}{}", name, bold ? ", bold" : "");
      each.language = model.language;
      each.steps = {
          {(model.language == Language::slcs ? label_charts : receipt_chart)(model, model.fonts.at(name), bold)}};
    }
  }
  return cases;
}

}  // namespace dotproof::learn
