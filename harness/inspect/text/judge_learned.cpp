#include "harness/inspect/text/judge_learned.hpp"

#include <fmt/core.h>

#include "harness/inspect/match.hpp"
#include "harness/inspect/text/dot_model.hpp"
#include "reference/text/charset.hpp"

namespace dotproof::inspect {
namespace {

constexpr int context_dots = 2;
constexpr double fine_play = 0.7;  // What the feed's jitter and the warp's error leave.
constexpr int rough_reach = 3;
constexpr double sure_change = 0.3;
// So many dots make a glyph another. Fewer may be a speck of dust or a void.
constexpr int least_changed_dots = 5;
// Real strokes are ragged, so some dots of every glyph read otherwise. On the real scan that we have, that is a sixth
// of them in the usual glyph, and three times as many in the worst. More than the most is a fault of the whole font.
constexpr double worst_per_usual = 4;
constexpr double most_usual_share_exact = 0.12;
constexpr double least_usual_share_rough = 0.12;
constexpr double most_usual_share_rough = 0.2;
// Another character is taken to be there if it leaves no more than this share of the misfit, and gains so many dots.
constexpr double rival_misfit_share = 0.55;
constexpr double rival_gain_dots = 1;

struct LearnedCell {
  std::size_t element;
  std::size_t cell;
  Box box;  // With its context.
  DotPatch patch;
  cv::Point2d shift;
  double misfit = 0;
  int changed = 0;  // Dots that read otherwise.
};

class LearnedJudge {
 public:
  LearnedJudge(const Sheet& sheet, const Rectified& view) : sheet_(sheet), view_(view), model_(view.blur_dots) {}

  void judge(Judgement& judgement) {
    collect(judgement);
    std::vector<const DotPatch*> patches;
    for (LearnedCell& cell : cells_) {
      lay_on(cell);
      patches.push_back(&cell.patch);
    }
    model_ = DotModel::fitted(patches, view_.blur_dots);
    std::vector<double> shares;
    for (LearnedCell& cell : cells_) {
      lay_on(cell);
      DotPatch read{cell.patch.dots.clone(), cell.patch.darkness, cell.patch.judged};
      cell.changed = model_.read_back(read, sure_change, 0);
      shares.push_back(cell.changed / dots_of(cell));
    }
    // One wrong glyph of two is not what is usual.
    shares.push_back(0);
    usual_share_ = median(shares);
    std::map<std::size_t, std::map<std::size_t, char32_t>> wrong;
    for (const LearnedCell& cell : cells_) {
      if (const double share = allowed_share(cell); share > 0) {
        judgement.not_verified(fmt::format(
            "a change in less than {:.0f}% of the dots of a learned glyph: the print or the pack is too ragged",
            100 * share));
      }
      if (const std::optional<char32_t> seen = misprint(cell)) wrong[cell.element][cell.cell] = *seen;
    }
    for (const auto& [element, seen] : wrong) report(element, seen, judgement);
  }

 private:
  [[nodiscard]] const TextRun& text_of(std::size_t element) const { return sheet_.elements[element].text.value(); }
  [[nodiscard]] bool is_rough(const LearnedCell& cell) const {
    return !text_of(cell.element).style.font.learned->is_exact;
  }

  [[nodiscard]] double dots_of(const LearnedCell& cell) const {
    const TextRun& text = text_of(cell.element);
    const long long dots = text.style.learned_glyph(text.cells[cell.cell].code)->black_dots();
    return static_cast<double>(std::max(dots, 1LL) * text.style.magnification.width * text.style.magnification.height);
  }
  [[nodiscard]] double allowed_share(const LearnedCell& cell) const {
    return worst_per_usual * (is_rough(cell) ? std::clamp(usual_share_, least_usual_share_rough, most_usual_share_rough)
                                             : std::min(usual_share_, most_usual_share_exact));
  }

  void collect(Judgement& judgement) {
    for (std::size_t index = 0; index < sheet_.elements.size(); ++index) {
      const Element& element = sheet_.elements[index];
      if (!element.text || !element.text->style.font.learned || element.certainty == Certainty::open) continue;
      const TextStyle& style = element.text->style;
      if (!style.font.learned->is_approved) judgement.not_verified("the font pack, which nobody has approved");
      for (std::size_t i = 0; i < element.text->cells.size(); ++i) {
        const Box own = element.text->cells[i].box.moved(element.box.corner());
        if (style.learned_glyph(element.text->cells[i].code) == nullptr) continue;
        if (!shows_clearly(sheet_, element, own, view_)) {
          judgement.not_verified(
              fmt::format("some characters of \"{}\", which overlap or are cut off", element.text->text()));
          continue;
        }
        const Box box = own.grown(context_dots);
        judgement.read_back.push_back(own);
        const Layer judged = Layer::blank(box);
        // Only in exact text is it known just what lies beside a glyph.
        judged.fill(element.certainty == Certainty::exact ? own : own.grown(-1), 255);
        if (style.underline > 0)
          judged.fill(underline_box(*element.text, element.box.size()).moved(element.box.corner()).grown(3), 0);
        cells_.push_back({index, i, box, {Layer::of(sheet_.bitmap.cropped(box)).pixels, {}, judged.pixels}, {}});
      }
    }
  }

