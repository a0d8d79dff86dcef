#include "harness/inspect/text/judge_text.hpp"

#include <fmt/core.h>

#include "harness/inspect/foresight.hpp"
#include "harness/inspect/text/characters.hpp"
#include "harness/inspect/text/judge_learned.hpp"
#include "harness/inspect/text/signs.hpp"
#include "harness/inspect/text/styles.hpp"
#include "reference/text/typeface.hpp"

namespace dotproof::inspect {
namespace {

// How far a sound word of letters may lie from where its font's other words put it, in shares of the cell.
constexpr double word_play_across = 0.1;
constexpr double word_play_along = 0.07;
constexpr double least_play_dots = 1.3;
// More scatter than this comes from a fault, which must not widen its own tolerance.
constexpr double most_scatter_dots = 0.6;
// A word alone is measured less well than a whole run.
constexpr double lone_word_factor = 1.5;
constexpr double trusted_score = 0.6;
constexpr double least_relative_height = 0.73;
constexpr double most_relative_height = 1.3;

class RunJudge {
 public:
  RunJudge(const RunImage& run, const FontFit& font, cv::Point2d scatter)
      : run_(run), font_(font), words_(match_words(run, font)) {
    const cv::Point2d upright = run.turn().t() * scatter;
    const cv::Point2d floor_dots{least_play_dots + std::min(std::abs(upright.x), most_scatter_dots),
                                 least_play_dots + std::min(std::abs(upright.y), most_scatter_dots)};
    play_ = {std::max(word_play_across * cell_width, floor_dots.x * run.pixels_per_dot().x),
             std::max(word_play_along * cell_height, floor_dots.y * run.pixels_per_dot().y)};
    std::vector<double> across;
    std::vector<double> along;
    double precision = 0;
    for (const WordMatch& word : words_) {
      if (word.match.score < trusted_score) continue;
      across.push_back(word.match.shift.x);
      if (word.has_letters) along.push_back(word.match.shift.y);
      // A row of one sign is off by the same amount all along, so more of it is no better.
      const double own = 1 / (word.vagueness * word.vagueness);
      precision = word.has_letters ? precision + own : std::max(precision, own);
    }
    if (2 * across.size() <= words_.size()) return;
    shift_ = {median(across), median(along)};
    vagueness_ = std::max(1.0, lone_word_factor / std::sqrt(precision));
  }

  /// Where each cell's glyph is taken from: the run's own place, or its word's if that lies clearly elsewhere.
  [[nodiscard]] std::vector<cv::Point2d> cell_shifts() const {
    std::vector<cv::Point2d> shifts(run_.cells().size(), shift_);
    for (const WordMatch& word : words_) {
      if (is_astray(word))
        std::fill_n(shifts.begin() + static_cast<std::ptrdiff_t>(word.first), word.count, word.match.shift);
    }
    return shifts;
  }

  void judge_place(const std::vector<Glyph>& glyphs, Judgement& judgement) const {
    // A word that is not the expected one matches best at no particular place.
    const auto reads_right = [&glyphs](std::size_t first, std::size_t count) {
      return std::ranges::none_of(std::span(glyphs).subspan(first, count), &Glyph::is_wrong);
    };
    if (exceeds(shift_, vagueness_) && reads_right(0, glyphs.size())) {
      report_shift(run_.element().box, run_.text().text(), shift_, judgement);
      return;
    }
    for (const WordMatch& word : words_) {
      if (!is_astray(word) || !reads_right(word.first, word.count)) continue;
      report_shift(run_.cells()[word.first].box | run_.cells()[word.first + word.count - 1].box,
                   text_of(run_, word.first, word.count), word.match.shift, judgement);
    }
  }

  /// False if it is wrong.
  bool judge_height(const std::vector<Glyph>& glyphs, Judgement& judgement) const {
    // The rim of reverse text leaks into the measure.
    if (run_.text().style.reverse || std::ranges::any_of(glyphs, &Glyph::is_wrong)) return true;
    const std::optional<double> height = relative_height(run_, font_, shift_);
    if (!height || (*height >= least_relative_height && *height <= most_relative_height)) return true;
    judgement.add({Kind::resized,
                   run_.element().box,
                   run_.index(),
                   fmt::format("\"{}\" is {:.0f}% as high as its cell calls for", run_.text().text(), 100 * *height),
                   {Setting::Aspect::size}});
    return false;
  }

