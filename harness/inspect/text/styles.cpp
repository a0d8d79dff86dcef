#include "harness/inspect/text/styles.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

#include "reference/text/typeface.hpp"

namespace dotproof::inspect {
namespace {

// Thickness is summed darkness, in dots. A lone row of dots prints faint and broken.
constexpr double faintest_underline = 0.15;
constexpr double clear_underline = 0.45;
constexpr double thickest_single = 1.95;
constexpr double thinnest_double = 1.4;
constexpr double most_blur_for_thickness = 0.48;
constexpr std::size_t shortest_stray_underline = 3;  // Cells.
constexpr int show_through = 30;                     // Of a label's backing, out of 255.
constexpr double below_cell_dots = 3.5;              // An underline is still sought this far down.

// Bold adds a dot to each upright stroke. These are in dots, over plain text.
constexpr double least_bold = 0.25;
constexpr double most_plain = 0.45;
constexpr double letter_variation = 0.25;  // Of stems, from one letter of a font to another.
constexpr std::size_t least_glyphs = 3;
constexpr std::size_t bold_word = 4;
// In larger fonts, strokes differ from letter to letter by as much as bold adds.
constexpr int widest_measurable_cell = 19;

/// The rows below the baseline of `count` cells from `first`.
cv::Mat1b foot_of(const ReadRun& read, std::size_t first, std::size_t count, double top) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  const double pitch = cells.size() > 1 ? cells[1].corner.x - cells[0].corner.x : cell_width;
  return window(read.run->ink(), cells[first].corner + cv::Point2d(0, top),
                {cvRound(pitch * static_cast<double>(count)),
                 std::max(cvRound(cell_height + below_cell_dots * read.run->pixels_per_dot().y - top), 1)});
}

/// In most columns of a cell: a descender darkens only a few.
double underline_thickness(const ReadRun& read, std::size_t cell) {
  const double per_dot = read.run->pixels_per_dot().y;
  cv::Mat1d columns;
  cv::reduce(foot_of(read, cell, 1, std::min(read.font->frame.baseline + per_dot, cell_height - 2 * per_dot)), columns,
             0, cv::REDUCE_SUM, CV_64F);
  cv::sort(columns, columns, cv::SORT_ASCENDING);
  return columns(columns.cols * 2 / 5) / (255 * per_dot);
}

bool may_show_underline(const RunImage::Cell& cell) {
  return cell.legible && !cell.foot_is_hidden && cell.code != U'_' && !fills_cell(cell.code) &&
         cell.code != unknown_character;
}

void report(const ReadRun& read, Box box, std::string_view cause, Judgement& judgement) {
  judgement.add({Kind::wrong_style,
                 box,
                 read.run->index(),
                 fmt::format("\"{}\" {}", read.run->text().text(), cause),
                 {Setting::Aspect::style}});
}

void judge_expected_underline(const ReadRun& read, double blur_dots, Judgement& judgement) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  std::vector<double> thicknesses;
  Box bare;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (!may_show_underline(cells[i])) continue;
    thicknesses.push_back(underline_thickness(read, i));
    // One cell alone may just be a break in the line.
    const bool after_bare =
        cells.size() == 1 || (thicknesses.size() > 1 && thicknesses[thicknesses.size() - 2] < faintest_underline);
    if (thicknesses.back() < faintest_underline && after_bare)
      bare = bare | cells[i].box | cells[i == 0 ? 0 : i - 1].box;
  }
  if (thicknesses.empty()) return judgement.not_verified("an underline that other print adjoins");
  const int expected = read.run->text().style.underline;
  const double thickness = median(thicknesses);
  // Letters that stand right on the line, or descend through it, add to its measure.
  const bool has_room = cell_height - read.font->frame.baseline > 1.5 * read.run->pixels_per_dot().y;
  if (!bare.empty() || thickness < faintest_underline) {
    report(read, bare.empty() ? read.run->element().box : bare, "lacks its underline", judgement);
  } else if (!has_room || thicknesses.size() < least_glyphs || blur_dots > most_blur_for_thickness) {
    judgement.not_verified("the thickness of an underline that is short, softly captured or touches its letters");
  } else if (expected == 1 ? thickness > thickest_single : thickness < thinnest_double) {
    report(read, read.run->element().box,
           fmt::format("has an underline of {:.1f} dots instead of {}", thickness, expected), judgement);
  }
}

void judge_stray_underline(const ReadRun& read, Judgement& judgement) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  const double per_dot = read.run->pixels_per_dot().y;
  Box lined;
  for (std::size_t i = 0; i + shortest_stray_underline <= cells.size(); ++i) {
    const auto part = std::span(cells).subspan(i, shortest_stray_underline);
    if (!std::ranges::all_of(part, may_show_underline) || std::ranges::any_of(part, &RunImage::Cell::foot_is_crowded))
      continue;
    const cv::Mat1b foot = foot_of(
        read, i, part.size(), read.font->frame.baseline + per_dot * read.run->text().style.magnification.height * 0.7);
    if (cv::sum(unbroken_darkness(cv::Mat1b(foot & (foot > show_through)), shortest_stray_underline))[0] >
        clear_underline * 255 * per_dot)
      lined = lined | part.front().box | part.back().box;
  }
  if (!lined.empty()) report(read, lined, "is underlined where it should not be", judgement);
}

