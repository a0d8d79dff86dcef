#include "harness/inspect/diagnose.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>
#include <set>

#include "harness/inspect/match.hpp"

namespace dotproof::inspect {
namespace {

using Aspect = Setting::Aspect;

constexpr std::size_t most_elements = 24;  // Each search takes time, and beyond this the sheet is simply wrong.
constexpr int search_reach = 700;          // Dots.
constexpr double least_exact_score = 0.85;
constexpr double least_text_score = 0.68;
constexpr double needed_gain = 0.04;       // Over the element as it should be, where it should be.
constexpr double simplicity_bonus = 0.03;  // A mere move is the likeliest explanation.
constexpr double pattern_pixels = 12;      // Across the smaller side, or the cell.

/// One way in which an element may have gone wrong.
struct Variation {
  Kind kind;
  Rotation rotation = Rotation::none;
  cv::Point2d scale{1, 1};
  bool each_glyph = false;  ///< The characters are turned one by one, and the line still runs the same way.
};

struct Sighting {
  Variation variation;
  Box box;
  double score = 0;
};

std::vector<Variation> variations_of(const Element& element) {
  std::vector<Variation> all{{Kind::shifted}, {Kind::inverted}};
  for (const Rotation rotation : {Rotation::quarter, Rotation::half, Rotation::three_quarters})
    all.push_back({Kind::rotated, rotation});
  std::vector<cv::Point2d> scales{{2, 1}, {1, 2}, {2, 2}, {0.5, 1}, {1, 0.5}, {0.5, 0.5}};
  if (element.text) {
    for (const Rotation rotation : {Rotation::quarter, Rotation::three_quarters})
      all.push_back({Kind::rotated, rotation, {1, 1}, true});
    // Its magnification ignored or swapped, and the next font up or down.
    const Size times = rotated(element.text->style.magnification, element.text->rotation);
    const double aspect = 1.0 * times.height / times.width;
    scales.insert(scales.end(),
                  {{1.0 / times.width, 1.0 / times.height}, {aspect, 1 / aspect}, {0.77, 0.77}, {1.3, 1.3}});
  }
  for (const cv::Point2d& scale : scales) {
    if (scale != cv::Point2d(1, 1)) all.push_back({Kind::resized, Rotation::none, scale});
  }
  return all;
}

cv::Mat1b with_glyphs_turned(const Element& element, Rotation rotation) {
  std::vector<cv::Mat> glyphs;
  for (const TextCell& cell : element.text.value().cells)
    glyphs.push_back(Layer::of(element.ink.cropped(cell.box).rotated(rotation)).pixels);
  cv::Mat1b line;
  cv::hconcat(glyphs, line);
  return line;
}

class Search {
 public:
  Search(const Sheet& sheet, const Element& element, const Rectified& view)
      : element_(element),
        box_(element.box & sheet.bitmap.bounds()),
        area_(box_.grown(search_reach) & view.centres.extent),
        view_(view) {
    const int detail = element.text ? std::min(element.text->style.cell().width * 2, element.text->style.cell().height)
                                    : std::min(box_.width, box_.height) / 2;
    pitch_ = std::clamp(detail / pattern_pixels, element.text ? 1.5 : 2.0, 6.0);
    ink_ = Layer::of(element.ink.cropped(box_.moved(Point{} - element.box.corner()))).pixels;
    scene_ = blurred(resized(cv::Mat1b(view.centres.cut(area_) & view.on_paper.cut(area_)), pixels(area_.size())), 0.8);
    in_place_ = correlation(
        blurred(resized(view.centres.cut(box_.grown(margin_dots())), pixels(box_.grown(margin_dots()).size())), 0.8),
        pattern(ink_, box_.size()));
  }

  [[nodiscard]] double in_place() const { return in_place_; }

  [[nodiscard]] std::optional<Sighting> find(const Variation& variation) const {
    cv::Mat1b ink =
        variation.each_glyph ? with_glyphs_turned(element_, variation.rotation) : turned(ink_, variation.rotation);
    if (variation.kind == Kind::inverted) ink = cv::Mat1b(~ink_);
    const Size size{cvRound(ink.cols * variation.scale.x), cvRound(ink.rows * variation.scale.y)};
    const cv::Mat1b wanted = pattern(ink, size);
    if (wanted.cols > scene_.cols || wanted.rows > scene_.rows || cv::countNonZero(wanted) == 0) return std::nullopt;
    cv::Mat1f scores;
    cv::matchTemplate(scene_, wanted, scores, cv::TM_CCOEFF_NORMED);
    // Of several like things, the nearest is the one.
    const cv::Point2d home((box_.x - area_.x - margin_dots()) / pitch_, (box_.y - area_.y - margin_dots()) / pitch_);
    cv::Point peak;
    double best = -1;
    for (int y = 0; y < scores.rows; ++y) {
      for (int x = 0; x < scores.cols; ++x) {
        if (scores(y, x) <= best) continue;
        const double rating = scores(y, x) - 0.1 * cv::norm(cv::Point2d(x, y) - home) * pitch_ / search_reach;
        if (rating > best) std::tie(best, peak) = std::pair(rating, cv::Point(x, y));
      }
    }
    const Point corner{area_.x + margin_dots() + cvRound(1.0 * peak.x * area_.width / scene_.cols),
                       area_.y + margin_dots() + cvRound(1.0 * peak.y * area_.height / scene_.rows)};
    return Sighting{variation, Box::at(corner, size), scores(peak)};
  }

