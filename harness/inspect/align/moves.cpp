#include "harness/inspect/align/moves.hpp"

#include <map>

#include "harness/inspect/align/lie.hpp"

namespace dotproof::inspect {
namespace {

// A flatbed; a scanner that feeds the paper; and under a camera, paper that is flat, curled, rolled up and crumpled.
constexpr std::array<Lie, 6> lies{{{true, 0.5, 2000, 0},
                                   {true, 0.8, 700, -2},
                                   {false, 1, 1100, 0},
                                   {false, 4, 1100, -1},
                                   {false, 14, 900, -2},
                                   {false, 3, 400, -4}}};
// How far a sound part lies from its place, in dots. A feed is uneven, and the head is not.
constexpr double error_across = 0.1;
constexpr double error_along = 0.25;
constexpr int widest_tape = 128;  // A bare bitmap no higher than this may be fed along x.
constexpr double needed_log_odds = 5;
constexpr int least_text_move = 3;
constexpr double whole_dot_play = 0.4;
constexpr double resolves_one_dot = 2.5;  // Pixels a dot.
constexpr double stray_dots = 1.2;        // From the rest of its part, a landmark counts half at this distance.
constexpr std::size_t most_surveyed = 80;
constexpr int most_accounts = 6;

/// Takes evidence from the landmarks that disagree with the others of their part or font.
void discount_strays(std::vector<Landmark>& landmarks, const Warp& warp) {
  const cv::Matx22d to_dots = warp.jacobian().inv();
  std::map<std::pair<int, int>, std::vector<Landmark*>> families;
  for (Landmark& landmark : landmarks)
    families[{landmark.part, landmark.area.empty() ? landmark.levers[1].group : -1}].push_back(&landmark);
  const auto miss = [&](const Landmark* landmark) {
    return to_dots * cv::Vec2d(landmark->pixel - warp(landmark->dot));
  };
  for (const auto& [key, family] : families) {
    cv::Vec2d usual;
    for (int axis = 0; axis < 2; ++axis) {
      std::vector<double> misses;
      for (const Landmark* landmark : family) {
        if (landmark->certainty(axis, axis) > 0.2) misses.push_back(miss(landmark)[axis]);
      }
      usual[axis] = median(misses);
    }
    for (Landmark* landmark : family) {
      const cv::Vec2d off = miss(landmark) - usual;
      const double scale = std::max(stray_dots, 3 * landmark->error_dots);
      landmark->evidence /= 1 + std::pow(off.dot(landmark->certainty * off) / (scale * scale), 2);
    }
  }
}

/// Numbers the parts that have the most landmarks from 0, in the landmarks too, and returns their old numbers.
std::vector<int> renumber(std::vector<Landmark>& landmarks) {
  std::map<int, int> counts;
  for (const Landmark& landmark : landmarks) ++counts[landmark.part];
  std::vector<int> kept;
  for (const auto& [part, count] : counts) {
    if (part >= 0) kept.push_back(part);
  }
  std::ranges::stable_sort(kept, std::greater<>(), [&counts](int part) { return counts[part]; });
  kept.resize(std::min(kept.size(), most_surveyed));
  for (Landmark& landmark : landmarks) {
    const auto found = std::ranges::find(kept, landmark.part);
    landmark.part = found == kept.end() ? -1 : static_cast<int>(found - kept.begin());
  }
  return kept;
}

/// A move that would explain the landmarks better.
struct Account {
  Move move;
  double log_odds = 0;  // Against every belief without a move.
  bool counts = false;  // It is large enough to hold against the printer.
};

class Surveyor {
 public:
  Surveyor(std::vector<Landmark> landmarks, const Warp& warp, const Sheet& sheet, const std::vector<Part>& parts,
           Expectation::Paper paper)
      : landmarks_(std::move(landmarks)),
        warp_(warp),
        sheet_(sheet),
        parts_(parts),
        may_be_tape_(paper == Expectation::Paper::unknown && sheet.bitmap.height() <= widest_tape) {
    std::erase_if(landmarks_, [](const Landmark& landmark) { return landmark.evidence == 0; });
    discount_strays(landmarks_, warp);
    surveyed_ = renumber(landmarks_);
  }

  MoveSurvey survey() {
    MoveSurvey result{{}, std::vector<std::optional<Size>>(parts_.size())};
    std::map<int, Point> shifts;
    if (!surveyed_.empty()) weigh_beliefs();
    for (int round = 0; !surveyed_.empty() && round < most_accounts; ++round) {
      const std::optional<Account> account = likeliest_account();
      if (!account && round == 0 && !lies[likeliest_].square_on) result.lie = beliefs_[likeliest_].fit;
      if (!account) break;
      const Point shift = account->move.shift;
      for (Landmark& landmark : landmarks_) {
        if (landmark.part == account->move.part) landmark.dot += cv::Point2d(shift.x, shift.y);
      }
      // A move makes all its neighbours look off, so the paper's roughness is measured with the move undone.
      weigh_beliefs();
      if (account->log_odds < needed_log_odds * roughness(beliefs_[likeliest_], shift.x != 0 ? 0 : 1)) break;
      Point& whole = shifts[surveyed_[account->move.part]];
      if (account->counts || whole != Point{}) whole = whole + shift;
    }
    result.is_oblique = !surveyed_.empty() && !lies[likeliest_].square_on;
    for (const auto& [part, shift] : shifts) {
      if (shift != Point{}) result.moves.push_back({part, shift});
    }
    for (std::size_t i = 0; i < surveyed_.size(); ++i)
      result.smallest[surveyed_[i]] = Size{smallest_shown(i, 0), smallest_shown(i, 1)};
    return result;
  }

