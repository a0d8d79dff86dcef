#include "harness/inspect/text/styles.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>

#include "reference/text/typeface.hpp"

namespace dotproof::inspect {
namespace {

// Thickness is summed darkness, in dots. A lone row of dots prints faint and broken.
constexpr double faintest_underline = 0.15;
constexpr double clear_underline = 0.45;
constexpr double thickest_single = 1.8;
constexpr double thinnest_double = 1.4;
constexpr std::size_t shortest_stray_underline = 3;  // Cells.
constexpr int below_cell = 7;                        // Pixels in which an underline is still sought.

constexpr double least_bold = 1.1;
constexpr double most_plain = 1.3;
constexpr std::size_t least_glyphs = 3;
constexpr std::size_t bold_word = 4;
// Bold adds a dot to each stroke, which is too little to measure in the strokes of a larger font.
constexpr int widest_measurable_cell = 24;

/// The rows below the baseline of `count` cells from `first`.
cv::Mat1b foot_of(const ReadRun& read, std::size_t first, std::size_t count, double top) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  const double pitch = cells.size() > 1 ? cells[1].corner.x - cells[0].corner.x : cell_width;
  return window(read.run->ink(), cells[first].corner + cv::Point2d(0, top),
                {cvRound(pitch * static_cast<double>(count)), std::max(cvRound(cell_height + below_cell - top), 1)});
}

/// In most columns of a cell: a descender darkens only a few.
double underline_thickness(const ReadRun& read, std::size_t cell) {
  const double per_dot = read.run->pixels_per_dot().y;
  cv::Mat1d columns;
  cv::reduce(foot_of(read, cell, 1, std::min(read.font->frame.baseline + per_dot, cell_height - 2 * per_dot)), columns, 0, cv::REDUCE_SUM, CV_64F);
  cv::sort(columns, columns, cv::SORT_ASCENDING);
  return columns(columns.cols * 2 / 5) / (255 * per_dot);
}

bool may_show_underline(const RunImage::Cell& cell) {
  return cell.legible && cell.code != U'_' && !fills_cell(cell.code) && cell.code != unknown_character;
}

void report(const ReadRun& read, Box box, std::string_view cause, Judgement& judgement) {
  judgement.add({Kind::wrong_style, box, read.run->index(), fmt::format("\"{}\" {}", read.run->text().text(), cause), {Setting::Aspect::style}});
}

void judge_expected_underline(const ReadRun& read, Judgement& judgement) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  std::vector<double> thicknesses;
  Box bare;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (!may_show_underline(cells[i])) continue;
    thicknesses.push_back(underline_thickness(read, i));
    // One cell alone may just be a break in the line.
    const bool after_bare = cells.size() == 1 || (thicknesses.size() > 1 && thicknesses[thicknesses.size() - 2] < faintest_underline);
    if (thicknesses.back() < faintest_underline && after_bare) bare = bare | cells[i].box | cells[i == 0 ? 0 : i - 1].box;
  }
  if (thicknesses.empty()) return;
  const int expected = read.run->text().style.underline;
  const double thickness = median(thicknesses);
  // Letters that stand right on the line, or descend through it, add to its measure.
  const bool has_room = cell_height - read.font->frame.baseline > 1.5 * read.run->pixels_per_dot().y;
  if (!bare.empty() || thickness < faintest_underline) {
    report(read, bare.empty() ? read.run->element().box : bare, "lacks its underline", judgement);
  } else if (!has_room || thicknesses.size() < least_glyphs) {
    judgement.not_verified("the thickness of an underline that is short or touches its letters");
  } else if (expected == 1 ? thickness > thickest_single : thickness < thinnest_double) {
    report(read, read.run->element().box, fmt::format("has an underline of {:.1f} dots instead of {}", thickness, expected), judgement);
  }
}

void judge_stray_underline(const ReadRun& read, Judgement& judgement) {
  const std::vector<RunImage::Cell>& cells = read.run->cells();
  const double per_dot = read.run->pixels_per_dot().y;
  Box lined;
  for (std::size_t i = 0; i + shortest_stray_underline <= cells.size(); ++i) {
    const auto part = std::span(cells).subspan(i, shortest_stray_underline);
    if (!std::ranges::all_of(part, may_show_underline)) continue;
    const cv::Mat1b foot = foot_of(read, i, part.size(), read.font->frame.baseline + per_dot / 2);
    if (cv::sum(unbroken_darkness(foot, shortest_stray_underline))[0] > clear_underline * 255 * per_dot) lined = lined | part.front().box | part.back().box;
  }
  if (!lined.empty()) report(read, lined, "is underlined where it should not be", judgement);
}