  /// The shift to the dot, for a sighting of the element unchanged.
  [[nodiscard]] Box sharpened(Box found) const {
    const int reach = cvCeil(pitch_) + 1;
    const double blur = std::max(0.8, pitch_ / 3);
    const cv::Mat1b wanted = Layer{ink_, found}.cut(found.grown(2));
    const Match match = find_pattern(blurred(view_.centres.cut(found.grown(2 + reach)), blur), blurred(wanted, blur));
    return found.moved({cvRound(match.shift.x), cvRound(match.shift.y)});
  }

 private:
  [[nodiscard]] int margin_dots() const { return cvRound(2 * pitch_); }
  [[nodiscard]] cv::Size pixels(Size dots) const {
    return {cvRound(dots.width / pitch_), cvRound(dots.height / pitch_)};
  }

  [[nodiscard]] cv::Mat1b pattern(const cv::Mat1b& ink, Size size) const {
    const Box own = Box::at({}, size);
    const Layer sized{resized(ink, {size.width, size.height}), own};
    return blurred(resized(sized.cut(own.grown(margin_dots())), pixels(own.grown(margin_dots()).size())), 0.8);
  }

  const Element& element_;
  Box box_;
  Box area_;
  const Rectified& view_;
  double pitch_;
  cv::Mat1b ink_;
  cv::Mat1b scene_;
  double in_place_;
};

std::optional<Sighting> sight(const Sheet& sheet, const Element& element, const Rectified& view) {
  if (element.paint != Paint::add || (element.box & sheet.bitmap.bounds()).empty()) return std::nullopt;
  const Search search(sheet, element, view);
  std::optional<Sighting> best;
  const auto rating = [](const Sighting& of) {
    return of.score + (of.variation.kind == Kind::shifted ? simplicity_bonus : 0);
  };
  for (const Variation& variation : variations_of(element)) {
    const std::optional<Sighting> found = search.find(variation);
    if (found && (!best || rating(*found) > rating(*best))) best = found;
  }
  if (!best || best->score < (element.certainty == Certainty::exact ? least_exact_score : least_text_score))
    return std::nullopt;
  if (best->variation.kind != Kind::shifted) return best->score > search.in_place() + needed_gain ? best : std::nullopt;
  best->box = search.sharpened(best->box);
  // Stand-in glyphs place text only to within a few dots; the judge of text has a finer measure for that.
  const Point shift = best->box.corner() - (element.box & sheet.bitmap.bounds()).corner();
  const int least = element.text ? element.text->style.cell().height / 6 : 0;
  return std::max(std::abs(shift.x), std::abs(shift.y)) > least ? best : std::nullopt;
}

Difference describe(const Element& element, std::size_t index, Box expected, const Sighting& found) {
  const std::string what = element.text
                               ? fmt::format("\"{}\"", element.text->text())
                               : fmt::format("the {}", element.symbol ? name_of(element.symbol->symbology) : "element");
  Difference difference{found.variation.kind, expected, index, ""};
  if (found.variation.kind == Kind::inverted) {
    difference.message = fmt::format("{} has black and white exchanged", what);
    difference.aspects = {Aspect::polarity};
  } else if (found.variation.kind == Kind::rotated) {
    difference.message = fmt::format("{} is turned {} degrees clockwise from how it should stand", what,
                                     degrees(found.variation.rotation));
    difference.aspects = {Aspect::rotation};
  } else if (found.variation.kind == Kind::resized) {
    difference.message = fmt::format("{} measures about {} by {} dots instead of {} by {}", what, found.box.width,
                                     found.box.height, expected.width, expected.height);
    difference.aspects = {Aspect::size};
  } else {
    const cv::Point2d shift(found.box.x - expected.x, found.box.y - expected.y);
    difference.message = fmt::format("{} lies {} from its place", what, describe_shift(shift));
    difference.aspects = aspects_of_shift(shift);
    // A character too many or too few moves all that follow it.
    if (element.text && 2 * std::abs(shift.x) > element.text->style.cell().width)
      difference.aspects.push_back(Aspect::content);
  }
  return difference;
}

/// A lost line must not be taken to have moved to where another line rightly is, nor a wrong word to have grown.
bool is_unaccounted_for(const Sighting& found, const Element& element, const Judgement& judgement) {
  if ((found.box & element.box.grown(4)) == found.box) return true;
  const Layer beyond{judgement.marks.cut(found.box), found.box};
  if (found.variation.kind == Kind::resized) beyond.fill(element.box, 0);
  return cv::countNonZero(beyond.pixels) > 0 ||
         (found.variation.kind == Kind::shifted && !(found.box & element.box).empty());
}

/// The judges of text and symbols have already said all there is to say of the other kinds.
bool is_vague(const Difference& difference) {
  return difference.kind == Kind::missing || difference.kind == Kind::extra || difference.kind == Kind::wrong_text ||
         difference.kind == Kind::unreadable;
}

/// Extra ink beside an element that is wrong in another way is most likely that element's.
void adopt_stray_ink(const Sheet& sheet, std::vector<Difference>& differences) {
  constexpr int near_dots = 24;
  for (Difference& stray : differences) {
    if (stray.kind != Kind::extra || stray.element) continue;
    for (const Difference& other : differences) {
      const bool beside = other.element && !(sheet.elements[*other.element].box.grown(near_dots) & stray.box).empty();
      if (other.kind != Kind::extra && beside) stray.element = other.element;
    }
  }
}

/// Joins the missing dots of one element, and its extra ones, and extra ink that lies close together.
void merge_clusters(std::vector<Difference>& differences) {
  constexpr int close_dots = 16;
  std::vector<Difference> merged;
  for (Difference& difference : differences) {
    const auto joins = [&difference](const Difference& other) {
      const bool of_dots =
          difference.dots > 0 && other.dots > 0 && difference.kind == other.kind && difference.element == other.element;
      return of_dots && !(difference.box.grown(close_dots) & other.box).empty();
    };
    for (auto other = std::ranges::find_if(merged, joins); other != merged.end();
         other = std::ranges::find_if(merged, joins)) {
      difference.box = difference.box | other->box;
      difference.dots += other->dots;
      merged.erase(other);
    }
    merged.push_back(std::move(difference));
  }
  for (Difference& difference : merged) {
    if (difference.dots == 0) continue;
    difference.message = difference.kind == Kind::missing
                             ? fmt::format("{} dots that should be black are white", difference.dots)
                             : fmt::format("{} dots that should be white are black", difference.dots);
  }
  differences = std::move(merged);
}

}  // namespace

void diagnose(const Sheet& sheet, const Rectified& view, Judgement& judgement) {
  std::vector<Difference>& differences = judgement.differences;
  std::set<std::size_t> suspects;
  for (const Difference& difference : differences) {
    if (is_vague(difference) && difference.element && suspects.size() < most_elements)
      suspects.insert(*difference.element);
  }
  std::vector<Difference> named;
  for (const std::size_t index : suspects) {
    const Element& element = sheet.elements[index];
    const std::optional<Sighting> found = sight(sheet, element, view);
    if (!found || !is_unaccounted_for(*found, element, judgement)) continue;
    std::erase_if(differences, [&](const Difference& difference) {
      const bool lies_there =
          difference.kind == Kind::extra && (difference.box & found->box.grown(8)) == difference.box;
      return difference.element == index || lies_there;
    });
    named.push_back(describe(element, index, element.box & sheet.bitmap.bounds(), *found));
  }
  differences.insert(differences.begin(), named.begin(), named.end());
  adopt_stray_ink(sheet, differences);
  merge_clusters(differences);
  // Extra ink is mostly a consequence of what else is wrong, so it comes last.
  std::ranges::stable_sort(differences, {}, [&sheet](const Difference& difference) {
    return std::pair(difference.kind == Kind::extra, difference.element.value_or(sheet.elements.size()));
  });
}

void report_moves(const Alignment& alignment, Judgement& judgement) {
  std::vector<Difference>& differences = judgement.differences;
  for (const Move& move : alignment.survey.moves) {
    const Part& part = alignment.parts[move.part];
    const Box swept = (part.box | part.box.moved(move.shift)).grown(2);
    const auto is_of_it = [&](const Difference& difference) {
      return (difference.box & swept) == difference.box && difference.element.value_or(part.element) == part.element;
    };
    // Ink that is lost or gained on one side also moves the middle of what is left.
    const auto explains_it = [&](const Difference& difference) {
      return !(difference.box & swept).empty() && (difference.element == part.element || difference.kind == Kind::head);
    };
    const auto count = [&](Kind kind) {
      return std::ranges::count_if(differences,
                                   [&](const Difference& each) { return each.kind == kind && is_of_it(each); });
    };
    const bool shows_both_sides = count(Kind::missing) > 0 && count(Kind::extra) > 0;
    std::erase_if(differences, [&](const Difference& difference) {
      const bool is_sliver =
          difference.box.width <= std::abs(move.shift.x) || difference.box.height <= std::abs(move.shift.y);
      return difference.dots > 0 && is_of_it(difference) && (shows_both_sides || is_sliver);
    });
    // Learned glyphs that are all a dot off look misshapen.
    std::erase_if(differences, [&](const Difference& difference) {
      return difference.kind == Kind::wrong_text && is_of_it(difference) && 2 * difference.box.width > part.box.width &&
             alignment.sheet.elements[part.element].certainty == Certainty::exact;
    });
    if (std::ranges::any_of(differences, explains_it)) continue;
    judgement.add(describe(alignment.sheet.elements[part.element], part.element, part.box,
                           {{Kind::shifted}, part.box.moved(move.shift)}));
  }
}

}  // namespace dotproof::inspect