 private:
  void weigh_beliefs() {
    const LieModel model(landmarks_, warp_, static_cast<int>(surveyed_.size()),
                         {may_be_tape_ ? error_along : error_across, error_along});
    beliefs_.clear();
    for (const Lie& lie : lies) beliefs_.push_back(model.believe(lie));
    likeliest_ = std::ranges::max_element(beliefs_, {}, &Belief::log_evidence) - beliefs_.begin();
  }

  /// One dot counts only across the head, on a fine scan, and not where centring leaves half a dot. Glyphs of an
  /// unknown font may sit a little otherwise in one word than in another.
  [[nodiscard]] int least_move(std::size_t surveyed, int axis, std::size_t lie) const {
    const Element& element = sheet_.elements[parts_[surveyed_[surveyed]].element];
    if (element.certainty == Certainty::cell && element.text) {
      const Size cell = element.text->style.cell();
      const Size least = rotated(Size{cell.width / 4, cell.height / 6}, element.text->rotation);
      return std::max(axis == 0 ? least.width : least.height, least_text_move);
    }
    const bool shows_one = axis == 0 && !may_be_tape_ && lies[lie].square_on && warp_.resolution() >= resolves_one_dot;
    return shows_one && !element.is_centred_between_dots ? 1 : 2;
  }

  /// Real paper may be rougher than any belief. Then most parts are off, and one that is off says less.
  [[nodiscard]] static double roughness(const Belief& belief, int axis) {
    constexpr std::size_t enough = 6;
    constexpr double usual_median = 0.455;  // Of the square of a standard normal variable.
    std::vector<double> squares;
    for (const Belief::Offset& offset : belief.offsets) {
      if (offset.variance[axis] < 1) squares.push_back(std::pow(offset.dots[axis], 2) / offset.variance[axis]);
    }
    return squares.size() < enough ? 1 : std::max(median(squares) / usual_median / 2, 1.0);
  }

  [[nodiscard]] std::optional<Account> likeliest_account() const {
    Account best{{}, needed_log_odds};
    for (std::size_t lie = 0; lie < lies.size(); ++lie) {
      for (int axis = 0; axis < 2; ++axis) {
        for (std::size_t i = 0; i < surveyed_.size(); ++i) {
          const Belief::Offset& offset = beliefs_[lie].offsets[i];
          const double dots = offset.dots[axis];
          const int shift = cvRound(dots);
          const double odds = beliefs_[lie].log_evidence - beliefs_[likeliest_].log_evidence +
                              (2 * dots - shift) * shift / (2 * offset.variance[axis]);
          if (odds <= best.log_odds || parts_[surveyed_[i]].is_anchor) continue;
          best = {{static_cast<int>(i), axis == 0 ? Point{shift, 0} : Point{0, shift}},
                  odds,
                  std::abs(dots) >= least_move(i, axis, lie) - whole_dot_play};
        }
      }
    }
    return best.move.shift == Point{} ? std::nullopt : std::optional(best);
  }

  /// The move that would outweigh every belief that this capture leaves plausible.
  [[nodiscard]] int smallest_shown(std::size_t surveyed, int axis) const {
    double dots = least_move(surveyed, axis, likeliest_);
    for (const Belief& belief : beliefs_) {
      const double lacking = needed_log_odds + belief.log_evidence - beliefs_[likeliest_].log_evidence;
      if (lacking > 0)
        dots =
            std::max(dots, std::sqrt(2 * lacking * roughness(belief, axis) * belief.offsets[surveyed].variance[axis]));
    }
    return cvCeil(dots);
  }

  std::vector<Landmark> landmarks_;
  const Warp& warp_;
  const Sheet& sheet_;
  const std::vector<Part>& parts_;
  bool may_be_tape_;
  std::vector<int> surveyed_;
  std::vector<Belief> beliefs_;
  std::size_t likeliest_ = 0;
};

}  // namespace

MoveSurvey survey_moves(const std::vector<Landmark>& landmarks, const Warp& warp, const Sheet& sheet,
                        const std::vector<Part>& parts, Expectation::Paper paper) {
  return Surveyor(landmarks, warp, sheet, parts, paper).survey();
}

}  // namespace dotproof::inspect