/// Whether a cell's strokes can be compared: its letter must have an upright one that stands clear of the others.
bool has_stem(const ReadRun& read, std::size_t cell) {
  const bool crowded =
      std::u32string_view(U"AKMNVWXYZkmvwxyz247").find(read.run->cells()[cell].code) != std::u32string_view::npos;
  return read.glyphs[cell].stem_dots > 0 && is_letter_or_digit(read.run->cells()[cell].code) && !crowded;
}

/// Capitals, small letters and digits may each have strokes of their own width.
int letter_class(char32_t code) {
  return static_cast<int>(code >> 5U);
}

/// The stems of the plain letters of one font and size.
class PlainStems {
 public:
  void add(char32_t code, const Glyph& glyph) {
    by_code_[code].push_back(&glyph);
    by_class_[letter_class(code)].push_back(glyph.stem_dots);
  }

  /// How much thicker a glyph's stems are than plain ones: at least, and at most.
  [[nodiscard]] std::optional<std::pair<double, double>> gain(char32_t code, const Glyph& glyph) const {
    std::vector<double> same;
    if (const auto found = by_code_.find(code); found != by_code_.end()) {
      for (const Glyph* other : std::span(found->second).first(std::min(found->second.size(), most_examples))) {
        if (other != &glyph) same.push_back(other->stem_dots);
      }
    }
    if (same.size() >= 2) return std::pair(glyph.stem_dots - median(same), glyph.stem_dots - median(same));
    const auto like = by_class_.find(letter_class(code));
    if (like == by_class_.end() || like->second.size() < least_glyphs) return std::nullopt;
    const double over_class = glyph.stem_dots - median(like->second);
    return std::pair(over_class - letter_variation, over_class + letter_variation / 2);
  }

 private:
  static constexpr std::size_t most_examples = 15;
  std::map<char32_t, std::vector<const Glyph*>> by_code_;
  std::map<int, std::vector<double>> by_class_;
};

void judge_weight(const ReadRun& read, const PlainStems& plain, Judgement& judgement) {
  const TextStyle& style = read.run->text().style;
  std::vector<Box> boxes;
  std::vector<double> gains;
  for (std::size_t i = 0; i < read.glyphs.size(); ++i) {
    const auto gain = has_stem(read, i) ? plain.gain(read.run->cells()[i].code, read.glyphs[i]) : std::nullopt;
    if (!gain) continue;
    boxes.push_back(read.run->cells()[i].box);
    gains.push_back(style.bold ? gain->second : gain->first);
  }
  if (gains.size() < least_glyphs || style.font.cell.width > widest_measurable_cell) {
    if (style.bold)
      judgement.not_verified("bold, where the font is large, the text short, or the sheet has no plain text like it");
  } else if (style.bold) {
    if (median(gains) < least_bold)
      report(read, read.run->element().box, "should be bold, but is as light as plain text", judgement);
  } else {
    Box heavy;
    for (std::size_t i = 0; i + bold_word <= gains.size(); ++i) {
      const auto word = std::span(gains).subspan(i, bold_word);
      if (median({word.begin(), word.end()}) > most_plain && std::ranges::min(word) > most_plain / 2)
        heavy = heavy | boxes[i] | boxes[i + bold_word - 1];
    }
    if (!heavy.empty()) report(read, heavy, "is bold where it should be plain", judgement);
  }
}

}  // namespace

void judge_underline(const ReadRun& read, double blur_dots, Judgement& judgement) {
  const RunImage& run = *read.run;
  const bool in_a_row =
      run.cells().size() == 1 || run.cells()[1].corner.x - run.cells()[0].corner.x >= cell_width / 2.0;
  if (!in_a_row || run.text().style.reverse || std::ranges::any_of(read.glyphs, &Glyph::is_wrong)) return;
  if (run.text().style.underline > 0) {
    judge_expected_underline(read, blur_dots, judgement);
  } else {
    judge_stray_underline(read, judgement);
  }
}

void judge_weights(const std::vector<ReadRun>& runs, Judgement& judgement) {
  const auto kind_of = [](const ReadRun& read) {
    const TextRun& text = read.run->text();
    return std::tuple(read.font, text.style.magnification.width, text.style.reverse, is_sideways(text.rotation));
  };
  std::map<decltype(kind_of(runs.front())), PlainStems> plain;
  for (const ReadRun& read : runs) {
    for (std::size_t i = 0; i < read.glyphs.size() && !read.run->text().style.bold; ++i) {
      if (has_stem(read, i)) plain[kind_of(read)].add(read.run->cells()[i].code, read.glyphs[i]);
    }
  }
  for (const ReadRun& read : runs) {
    const bool is_learned = std::ranges::count(read.glyphs, Glyph::State::learned, &Glyph::state) > 0;
    if (!is_learned && std::ranges::none_of(read.glyphs, &Glyph::is_wrong))
      judge_weight(read, plain[kind_of(read)], judgement);
  }
}

}  // namespace dotproof::inspect
