#include "harness/inspect/dots.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>
#include <span>

#include "harness/inspect/foresight.hpp"
#include "harness/inspect/hardware.hpp"
#include "harness/inspect/tone.hpp"

namespace dotproof::inspect {
namespace {

constexpr double well_resolved = 2.5;  // Pixels a dot.
constexpr int least_dots_resolved = 6;
constexpr int least_dots_coarse = 12;
// Paper feeds unevenly and does not lie quite as any smooth warp says, so each tile may slip a little. The slack
// grows with the scatter of the landmarks, and stops short of where a whole dot could hide.
constexpr int tile_side = 32;
constexpr double scatter_reach = 3;
constexpr int most_slack_thirds = 3;
// Beyond the sheet lie the edges of the paper and their shadows, so only ink with some body counts there.
constexpr int least_side_beyond = 5;
constexpr int edge_berth = 33;

// Ink this far beyond a label is still its own; further out it may be the next label's.
constexpr int label_overflow = 12;
constexpr int starting_rows = 2;

/// The dark areas that reach beyond the paper. Something pale that touches the paper encloses a wedge of the desk.
cv::Mat1b joined_to_desk(const cv::Mat1b& darkness, const cv::Mat1b& on_paper) {
  cv::Mat1b joined(darkness.size(), 0);
  if (cv::countNonZero(on_paper) == static_cast<int>(on_paper.total())) return joined;
  cv::Mat1i labels;
  std::vector<std::uint8_t> reaches(cv::connectedComponents(darkness > 100, labels));
  const std::span all(labels[0], labels.total());
  for_each_set(cv::Mat1b(on_paper == 0).data, static_cast<int>(all.size()), [&](int i) { reaches[all[i]] = 255; });
  reaches[0] = 0;
  std::ranges::transform(all, joined[0], [of = reaches.data()](int label) { return of[label]; });
  return morphed(joined, cv::MORPH_DILATE, {5, 5});
}

/// Compares the dots of one area.
class Comparison {
 public:
  Comparison(const Sheet& sheet, const Rectified& view, Box area, const Judgement& judgement)
      : fine_(view.darkness.cut(area.grown(fine_margin))), measured_(view.centres.cut(area)) {
    const cv::Mat1b sure = sure_ink(sheet, area).pixels;
    const cv::Mat1b others = judgement.claimed.cut(area);
    const Layer drawn = Layer::of(sheet.bitmap);
    for (const Box& box : judgement.vacated) drawn.fill(box, 0);
    expected_ = (drawn.cut(area) & ~others) | sure;
    judged_ = (~others | sure) & view.on_paper.cut(area);
    for (const Element& element : sheet.elements) {
      for (const OpenArea& open : element.open_areas) Layer{judged_, area}.fill(open.box, 0);
    }
    // Around the sheet, the true edge of the paper is near, and is given a wide berth.
    Layer surely_paper{morphed(view.on_paper.cut(area), cv::MORPH_ERODE, {edge_berth, edge_berth}), area};
    surely_paper.pixels &= ~joined_to_desk(measured_, view.on_paper.cut(area));
    surely_paper.fill(sheet.bitmap.bounds(), 255);
    judged_ &= surely_paper.pixels;
    for (const Box& box : judgement.condemned) Layer{judged_, area}.fill(box, 0);
    // A dot beside one that may be black must be allowed its heat.
    const cv::Mat1b doubtful(~judged_ & view.on_paper.cut(area));
    limits_ = darkness_limits(expected_, measured_, cv::Mat1b(judged_ & ~morphed(doubtful, cv::MORPH_DILATE, {3, 3})),
                              view.blur_dots);
    constexpr int beside_doubt = 200;
    limits_.setTo(beside_doubt, morphed(doubtful, cv::MORPH_DILATE, {3, 3}) & ~expected_ & (limits_ < beside_doubt));
    edge_across_ = morphed(expected_, cv::MORPH_GRADIENT, {3, 1});
    edge_along_ = morphed(expected_, cv::MORPH_GRADIENT, {1, 3});
  }

  [[nodiscard]] const cv::Mat1b& expected() const { return expected_; }
  [[nodiscard]] const cv::Mat1b& judged() const { return judged_; }

