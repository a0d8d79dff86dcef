#include "harness/inspect/align/locate.hpp"

#include <opencv2/imgproc.hpp>

#include "harness/inspect/align/search.hpp"
#include "harness/inspect/align/tracker.hpp"

namespace dotproof::inspect {
namespace {

constexpr double fine_pitch = 2;
constexpr double near_scales = 1.25;
constexpr double far_scales = 3;
constexpr double rival_likeness = 0.7;  // Guesses further behind the best than this are not followed.
constexpr double convincing = 0.55;     // An agreement that ends the search.
constexpr double found_anchors = 0.75;
constexpr int paper_beyond_print = 8;   // Dots.
constexpr int long_print = 2500;        // Dots. From here on, the coarsest pitch no longer shows single lines of text.
constexpr double beyond_rivals = 0.85;  // A list that is out by a line agrees up to 0.7.
constexpr double least_extension = 0.03;
constexpr double overstretch_penalty = 0.85;

/// In another encoding, bars and modules would be matched with the wrong ones. An even grey has only its outline.
Layer without_choices(const Sheet& sheet) {
  Layer picture = Layer::of(sheet.bitmap);
  for (const Element& element : sheet.elements) {
    if (!element.symbol || element.certainty != Certainty::symbol) continue;
    // MaxiCode is mostly its finder at this scale, and the postal codes have only one encoding.
    const Symbology kind = element.symbol->symbology;
    if (kind == Symbology::maxicode || (kind >= Symbology::postnet && kind <= Symbology::intelligent_mail)) continue;
    picture.fill(element.box, 128);
    for (const Box& box : fixed_patterns(element)) {
      if (!(box & picture.extent).empty())
        Layer::of(sheet.bitmap.cropped(box & picture.extent)).pixels.copyTo(picture.part(box));
    }
  }
  return picture;
}

/// Where bars of another encoding may end. A symbol that is alone has nothing else to give the capture a scale.
Layer open_ends(const Sheet& sheet) {
  Layer ends;
  const auto is_placed = [](const Element& element) { return element.certainty == Certainty::exact || element.text; };
  for (const Element& element : sheet.elements) {
    if (!element.symbol || element.certainty != Certainty::symbol || !is_linear(element.symbol->symbology)) continue;
    if (element.play || std::ranges::count_if(sheet.elements, is_placed) < 2) continue;
    if (ends.pixels.empty()) ends = Layer::blank(sheet.bitmap.bounds());
    const Box box = rotated(element.box, inverse(element.symbol->rotation));
    ends.fill(
        rotated(Box{box.right() - box.width / 5, box.y, box.width / 2, box.height}.grown(4), element.symbol->rotation),
        255);
  }
  return ends;
}

/// Without perspective, and with its corners as near as may be to where they were.
Warp square_on(const Warp& warp) {
  const cv::Rect2d& area = warp.domain;
  const std::array corners{warp(area.tl()), warp({area.br().x, area.y}), warp({area.x, area.br().y}), warp(area.br())};
  const cv::Point2d across = (corners[1] - corners[0] + corners[3] - corners[2]) / (2 * area.width);
  const cv::Point2d along = (corners[2] - corners[0] + corners[3] - corners[1]) / (2 * area.height);
  const cv::Point2d origin =
      (corners[0] + corners[1] + corners[2] + corners[3]) / 4 - across * warp.centre().x - along * warp.centre().y;
  return {{across.x, along.x, origin.x, across.y, along.y, origin.y, 0, 0, 1}, area};
}

class Locator {
 public:
  explicit Locator(const Expectation& expected)
      : expected_(expected),
        domain_(expected.sheet.bitmap.ink_bounds()),
        picture_(Layer::of(expected.sheet.bitmap)),
        cloud_(Cloud::of(picture_.pixels)),
        tracker_(without_choices(expected.sheet), domain_, open_ends(expected.sheet)),
        coarse_(coarsest_pitch(rect_of(domain_).size())),
        middle_(std::max(coarse_ / 2, fine_pitch)) {}

  void search(const InkMap& ink, double spread) {
    const Cloud seen = Cloud::of(strong_ink(ink.pixels(), static_cast<double>(expected_.sheet.bitmap.black_dots())));
    if (seen.points.empty()) return;
    const std::vector<Guess> guesses = search_placements(cloud_, seen, rect_of(domain_), spread);
    for (const Guess& guess : guesses) {
      if (guess.likeness < rival_likeness * guesses.front().likeness) break;
      if (std::max(domain_.width, domain_.height) > long_print) {
        follow_stiffly(ink, guess);
        if (best_ && best_->agreement >= beyond_rivals) break;
      }
      follow(ink, guess);
    }
    if (!expected_.anchors.empty()) prefer_anchors(ink, seen);
  }