  void claim(Judgement& judgement) const {
    const TextStyle& style = run_.text().style;
    const Size reach = rotated(Size{1 + style.cell().width / 10, 1 + style.cell().height / 10}, run_.text().rotation);
    const cv::Point2d offset = run_.to_sheet() * (font_.offset() + shift_);
    const auto around = [&](Box box) {
      box = box | box.moved({cvRound(offset.x), cvRound(offset.y)});
      return Box{box.x - reach.width, box.y - reach.height, box.width + 2 * reach.width, box.height + 2 * reach.height};
    };
    const Box whole = run_.element().box;
    for (const RunImage::Cell& cell : run_.cells()) {
      if (!is_blank(cell.code)) judgement.claimed.fill(around(cell.box), 255);
    }
    if (style.reverse) {
      // Its rim is placed no better than its letters.
      const Layer rim = Layer::blank(around(whole).grown(1) & judgement.claimed.extent);
      rim.fill(rim.extent, 255);
      rim.fill(whole.grown(-std::max(4, style.cell().height / 5)), 0);
      judgement.claimed.part(rim.extent) |= rim.pixels;
    }
    if (style.underline > 0)
      judgement.claimed.fill(around(underline_box(run_.text(), whole.size()).moved(whole.corner()).grown(1)), 255);
  }

 private:
  [[nodiscard]] bool exceeds(cv::Point2d shift, double vagueness) const {
    return std::abs(shift.x) > play_.x * vagueness || std::abs(shift.y) > play_.y * vagueness;
  }

  [[nodiscard]] bool is_astray(const WordMatch& word) const {
    return word.match.score >= trusted_score && exceeds(word.match.shift, lone_word_factor * word.vagueness);
  }

  void report_shift(Box box, const std::string& text, cv::Point2d pixels, Judgement& judgement) const {
    const cv::Point2d dots = run_.to_sheet() * pixels;
    judgement.add({Kind::shifted, box, run_.index(),
                   fmt::format("\"{}\" lies {} from its place", text, describe_shift(dots)), aspects_of_shift(dots)});
  }

  const RunImage& run_;
  const FontFit& font_;
  std::vector<WordMatch> words_;
  cv::Point2d play_;   // In pixels.
  cv::Point2d shift_;  // Of the whole run, in pixels.
  double vagueness_ = 1;
};

}  // namespace

void judge_text(const Alignment& alignment, const Rectified& view, Judgement& judgement) {
  judge_learned(alignment.sheet, view, judgement);
  std::vector<RunImage> runs = run_images(alignment.sheet, view.darkness);
  if (runs.empty()) return;
  for (RunImage& run : runs) run.hide_cells_outside(view.on_paper);
  const std::map<std::string, FontFit> fonts = fit_fonts(runs);
  std::vector<RunJudge> judges;
  std::vector<ReadRun> read;
  for (const RunImage& run : runs) {
    const FontFit& font = fonts.at(run.text().style.font.name);
    read.push_back(read_run(run, font, judges.emplace_back(run, font, alignment.scatter).cell_shifts()));
  }
  decide_characters(read);
  foresee_twins(runs, view, judgement.foreseen);
  foresee_fields(runs, view, judgement.foreseen);
  for (std::size_t i = 0; i < runs.size(); ++i) {
    judges[i].claim(judgement);
    judge_rule_of_signs(runs[i], judgement);
    if (std::ranges::count(judgement.differences, runs[i].index(), &Difference::element) > 0) continue;
    report_characters(read[i], judgement);
    if (judges[i].judge_height(read[i].glyphs, judgement)) judges[i].judge_place(read[i].glyphs, judgement);
    judge_underline(read[i], view.blur_dots, judgement);
  }
  judge_weights(read, judgement);
  const auto is_learned = [](const ReadRun& each) {
    return std::ranges::count(each.glyphs, Glyph::State::right, &Glyph::state) == 0 &&
           each.run->text().style.font.learned;
  };
  if (std::ranges::all_of(read, is_learned)) return;
  judgement.not_verified(
      "the shapes of glyphs, which no manual fixes; O and 0, and I, l, 1 and |, pass for each other");
}

}  // namespace dotproof::inspect