  /// 255 for each dot that is wrong wherever its tile may have slipped.
  [[nodiscard]] cv::Mat1b wrong_dots(Size slack) const {
    cv::Mat1b wrong(expected_.size(), 0);
    for (int y = 0; y < wrong.rows; y += tile_side) {
      for (int x = 0; x < wrong.cols; x += tile_side) {
        const cv::Rect tile = cv::Rect(x, y, tile_side, tile_side) & cv::Rect({}, wrong.size());
        cv::Mat1b best = compare(tile, {});
        for (int dy = -slack.height; dy <= slack.height && cv::countNonZero(best) > 0; ++dy) {
          for (int dx = -slack.width; dx <= slack.width; ++dx) {
            const cv::Mat1b slipped = compare(tile, {dx, dy});
            if (cv::countNonZero(slipped) < cv::countNonZero(best)) best = slipped;
          }
        }
        best.copyTo(wrong(tile));
      }
    }
    return cv::Mat1b(wrong | wrong_tones(expected_, measured_, judged_));
  }

 private:
  static constexpr int fine_margin = 2;

  [[nodiscard]] cv::Mat1b compare(cv::Rect tile, cv::Point slip) const {
    cv::Mat1b wrong(tile.size(), 0);
    for (int y = tile.y; y < tile.br().y; ++y) {
      for (int x = tile.x; x < tile.br().x; ++x) {
        if (judged_(y, x) != 0 && !is_right(x, y, slip)) wrong(y - tile.y, x - tile.x) = 255;
      }
    }
    return wrong;
  }

  /// Edges are ragged, so a dot on one is right if any third of it is.
  [[nodiscard]] bool is_right(int x, int y, cv::Point slip) const {
    const cv::Point centre = cv::Point(x + fine_margin, y + fine_margin) * view_scale + cv::Point(1, 1) + slip;
    const bool black = expected_(y, x) != 0;
    const int limit = limits_(y, x);
    const auto holds = [&](int dx, int dy) {
      const int darkness = fine_(centre.y + dy, centre.x + dx);
      return black ? darkness >= limit : darkness <= limit;
    };
    return holds(0, 0) || (edge_across_(y, x) != 0 && (holds(-1, 0) || holds(1, 0))) ||
           (edge_along_(y, x) != 0 && (holds(0, -1) || holds(0, 1)));
  }

  cv::Mat1b fine_;
  cv::Mat1b measured_;
  cv::Mat1b expected_;
  cv::Mat1b judged_;
  cv::Mat1b limits_;
  cv::Mat1b edge_across_;
  cv::Mat1b edge_along_;
};

/// The element drawn last whose ink is at or beside these dots, or failing that, whose box holds them.
std::optional<std::size_t> element_at(const Sheet& sheet, const Layer& dots) {
  std::optional<std::size_t> best;
  double most = 0;
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& element = sheet.elements[i];
    const Box near = element.box.grown(2) & dots.extent;
    if (near.empty()) continue;
    const cv::Mat1b ink =
        Layer::of(element.ink.cropped(near.grown(2).moved(Point{} - element.box.corner())), near.grown(2).corner())
            .pixels;
    const cv::Mat1b around = Layer{morphed(ink, cv::MORPH_DILATE, {5, 5}), near.grown(2)}.cut(near);
    // The blank inside of a box, or of a band that only holds marks, is no part of it.
    const bool is_frame_like = !element.text && cv::countNonZero(ink) == 0;
    const double overlap =
        cv::countNonZero(dots.part(near) & around) + (is_frame_like ? 0 : 0.01 * cv::countNonZero(dots.part(near)));
    if (overlap == 0 || overlap < 0.9 * most) continue;
    most = std::max(most, overlap);
    best = i;
  }
  return best;
}

/// The paper takes a moment to start moving, which shortens strokes that begin in the very first rows.
void forgive_start_of_feed(const Bitmap& expected, Expectation::Paper paper, const Layer& missing) {
  const Layer ink = Layer::of(expected);
  const auto forgive = [&](Box edge, Point inward) {
    if (!(edge & missing.extent).empty()) missing.part(edge) &= ~ink.cut(edge.moved(inward));
  };
  const int width = expected.width();
  forgive({0, 0, width, starting_rows}, {0, starting_rows});
  if (paper != Expectation::Paper::unknown) return;
  forgive({0, 0, starting_rows, expected.height()}, {starting_rows, 0});
  forgive({width - starting_rows, 0, starting_rows, expected.height()}, {-starting_rows, 0});
}

void report_clusters(const Sheet& sheet, const Layer& wrong, Mark mark, int least_dots, Judgement& judgement) {
  cv::Mat1i labels;
  cv::Mat1i stats;
  cv::Mat centres;
  if (cv::countNonZero(wrong.pixels) < least_dots) return;
  const int count =
      cv::connectedComponentsWithStats(morphed(wrong.pixels, cv::MORPH_DILATE, {3, 3}), labels, stats, centres);
  for (int label = 1; label < count; ++label) {
    const cv::Rect around{stats(label, 0), stats(label, 1), stats(label, 2), stats(label, 3)};
    const Layer cluster{cv::Mat1b((labels(around) == label) & wrong.pixels(around)),
                        box_of(around).moved(wrong.extent.corner())};
    const int dots = cv::countNonZero(cluster.pixels);
    const Box box = box_of(cv::boundingRect(cluster.pixels)).moved(cluster.extent.corner());
    const bool beyond = (box & sheet.bitmap.bounds()).empty();
    if (dots < least_dots ||
        (beyond && (std::min(box.width, box.height) < least_side_beyond || dots < 2 * least_dots_coarse)))
      continue;
    judgement.marks.part(cluster.extent).setTo(static_cast<int>(mark), cluster.pixels);
    judgement.differences.push_back(
        {mark == Mark::missing ? Kind::missing : Kind::extra, box, element_at(sheet, cluster), "", {}, dots});
  }
}

/// That of the part that would show a move least. Nothing moves against a sheet's only part.
Size smallest_move_of(const Alignment& alignment) {
  Size worst;
  for (std::size_t i = 0; alignment.parts.size() > 1 && i < alignment.parts.size(); ++i) {
    const Part& part = alignment.parts[i];
    const Element& element = alignment.sheet.elements[part.element];
    const std::optional<Size>& shown = alignment.survey.smallest[i];
    if (!shown || part.is_anchor || element.play || element.certainty == Certainty::cell) continue;
    worst = {std::max(worst.width, shown->width), std::max(worst.height, shown->height)};
  }
  return worst;
}

}  // namespace

