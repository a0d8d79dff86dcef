#include "harness/inspect/align/settle.hpp"

#include <fmt/core.h>

#include <functional>
#include <map>
#include <utility>

#include "harness/inspect/align/landmarks.hpp"
#include "harness/inspect/match.hpp"

namespace dotproof::inspect {
namespace {

// A more pliant warp is taken only if it leaves no more than this share of the misfit, and gains at least this much.
constexpr double needed_improvement = 0.7;
constexpr double needed_gain = 0.02;
// How much worse a fit with square dots may be, and still be preferred to one that no paper feed explains.
constexpr double overstretch_handicap = 0.35;
// With fewer landmarks, a warp could be bent through any of them.
constexpr std::size_t landmarks_per_wave = 4;
constexpr double least_play_score = 0.5;
constexpr int most_rounds = 4;
constexpr double most_correction_dots = 2.5;
constexpr double most_correction_share = 0.008;  // Of the print's length.
constexpr double tile_reach_dots = 3;
constexpr std::ptrdiff_t least_strays = 4;
constexpr std::ptrdiff_t least_seeds = 4;

bool corners_differ(const Warp& a, const Warp& b, double dots) {
  const cv::Rect2d& area = a.domain;
  return std::ranges::any_of(
      std::array{area.tl(), area.br(), cv::Point2d(area.x, area.br().y), cv::Point2d(area.br().x, area.y)},
      [&](cv::Point2d corner) { return cv::norm(a(corner) - b(corner)) > dots * a.pixels_per_dot(); });
}

/// Empty, which stands for all the landmarks, if too few are chosen.
std::vector<bool> seeds_where(const std::vector<Landmark>& landmarks, const auto& chosen) {
  std::vector<bool> seeds(landmarks.size());
  std::transform(landmarks.begin(), landmarks.end(), seeds.begin(), chosen);
  if (std::ranges::count(seeds, true) < least_seeds) seeds.clear();
  return seeds;
}

/// Subsets to start a fit from. Where the print disagrees with itself, one of them lies within the larger party.
std::vector<std::vector<bool>> seed_sets(const std::vector<Landmark>& landmarks, const Warp& warp) {
  std::vector<std::vector<bool>> sets{{}};
  const auto add = [&](const auto& chosen) {
    if (const std::vector<bool> seeds = seeds_where(landmarks, chosen); !seeds.empty()) sets.push_back(seeds);
  };
  add([](const Landmark& landmark) { return landmark.is_anchor; });
  for (const double edge : {-0.4, 0.2}) {
    add([&](const Landmark& landmark) { return warp.normalised(landmark.dot).y < edge; });
    add([&](const Landmark& landmark) { return warp.normalised(landmark.dot).y > -edge; });
  }
  return sets;
}

Fit best_flat_fit(const std::vector<Landmark>& landmarks, const Warp& start, bool square_dots) {
  std::optional<Fit> best;
  for (const std::vector<bool>& seeds : seed_sets(landmarks, start)) {
    for (const Flex flex : {Flex::rigid, Flex::flat}) {
      Fit fit = fit_warp(landmarks, start, {flex, square_dots, seeds});
      if (!best || (fit.warp.is_sane() && fit.misfit < best->misfit - needed_gain / 2)) best = std::move(fit);
    }
  }
  return best.value();
}

Fit stiffest_fit(const std::vector<Landmark>& landmarks, const Warp& start, bool feed_is_known) {
  Fit fit = best_flat_fit(landmarks, start, false);
  // Curl shows across the head too. A fault of the feed does not, so it cannot buy itself a more pliant warp.
  bool across_only = feed_is_known;
  const auto misfit = [&across_only](const Fit& of) { return across_only ? of.misfit_across : of.misfit; };
  for (const Flex flex : {Flex::bowed, Flex::curled}) {
    Fit pliant = fit_warp(landmarks, start, {flex});
    const bool better = misfit(pliant) < std::min(needed_improvement * misfit(fit), misfit(fit) - needed_gain);
    const bool determined = landmarks.size() >= landmarks_per_wave * pliant.warp.curl.size();
    if (!better || !determined || pliant.misfit >= fit.misfit || !pliant.warp.is_sane()) continue;
    fit = std::move(pliant);
    across_only = false;
  }
  if (!fit.warp.is_overstretched()) return fit;
  Fit square = best_flat_fit(landmarks, start, true);
  return square.misfit < fit.misfit + overstretch_handicap ? square : fit;
}

/// The stiffest warp can leave a far corner of curled paper some dots off. More than that may be a fault.
bool is_a_correction(const Warp& pliant, const Warp& stiffest, const std::vector<Landmark>& landmarks) {
  const double dots = most_correction_dots + most_correction_share * stiffest.domain.height;
  return std::ranges::all_of(landmarks, [&](const Landmark& landmark) {
    return cv::norm(pliant(landmark.dot) - stiffest(landmark.dot)) < dots * stiffest.pixels_per_dot();
  });
}

struct TileCount {
  std::ptrdiff_t in_place = 0;
  std::ptrdiff_t strays = 0;

