#include "harness/learn/glyphs.hpp"

#include <opencv2/imgproc.hpp>
#include <set>

#include "harness/inspect/text/dot_model.hpp"
#include "harness/inspect/text/judge_learned.hpp"
#include "reference/text/typeface.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::learn {
namespace {

using inspect::DotModel;
using inspect::DotPatch;
using inspect::Layer;

constexpr int rim = 3;  // Dots around a cell that are read too, for their heat.
constexpr int most_font_offset = 3;
constexpr std::size_t most_prints = 9;
constexpr int refinements = 3;
// Glyphs are made of strokes. The noisier the capture, the more that must count.
constexpr double exact_smoothness = 0.008;
constexpr double rough_smoothness = 0.05;
constexpr double exact_pixels_per_dot = 2.5;
constexpr double exact_blur_dots = 0.6;
constexpr int nearest_mark = 40;  // Dots from a cell.
// Prints of one glyph that differ in more than this share of its dots, and a speck more, are not to be trusted.
constexpr double exact_disagreement = 0.1;
constexpr double rough_disagreement = 0.5;
constexpr int speck_dots = 3;

struct Cell {
  const TextStyle* style;
  char32_t code;
  Box box;
  bool is_exact;
  DotPatch patch{};
  cv::Point2d shift{};
};

/// Exact ink close above and below it holds the warp, so that a cell's place does not rest on glyphs that are unknown.
bool is_between_marks(const Sheet& sheet, Box cell) {
  const auto has_mark = [&sheet](Box area) {
    return std::ranges::any_of(sheet.elements, [area](const Element& element) {
      return element.certainty == Certainty::exact && !element.text && !(element.box & area).empty() &&
             element.ink.cropped(area.moved(Point{} - element.box.corner())).black_dots() > 0;
    });
  };
  const Box near = cell.grown(2 * nearest_mark);
  return has_mark({near.x, cell.y - nearest_mark, near.width, nearest_mark}) &&
         has_mark({near.x, cell.bottom(), near.width, nearest_mark});
}

std::vector<Cell> cells_of(const Sheet& sheet, const inspect::Rectified& view) {
  const bool is_fine = view.pixels_per_dot >= exact_pixels_per_dot && view.blur_dots <= exact_blur_dots;
  std::vector<Cell> cells;
  for (const Element& element : sheet.elements) {
    if (!element.text || element.certainty == Certainty::open || element.play || element.paint != Paint::add) continue;
    const TextStyle& style = element.text->style;
    if (style.magnification != Size{1, 1} || style.reverse || style.underline > 0 || style.font.is_wide() ||
        element.text->rotation != Rotation::none)
      continue;
    for (const TextCell& cell : element.text->cells) {
      const Box box = cell.box.moved(element.box.corner());
      const bool is_alone = sheet.bitmap.cropped(box) == element.ink.cropped(cell.box);
      if (!is_blank(cell.code) && cell.code != unknown_character && is_alone &&
          inspect::shows_clearly(sheet, element, box, view))
        cells.push_back({&style, cell.code, box, is_fine && is_between_marks(sheet, box)});
    }
  }
  return cells;
}

/// Without marks, the cells of a font are put where their borders cut the least ink.
void settle_rough_cells(std::vector<Cell>& cells, const std::string& font, const Layer& centres) {
  const auto is_loose = [&font](const Cell& cell) { return !cell.is_exact && cell.style->font.name == font; };
  const auto best_offset = [&](Point step) {
    std::map<double, int> by_ink;
    for (int offset = -most_font_offset; offset <= most_font_offset; ++offset) {
      double ink = 0;
      for (const Cell& cell : cells) {
        if (!is_loose(cell)) continue;
        const Box box = cell.box.moved({step.x * offset, step.y * offset});
        ink += step.x != 0 ? cv::sum(centres.cut({box.x - 1, box.y, 2, box.height}))[0]
                           : cv::sum(centres.cut({box.x, box.y - 1, box.width, 2}))[0] +
                                 cv::sum(centres.cut({box.x, box.bottom() - 1, box.width, 2}))[0];
      }
      by_ink.emplace(ink * (1 + 0.05 * std::abs(offset)), offset);
    }
    return by_ink.begin()->second;
  };
  const Point offset{best_offset({1, 0}), best_offset({0, 1})};
  for (Cell& cell : cells) cell.box = cell.box.moved(is_loose(cell) ? offset : Point{});
}

/// Reads the dots at `shift`, and then again where those dots fit best.
double read_at(Cell& cell, cv::Point2d shift, const DotModel& model, const Layer& view) {
  constexpr double play = 0.2;
  const Box area = cell.box.grown(rim);
  DotPatch& patch = cell.patch;
  patch.darkness = inspect::sample_dots(view, area, shift);
  patch.dots = patch.darkness > 0.5;
  patch.judged = cv::Mat1b(patch.dots.size(), 255);
  model.read_back(patch, 0, cell.is_exact ? exact_smoothness : rough_smoothness);
  cell.shift = model.lay_on(patch, view, area, shift, play);
  model.read_back(patch, 0, cell.is_exact ? exact_smoothness : rough_smoothness);
  const Layer judged = Layer::blank(area);
  judged.fill(cell.box, 255);
  patch.judged = judged.pixels;
  return model.misfit(patch);
}

/// Where no marks say so, the place of the dots within a pixel of the view is found by trying.
void read_cell(Cell& cell, bool search, const DotModel& model, const Layer& view) {
  const int reach = search && !cell.is_exact ? 1 : 0;
  const cv::Point2d middle = search ? cv::Point2d() : cell.shift;
  double least = std::numeric_limits<double>::max();
  for (int down = -reach; down <= reach; ++down) {
    for (int right = -reach; right <= reach; ++right) {
      Cell trial{cell.style, cell.code, cell.box, cell.is_exact};
      const double misfit =
          read_at(trial, (cell.is_exact ? cv::Point2d() : middle) + cv::Point2d(right, down) / 3, model, view);
      if (misfit < least) std::tie(least, cell) = std::pair(misfit, trial);
    }
  }
}

/// How many dots differ, where `other` is moved so that the fewest do.
std::pair<long long, Bitmap> laid_over(const Bitmap& glyph, const Bitmap& other, int reach) {
  std::pair<long long, Bitmap> best{std::numeric_limits<long long>::max(), {}};
  for (int down = -reach; down <= reach; ++down) {
    for (int right = -reach; right <= reach; ++right) {
      Bitmap moved = other.cropped(other.bounds().moved({right, down}));
      Bitmap difference = glyph;
      difference.draw(moved, {}, Paint::toggle);
      if (difference.black_dots() < best.first) best = {difference.black_dots(), std::move(moved)};
    }
  }
  return best;
}

/// Each dot as most prints have it. Nothing if most of them are far from that.
std::optional<Recovered> agreed(const std::vector<const Recovered*>& prints, bool is_exact) {
  const auto distance_to_all = [&prints](const Recovered* one) {
    long long dots = 0;
    for (const Recovered* other : prints) dots += laid_over(one->dots, other->dots, 0).first;
    return dots;
  };
  Recovered glyph = *std::ranges::min(prints, {}, distance_to_all);
  cv::Mat1i votes(glyph.dots.height(), glyph.dots.width(), 0);
  std::vector<double> distances;
  // The most usual print has half a vote more, for a tie.
  cv::add(votes, 1, votes, rig::dots_of(glyph.dots));
  for (const Recovered* print : prints) {
    const auto [distance, moved] = laid_over(glyph.dots, print->dots, 1);
    cv::add(votes, 2, votes, rig::dots_of(moved));
    if (print->dots.black_dots() > 0) distances.push_back(static_cast<double>(distance));
  }
  const double allowed =
      speck_dots + (is_exact ? exact_disagreement : rough_disagreement) * static_cast<double>(glyph.dots.black_dots());
  glyph.dots = rig::bitmap_of(cv::Mat1b(votes <= static_cast<int>(prints.size())));
  if (glyph.dots.black_dots() == 0 || inspect::median(distances) > allowed) return std::nullopt;
  return glyph;
}

}  // namespace