Sensitivity Sensitivity::of(const Alignment& alignment, Expectation::Paper paper) {
  const auto thirds = [](double scatter, int least) {
    return std::clamp(cvRound(3 * scatter_reach * scatter) - 1, least, most_slack_thirds);
  };
  const bool resolved = alignment.warp.resolution() >= well_resolved;
  // An element with play is put on the nearest whole dot, and what is left of its move must be allowed for.
  Size rounding;
  for (const Element& element : alignment.sheet.elements) {
    if (element.play && element.play->range.width > 0) rounding.width = 2;
    if (element.play && element.play->range.height > 0) rounding.height = 2;
  }
  // A receipt under a camera is never quite where a smooth warp says.
  const bool may_be_curled = alignment.survey.is_oblique && paper == Expectation::Paper::receipt;
  const int least = may_be_curled ? most_slack_thirds : (resolved ? 0 : 1);
  const int least_across = std::min(least + rounding.width, most_slack_thirds);
  const int least_along =
      std::min(least + (paper == Expectation::Paper::unknown ? 0 : 1) + rounding.height, most_slack_thirds);
  return {resolved ? least_dots_resolved : least_dots_coarse,
          {thirds(alignment.scatter.x, least_across), thirds(alignment.scatter.y, least_along)},
          smallest_move_of(alignment)};
}

std::string Sensitivity::describe() const {
  std::string marks = fmt::format("a mark or gap of {} dots", least_dots);
  if (smallest_move == Size{}) return marks;
  const auto moved = [](int dots) {
    return dots > largest_surveyed_move ? fmt::format("more than {}", largest_surveyed_move) : std::to_string(dots);
  };
  return fmt::format("{}; a block, image or barcode moved by {} across or {} along, against the rest of the print",
                     marks, moved(smallest_move.width), moved(smallest_move.height));
}

void judge_dots(const Sheet& sheet, Expectation::Paper paper, const Rectified& view, const Sensitivity& sensitivity,
                Judgement& judgement) {
  // A receipt may run on, but is no wider than the head.
  const int run_on = paper == Expectation::Paper::receipt ? view_margin - 2 - label_overflow : 0;
  const Box area = Box{0, -run_on, sheet.bitmap.width(), sheet.bitmap.height() + 2 * run_on}.grown(label_overflow);
  const Comparison comparison(sheet, view, area, judgement);
  const cv::Mat1b wrong = comparison.wrong_dots(sensitivity.slack_thirds);
  for (const Box& box : judgement.read_back) Layer{wrong, area}.fill(box, 0);
  const Layer missing{cv::Mat1b(wrong & comparison.expected()), area};
  forgive_start_of_feed(sheet.bitmap, paper, missing);
  const Layer foreseen{judgement.foreseen.cut(area), area};
  foresee_dots(sheet, comparison.expected(), comparison.judged(), view, foreseen);
  judge_light_lines(sheet, foreseen, view, missing, judgement);
  report_clusters(sheet, missing, Mark::missing, sensitivity.least_dots, judgement);
  report_clusters(sheet, {cv::Mat1b(wrong & ~comparison.expected()), area}, Mark::extra, sensitivity.least_dots,
                  judgement);
}

}  // namespace dotproof::inspect