/// The weights of a run's letters, or nothing at all if it has been misprinted in another way.
std::vector<double> weights_of(const ReadRun& read, std::vector<std::size_t>* cells = nullptr) {
  std::vector<double> weights;
  if (std::ranges::any_of(read.glyphs, &Glyph::is_wrong) || read.run->text().style.reverse) return weights;
  for (std::size_t i = 0; i < read.glyphs.size(); ++i) {
    const char32_t code = read.run->cells()[i].code;
    // Serifs make up much of a narrow letter's ink, and only some fonts have them.
    const bool narrow = std::u32string_view(U"ijlrtfIJ1").find(code) != std::u32string_view::npos;
    if (read.glyphs[i].state != Glyph::State::right || !is_letter_or_digit(code) || narrow) continue;
    weights.push_back(read.glyphs[i].weight);
    if (cells != nullptr) cells->push_back(i);
  }
  return weights;
}

void judge_weight(const ReadRun& read, const std::vector<double>& plain_weights, Judgement& judgement) {
  const TextStyle& style = read.run->text().style;
  std::vector<std::size_t> cells;
  const std::vector<double> weights = weights_of(read, &cells);
  const bool measurable = plain_weights.size() >= least_glyphs && weights.size() >= least_glyphs && style.font.cell.width <= widest_measurable_cell;
  if (!measurable) {
    if (style.bold) judgement.not_verified("bold, where the font is large, the text short, or the sheet has no plain text like it");
    return;
  }
  const double plain = median(plain_weights);
  if (getenv("DBG")) { fmt::print("weight {} {} {:.2f}:", style.bold, read.run->text().text(), median(weights)/plain); for (double w : weights) fmt::print(" {:.2f}", w/plain); puts(""); }
  if (style.bold) {
    // One dot more on strokes that are about a sixth of the cell wide.
    const double least = 1 + (least_bold - 1) * std::min(1.0, 12.0 / style.font.cell.width);
    if (median(weights) < least * plain) report(read, read.run->element().box, "should be bold, but is as light as plain text", judgement);
    return;
  }
  Box heavy;
  const std::size_t length = std::min(bold_word, weights.size());
  for (std::size_t i = 0; i + length <= weights.size(); ++i) {
    const auto word = std::span(weights).subspan(i, length);
    if (median({word.begin(), word.end()}) > most_plain * plain && std::ranges::min(word) > least_bold * plain) {
      heavy = heavy | read.run->cells()[cells[i]].box | read.run->cells()[cells[i + length - 1]].box;
    }
  }
  if (!heavy.empty()) report(read, heavy, "is bold where it should be plain", judgement);
}

}  // namespace

void judge_underline(const ReadRun& read, Judgement& judgement) {
  const RunImage& run = *read.run;
  const bool in_a_row = run.cells().size() == 1 || run.cells()[1].corner.x - run.cells()[0].corner.x >= cell_width / 2.0;
  if (!in_a_row || run.text().style.reverse || std::ranges::any_of(read.glyphs, &Glyph::is_wrong)) return;
  if (run.text().style.underline > 0) {
    judge_expected_underline(read, judgement);
  } else {
    judge_stray_underline(read, judgement);
  }
}

void judge_weights(const std::vector<ReadRun>& runs, Judgement& judgement) {
  const auto kind_of = [](const ReadRun& read) {
    const TextRun& text = read.run->text();
    return std::tuple(read.font, text.style.magnification.width, text.style.magnification.height, is_sideways(text.rotation));
  };
  std::map<decltype(kind_of(runs.front())), std::vector<double>> plain;
  for (const ReadRun& read : runs) {
    if (!read.run->text().style.bold) std::ranges::copy(weights_of(read), std::back_inserter(plain[kind_of(read)]));
  }
  for (const ReadRun& read : runs) judge_weight(read, plain[kind_of(read)], judgement);
}

}  // namespace dotproof::inspect