  TileCount(const std::vector<Landmark>& landmarks, const Warp& warp) {
    for (const Landmark& landmark : landmarks) {
      if (landmark.area.empty()) continue;
      const bool is_near = cv::norm(landmark.pixel - warp(landmark.dot)) < tile_reach_dots * warp.pixels_per_dot();
      ++(is_near ? in_place : strays);
    }
  }
  [[nodiscard]] std::ptrdiff_t all() const { return in_place + strays; }
};

/// A pliant warp can pair each line of a grating with the next one. Then the tiles that stray from flat paper are found
/// in their places too, which those of a moved element or of curled paper are not.
void undo_slips(std::vector<Landmark>& landmarks, Fit& fit, bool feed_is_known, const auto& landmarks_at) {
  const std::vector<bool> anchors = seeds_where(landmarks, std::mem_fn(&Landmark::is_anchor));
  const Warp flat = fit_warp(landmarks, fit.warp, {anchors.empty() ? Flex::flat : Flex::rigid, false, anchors}).warp;
  const TileCount before(landmarks, flat);
  if (before.strays < least_strays || !flat.is_sane()) return;
  std::vector<Landmark> afresh = landmarks_at(flat);
  if (TileCount(afresh, flat).in_place < before.all()) return;
  Fit refit = stiffest_fit(afresh, flat, feed_is_known);
  if (!refit.warp.is_sane()) return;
  landmarks = std::move(afresh);
  fit = std::move(refit);
}

std::vector<Landmark> as_moved(std::vector<Landmark> landmarks, const std::vector<Move>& moves) {
  for (Landmark& landmark : landmarks) {
    const auto move = std::ranges::find(moves, landmark.part, &Move::part);
    if (move != moves.end()) landmark.dot += cv::Point2d(move->shift.x, move->shift.y);
  }
  return landmarks;
}

/// Moves the elements whose place is open, group by group and never beyond their play.
class Plays {
 public:
  explicit Plays(const Expectation& expected)
      : original_(expected.sheet), sheet_(expected.sheet), may_grow_(expected.paper == Expectation::Paper::receipt) {
    for (const Element& element : original_.elements) {
      if (!element.play || element.certainty == Certainty::open) continue;
      Group& group = groups_.try_emplace(element.play->group, Group{*element.play, {}, {}}).first->second;
      group.box = (group.box | element.box) & expected.bounds();
    }
  }

  [[nodiscard]] const Sheet& sheet() const { return sheet_; }

  void search(const Location& location) {
    const Layer picture = Layer::of(original_.bitmap);
    for (auto& [number, group] : groups_) {
      if (group.box.empty()) continue;
      const Box box = group.box.grown(2);
      const Size range = group.play.range;
      const Box area{box.x - range.width, box.y - range.height, box.width + 2 * range.width,
                     box.height + 2 * range.height};
      const Match match =
          find_pattern(blurred(location.ink.view(location.warp, area, 1).pixels, 1.5), blurred(picture.cut(box), 1.5));
      if (match.score >= least_play_score) group.shift = {cvRound(match.shift.x), cvRound(match.shift.y)};
    }
    redraw();
  }

  void adjust(const Fit& fit) {
    for (auto& [number, group] : groups_) {
      if (number >= std::ssize(fit.group_shifts)) continue;
      const auto moved = [](int shift, double deviations, int range) {
        return std::clamp(shift + cvRound(deviations * range), -range, range);
      };
      group.shift = {moved(group.shift.x, fit.group_shifts[number][0], group.play.range.width),
                     moved(group.shift.y, fit.group_shifts[number][1], group.play.range.height)};
    }
    redraw();
  }