  void lay_on(LearnedCell& cell) const {
    cv::Point2d start;
    if (sheet_.elements[cell.element].certainty != Certainty::exact) {
      cv::Mat1b wanted;
      model_.predict(cell.patch.dots).convertTo(wanted, CV_8U, 255);
      const Box own = cell.box.grown(-context_dots);
      start = find_pattern(view_.centres.cut(own.grown(rough_reach)), Layer{wanted, cell.box}.cut(own)).shift;
    }
    cell.shift = model_.lay_on(cell.patch, view_.darkness, cell.box, start, fine_play);
    cell.misfit = model_.misfit(cell.patch);
  }

  /// The character that is there instead, or its own if only its shape is wrong.
  [[nodiscard]] std::optional<char32_t> misprint(const LearnedCell& cell) const {
    const int changed = cell.changed;
    if (changed == 0) return std::nullopt;
    const TextRun& text = text_of(cell.element);
    const char32_t code = text.cells[cell.cell].code;
    const Bitmap& own = *text.style.learned_glyph(code);
    const Size times = text.style.magnification;
    const bool is_changed = changed >= least_changed_dots + allowed_share(cell) * dots_of(cell);
    if (!is_changed && cell.misfit * (1 - rival_misfit_share) < rival_gain_dots) return std::nullopt;

    std::optional<char32_t> seen = is_changed ? std::optional(code) : std::nullopt;
    double best = std::min(rival_misfit_share * cell.misfit, cell.misfit - rival_gain_dots);
    for (const auto& [other, glyph] :
         text.style.bold ? text.style.font.learned->bold : text.style.font.learned->plain) {
      Bitmap difference = own;
      difference.draw(glyph, {}, Paint::toggle);
      // A glyph that differs in far more dots than the capture does cannot be the one.
      const auto dots = difference.black_dots() * times.width * times.height;
      if (dots == 0 || dots > (is_rough(cell) ? 6 : 3) * (changed + 2LL)) continue;
      LearnedCell rival = cell;
      const Layer change = Layer::of(difference.magnified(times).rotated(text.rotation), {context_dots, context_dots});
      rival.patch.dots = cv::Mat1b(cell.patch.dots ^ change.cut(Box::at({}, cell.box.size())));
      lay_on(rival);
      if (rival.misfit < best) std::tie(best, seen) = std::pair(rival.misfit, other);
    }
    return seen;
  }

  void report(std::size_t index, const std::map<std::size_t, char32_t>& wrong, Judgement& judgement) const {
    const TextRun& text = text_of(index);
    Box all;
    std::string read;
    std::string misshapen;
    for (std::size_t i = 0; i < text.cells.size(); ++i) {
      const auto seen = wrong.find(i);
      read += to_utf8(seen == wrong.end() ? text.cells[i].code : seen->second);
      if (seen == wrong.end()) continue;
      if (seen->second == text.cells[i].code) misshapen += to_utf8(seen->second);
      const Box box = text.cells[i].box.moved(sheet_.elements[index].box.corner());
      all = all | box;
      judgement.marks.fill(box, static_cast<int>(Mark::wrong));
      judgement.condemned.push_back(box);
    }
    judgement.differences.push_back(
        {Kind::wrong_text,
         all,
         index,
         read != text.text() ? fmt::format("expected \"{}\", read \"{}\"", text.text(), read)
                             : fmt::format("in \"{}\", the shape of \"{}\" is not the font pack's", read, misshapen),
         {Setting::Aspect::content}});
  }

  const Sheet& sheet_;
  const Rectified& view_;
  DotModel model_;
  double usual_share_ = 0;
  std::vector<LearnedCell> cells_;
};

}  // namespace

bool shows_clearly(const Sheet& sheet, const Element& element, Box cell, const Rectified& view) {
  if ((cell & sheet.bitmap.bounds()) != cell || cv::countNonZero(~view.on_paper.cut(cell.grown(-2))) > 0) return false;
  return std::ranges::none_of(sheet.elements, [&](const Element& other) {
    const auto covers = [cell](const OpenArea& open) { return !(open.box & cell).empty(); };
    return (&other != &element && other.certainty != Certainty::exact && !(other.box & cell).empty()) ||
           std::ranges::any_of(other.open_areas, covers);
  });
}

void judge_learned(const Sheet& sheet, const Rectified& view, Judgement& judgement) {
  LearnedJudge(sheet, view).judge(judgement);
}

}  // namespace dotproof::inspect