void GlyphLearner::study(const Sheet& sheet, const inspect::Rectified& view,
                         const std::vector<reports::Finding>& findings) {
  std::vector<Cell> cells = cells_of(sheet, view);
  for (const reports::Finding& finding : findings) {
    // A letter of an odd shape is just what a pack is needed for.
    if (finding.kind == "wrong-text" || finding.kind == "wrong-style") continue;
    const Box wrong = inspect::from_array(finding.box);
    std::erase_if(cells, [wrong](const Cell& cell) { return !(cell.box & wrong).empty(); });
  }
  std::set<std::string> fonts;
  for (const Cell& cell : cells) fonts.insert(cell.style->font.name);
  for (const std::string& font : fonts) settle_rough_cells(cells, font, view.centres);
  // The dots tell how this paper takes heat, and that in turn tells the dots more surely.
  DotModel model(view.blur_dots);
  for (int round = 0; round < refinements; ++round) {
    std::vector<const DotPatch*> patches;
    for (Cell& cell : cells) {
      read_cell(cell, round < 2, model, view.darkness);
      patches.push_back(&cell.patch);
    }
    model = DotModel::fitted(patches, view.blur_dots);
  }
  for (const Cell& cell : cells) {
    std::vector<Print>& prints = prints_[{cell.style->font.name, cell.style->bold, cell.code}];
    if (cell.is_exact) std::erase_if(prints, [](const Print& print) { return !print.is_exact; });
    const Bitmap dots = rig::bitmap_of(cv::Mat1b(~Layer{cell.patch.dots, cell.box.grown(rim)}.cut(cell.box)));
    if (prints.size() < most_prints) prints.push_back({{dots, view.darkness.cut(cell.box)}, cell.is_exact});
  }
}

std::map<std::string, RecoveredFont> GlyphLearner::fonts() const {
  std::map<std::string, RecoveredFont> fonts;
  for (const auto& [key, prints] : prints_) fonts[std::get<0>(key)].is_exact |= prints.front().is_exact;
  for (const auto& [key, prints] : prints_) {
    const auto& [name, bold, code] = key;
    RecoveredFont& font = fonts[name];
    std::vector<const Recovered*> usable;
    for (const Print& print : prints) {
      if (print.is_exact == font.is_exact) usable.push_back(&print.glyph);
    }
    if (usable.empty()) continue;
    if (const std::optional<Recovered> glyph = agreed(usable, font.is_exact)) {
      (bold ? font.bold : font.plain)[code] = *glyph;
    } else {
      font.doubtful += code;
    }
  }
  return fonts;
}

LearnedGlyphs as_learned(const RecoveredFont& font) {
  LearnedGlyphs learned{{}, {}, font.is_exact};
  for (const auto& [code, glyph] : font.plain) learned.plain[code] = glyph.dots;
  for (const auto& [code, glyph] : font.bold) learned.bold[code] = glyph.dots;
  return learned;
}

}  // namespace dotproof::learn