  [[nodiscard]] std::vector<std::string> observations() const {
    std::vector<std::string> notes;
    for (const auto& [number, group] : groups_) {
      notes.push_back(fmt::format("{}: the print lies {:+} dots across and {:+} along from the reference",
                                  group.play.reason, group.shift.x, group.shift.y));
    }
    return notes;
  }

 private:
  struct Group {
    Play play;
    Box box;
    Point shift;
  };

  void redraw() {
    if (groups_.empty()) return;
    std::vector<Element> elements = original_.elements;
    Size size = original_.bitmap.size();
    for (Element& element : elements) {
      const auto group = element.play ? groups_.find(element.play->group) : groups_.end();
      if (group == groups_.end()) continue;
      const int bottom = (element.box & original_.bitmap.bounds()).bottom();
      if (may_grow_) size.height = std::max(size.height, bottom + group->second.shift.y);
      element.move(group->second.shift);
    }
    Sheet moved = Sheet::of(size, std::move(elements));
    sheet_.bitmap = std::move(moved.bitmap);
    sheet_.elements = std::move(moved.elements);
  }

  const Sheet& original_;
  Sheet sheet_;
  bool may_grow_;  // A receipt is as long as its print; a label's length is set.
  std::map<int, Group> groups_;
};

}  // namespace

Alignment settle(const Expectation& expected, const Location& location) {
  Plays plays(expected);
  plays.search(location);
  const bool feed_is_known = expected.paper != Expectation::Paper::unknown;

  // The first round follows the print wherever it lies, to pair each part with its image. Only then is it asked
  // which warp is credible.
  Fit fit;
  fit.warp = location.warp;
  const bool has_anchors = !expected.anchors.empty();
  std::vector<Landmark> landmarks;
  std::vector<Part> parts;
  bool far_reaching = false;
  const auto landmarks_at = [&](const Warp& warp) {
    const Parts now(plays.sheet(), expected.anchors, expected.paper);
    parts = now.all();
    return precise_landmarks(plays.sheet(), expected.anchors, now, location.ink, warp, far_reaching);
  };
  for (int round = 0; round < most_rounds; ++round) {
    far_reaching = has_anchors && round != 1;
    landmarks = landmarks_at(fit.warp);
    if (landmarks.empty()) break;
    Fit next =
        round > 0 ? stiffest_fit(landmarks, fit.warp, feed_is_known) : fit_warp(landmarks, fit.warp, {Flex::curled});
    const bool is_sane = next.warp.is_sane();
    const bool has_moved = is_sane && has_anchors && corners_differ(fit.warp, next.warp, 3);
    if (is_sane) {
      fit = std::move(next);
      plays.adjust(fit);
    }
    // Parts that were out of reach of the warp before may be within reach of this one.
    if (round > 0 && !has_moved) break;
  }
  if (!landmarks.empty()) undo_slips(landmarks, fit, feed_is_known, landmarks_at);
  MoveSurvey survey = survey_moves(landmarks, fit.warp, plays.sheet(), parts, expected.paper);
  if (!survey.moves.empty()) {
    const Fit unbent = stiffest_fit(as_moved(landmarks, survey.moves), fit.warp, feed_is_known);
    if (unbent.warp.is_sane()) fit = unbent;
  }
  if (survey.lie && is_a_correction(survey.lie->warp, fit.warp, landmarks)) {
    const Warp stiffest = std::exchange(fit.warp, survey.lie->warp);
    // It may bring a far corner within reach, which then has a say, or put an element with play on another dot.
    if (corners_differ(stiffest, fit.warp, 1) || !plays.observations().empty()) {
      const Parts now(plays.sheet(), expected.anchors, expected.paper);
      landmarks = precise_landmarks(plays.sheet(), expected.anchors, now, location.ink, fit.warp, has_anchors);
      const MoveSurvey again = survey_moves(landmarks, fit.warp, plays.sheet(), parts, expected.paper);
      if (again.lie && is_a_correction(again.lie->warp, stiffest, landmarks)) {
        fit.warp = again.lie->warp;
        plays.adjust(*again.lie);
      }
    }
  }
  return {fit.warp, plays.sheet(), fit.scatter, plays.observations(), std::move(parts), std::move(survey)};
}

}  // namespace dotproof::inspect