  /// Dark print that runs close to the paper's edge looks like desk. Now that the print is found, it is known not to
  /// be.
  void extend_paper(const cv::Mat1b& capture) {
    if (!best_) return;
    cv::Mat1b paper = best_->ink.paper().clone();
    const cv::Rect2d area = rect_of(domain_.grown(paper_beyond_print));
    std::vector<cv::Point> outline;
    for (const cv::Point2d corner : {area.tl(), {area.br().x, area.y}, area.br(), {area.x, area.br().y}}) {
      outline.emplace_back(apply(best_->warp.homography, corner) * (1.0 * paper.cols / capture.cols));
    }
    cv::Mat1b print(paper.size(), 0);
    cv::fillConvexPoly(print, outline, 255);
    if (cv::countNonZero(print & ~paper) < least_extension * cv::countNonZero(print)) return;
    best_middle_ = 0;
    follow(InkMap(capture, cv::Mat1b(paper | print)), {{best_->warp.homography, best_->warp.domain}, likeness_});
  }

  [[nodiscard]] bool convinced() const { return best_ && best_->agreement >= convincing; }
  [[nodiscard]] const std::optional<Location>& best() const { return best_; }

  void follow(const InkMap& ink, const Guess& guess) {
    std::optional<Warp> warp = tracker_.follow(ink, guess.warp, coarse_, coarse_, Flex::bowed);
    if (warp) warp = tracker_.follow(ink, *warp, coarse_, middle_, Flex::curled);
    if (!warp || tracker_.agreement(ink, *warp, middle_) < rival_likeness * best_middle_) return;
    best_middle_ = std::max(best_middle_, tracker_.agreement(ink, *warp, middle_));
    warp = tracker_.follow(ink, *warp, std::max(middle_ / 2, fine_pitch), fine_pitch, Flex::curled);
    if (warp) consider(ink, *warp, guess);
  }

 private:
  /// The lines of a long list look alike, and a warp that may bend or tilt takes one for the next. One that may not is
  /// held by the two ends.
  void follow_stiffly(const InkMap& ink, const Guess& guess) {
    std::optional<Warp> warp = guess.warp;
    for (double pitch = coarse_; warp && pitch > fine_pitch; pitch /= 2) {
      warp = tracker_.follow(ink, *warp, pitch, pitch, Flex::rigid);
      if (warp && pitch > 2 * fine_pitch) warp = square_on(*warp);
    }
    if (warp) warp = tracker_.follow(ink, *warp, fine_pitch, fine_pitch, Flex::flat);
    if (warp) consider(ink, *warp, guess);
  }

  void consider(const InkMap& ink, const Warp& warp, const Guess& guess) {
    const double agreement = tracker_.agreement(ink, warp, fine_pitch);
    const double rating = (agreement + guess.likeness / 2) * (warp.is_overstretched() ? overstretch_penalty : 1);
    if (rating <= rating_) return;
    rating_ = rating;
    likeness_ = guess.likeness;
    best_ = Location{ink, warp, agreement};
  }

  /// Content that has moved as a whole draws the warp after it, away from the anchors. They are then sought alone.
  void prefer_anchors(const InkMap& ink, const Cloud& seen) {
    const Layer marks = Layer::blank(picture_.extent);
    for (const std::size_t index : expected_.anchors) {
      const Box box = expected_.sheet.elements[index].box;
      if (!(box & marks.extent).empty()) picture_.part(box).copyTo(marks.part(box));
    }
    Tracker tracker(marks, domain_);
    double best = best_ ? tracker.agreement(best_->ink, best_->warp, fine_pitch) : 0;
    if (best_ && best >= found_anchors) {
      best_->agreement = std::max(best_->agreement, best);
      return;
    }
    for (const Warp& start : placements_by_bounds(cloud_, seen, rect_of(domain_))) {
      const std::optional<Warp> warp = tracker.follow(ink, start, 2 * fine_pitch, fine_pitch, Flex::rigid);
      const double agreement = warp ? tracker.agreement(ink, *warp, fine_pitch) : 0;
      if (!warp || agreement < std::max(best, found_anchors) || warp->is_overstretched()) continue;
      best = agreement;
      best_ = Location{ink, *warp, agreement};
    }
  }

  const Expectation& expected_;
  Box domain_;
  Layer picture_;
  Cloud cloud_;
  Tracker tracker_;
  double coarse_;
  double middle_;
  double best_middle_ = 0;
  double rating_ = 0;
  double likeness_ = 0;
  std::optional<Location> best_;
};

}  // namespace

std::optional<Location> locate(const Expectation& expected, const cv::Mat1b& capture) {
  Locator locator(expected);
  const std::vector<cv::Mat1b> papers = guess_paper(capture);
  for (const cv::Mat1b& paper : papers) {
    if (!locator.convinced()) locator.search(InkMap(capture, paper), near_scales);
  }
  if (!locator.convinced() && !papers.empty()) locator.search(InkMap(capture, papers.front()), far_scales);
  // Anchors have had the last word already.
  if (expected.anchors.empty()) locator.extend_paper(capture);
  return locator.best();
}

Location turned_over(const Expectation& expected, const Location& location) {
  const cv::Point2d twice = location.warp.centre() * 2;
  const cv::Matx33d half_turn{-1, 0, twice.x, 0, -1, twice.y, 0, 0, 1};
  const Warp start{location.warp.homography * half_turn, location.warp.domain};
  Locator locator(expected);
  locator.follow(location.ink, {start, 1});
  return locator.best().value_or(Location{location.ink, start});
}

}  // namespace dotproof::inspect
