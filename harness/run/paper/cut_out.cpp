#include "harness/run/paper/cut_out.hpp"

#include <opencv2/imgproc.hpp>

#include "harness/inspect/align/tracker.hpp"
#include "harness/inspect/paper_end.hpp"

namespace dotproof::run {
namespace {

using inspect::Layer;
using inspect::Warp;

// A sheet that covers this much of a page with no other tag is what the picture is of.
constexpr double subject_share = 0.15;
// In dots.
constexpr int surroundings = 48;
constexpr int longest_overrun = 2000;  // Of a receipt beyond its expected end.
constexpr int most_tag_error = 6;
constexpr int least_blot = 12;
// Ink that starts this close to the sheet is its own overflow. Labels on a strip may have no gap at all, and the next
// one's frame then starts 4 dots away; beside a sheet, there is always some bare paper.
constexpr int own_along = 2;
constexpr int own_across = 8;
constexpr int gap_in_overflow = 8;

cv::Matx33d moved(cv::Point2d by) {
  return {1, 0, by.x, 0, 1, by.y, 0, 0, 1};
}

cv::Matx33d pose_of_sheet(const FoundTag& found, const ExpectedSheet& sheet) {
  const Box tag = sheet.tag_box.value();
  if (!sheet.expectation.sheet.turned) return found.pose * moved(cv::Point2d(-tag.x, -tag.y));
  return found.pose * cv::Matx33d(-1, 0, tag.right(), 0, -1, tag.bottom(), 0, 0, 1);
}

std::vector<cv::Point> outline_of(Box box, const Warp& warp) {
  constexpr int steps = 16;
  const cv::Rect2d area = inspect::rect_of(box);
  const std::array<cv::Point2d, 4> corners{area.tl(), {area.br().x, area.y}, area.br(), {area.x, area.br().y}};
  std::vector<cv::Point> outline;
  for (std::size_t side = 0; side < corners.size(); ++side) {
    const cv::Point2d step = (corners[(side + 1) % corners.size()] - corners[side]) / steps;
    for (int i = 0; i < steps; ++i) outline.emplace_back(warp(corners[side] + step * i));
  }
  return outline;
}

/// A tag fixes the far end of a sheet only to some ten dots, and knows nothing of tilt.
Warp follow_print(const inspect::InkMap& ink, const Warp& rough, const ExpectedSheet& sheet) {
  const Bitmap& print = sheet.expectation.sheet.bitmap;
  inspect::Tracker tracker(Layer::of(print), print.ink_bounds());
  const cv::Point2d tag = inspect::rect_of(sheet.tag_box.value()).tl();
  Warp best = rough;
  double agreement = tracker.agreement(ink, rough, 2);
  for (const double pitch : {4.0, 16.0}) {
    std::optional<Warp> warp = tracker.follow(ink, rough, pitch, 4, inspect::Flex::bowed);
    if (warp) warp = tracker.follow(ink, *warp, 2, 2, inspect::Flex::curled);
    if (!warp || cv::norm((*warp)(tag)-rough(tag)) > most_tag_error * rough.pixels_per_dot()) continue;
    if (const double own = tracker.agreement(ink, *warp, 2); own > agreement) {
      agreement = own;
      best = *warp;
    }
  }
  return best;
}

Layer blots_of(const Layer& darkness) {
  cv::Mat1i labels;
  cv::Mat1i stats;
  cv::Mat centres;
  cv::connectedComponentsWithStats(darkness.pixels > 100, labels, stats, centres);
  Layer blots = Layer::blank(darkness.extent);
  std::transform(labels.begin(), labels.end(), blots.pixels.begin(),
                 [&stats](int label) { return label > 0 && stats(label, cv::CC_STAT_AREA) >= least_blot ? 255 : 0; });
  return blots;
}

/// By how much a receipt's closing marks lie lower than expected. Feeds that are open or wrong move them.
int overrun_of(const Layer& ink, const ExpectedSheet& sheet) {
  constexpr int play = 8;
  constexpr float least_likeness = 0.7F;
  const Box bounds = sheet.expectation.bounds();
  if (sheet.expectation.paper != inspect::Expectation::Paper::receipt || sheet.frame.size() < 2) return 0;
  const Box band = sheet.frame.back();
  const Layer print = Layer::of(sheet.expectation.sheet.bitmap.cropped(band), band.corner());
  const int side = band.height + play;
  cv::Mat1f likeness;
  for (const int x : {band.x - play / 2, band.right() + play / 2 - side}) {
    cv::Mat1f scores;
    cv::matchTemplate(ink.cut({x - play, 0, side + 2 * play, ink.extent.bottom()}),
                      print.cut({x, band.y + play, side, band.height - play / 2}), scores, cv::TM_CCOEFF_NORMED);
    cv::reduce(scores, scores, 1, cv::REDUCE_MAX);
    // The two corners need not be quite level.
    cv::dilate(scores, scores, cv::Mat1b(5, 1, 1));
    likeness = likeness.empty() ? scores : cv::Mat1f(cv::min(likeness, scores));
  }
  std::optional<int> nearest;
  for (int row = 0; row < likeness.rows; ++row) {
    const int overrun = row - band.y - play;
    if (likeness(row) > least_likeness && (!nearest || std::abs(overrun) < std::abs(*nearest))) nearest = overrun;
  }
  // The nearest row that will do is a few before the best.
  const int found = nearest.value_or(0);
  return std::max(found > 0 ? found + play / 2 : found, tag_size.height - bounds.height);
}

struct Reach {
  int dots = 0;
  bool ends_at_print = false;  ///< And not at the desk, or for lack of anything.
};

/// How far from one side of the sheet its own surroundings go. `lines` has the ink beyond that side, nearest row first.
Reach reach_over(const cv::Mat1b& lines, int own_distance) {
  constexpr double desk_share = 0.9;
  constexpr int desk_depth = 12;  // A slanting edge of the paper takes this long to darken a whole row.
  const auto is_desk = [&lines](int row) {
    const int deeper = std::min(row + desk_depth, lines.rows - 1);
    return cv::countNonZero(lines.row(row)) > desk_share * lines.cols ||
           cv::countNonZero(lines.row(deeper)) > desk_share * lines.cols;
  };
  int own_until = own_distance;
  for (int row = 0; row < lines.rows; ++row) {
    if (cv::countNonZero(lines.row(row)) == 0) continue;
    if (is_desk(row) || row >= own_until) return {std::max(row - 2, 0), !is_desk(row)};
    own_until = row + gap_in_overflow;
  }
  return {lines.rows, false};
}

/// Carries the paper's own brightness on beyond `kept`, so that no edge is made that could be taken for print.
void blank_beyond(cv::Mat1b& image, const cv::Mat1b& kept) {
  const cv::Size small{std::max(image.cols / 16, 1), std::max(image.rows / 16, 1)};
  const int paper = inspect::percentile(image, kept, 0.8);
  const cv::Mat1b bare(kept & (image > 0.75 * paper));
  const auto spread = [&small](const cv::Mat1b& values) {
    cv::Mat1f soft;
    inspect::resized(values, small).convertTo(soft, CV_32F);
    cv::GaussianBlur(soft, soft, {}, 3);
    return soft;
  };
  constexpr double far_weight = 0.5;  // Far from any bare paper, the usual level takes over.
  cv::Mat1b level;
  cv::Mat((spread(cv::Mat1b(image & bare)) * 255 + far_weight * paper) / (spread(bare) + far_weight))
      .convertTo(level, CV_8U);
  inspect::resized(level, image.size()).copyTo(image, ~kept);
}

}  // namespace

std::optional<CutOut> cut_out(const cv::Mat1b& page, const FoundTag& found, const ExpectedSheet& sheet, bool only_tag) {
  const Box bounds = sheet.expectation.bounds();
  Warp warp{pose_of_sheet(found, sheet), inspect::rect_of(sheet.expectation.sheet.bitmap.ink_bounds())};
  if (only_tag && cv::contourArea(outline_of(bounds, warp)) > subject_share * static_cast<double>(page.total()))
    return std::nullopt;
  Box looked_at = bounds.grown(surroundings);
  looked_at.height += longest_overrun;
  const int slack = std::max(bounds.width, bounds.height) / 8;
  const cv::Rect near = cv::boundingRect(outline_of(looked_at.grown(slack), warp)) & cv::Rect({}, page.size());
  warp.homography = moved(-near.tl()) * warp.homography;
  const double shrink = std::min(1.0, 400 / std::sqrt(near.area()));
  const inspect::InkMap ink(page(near), cv::Mat1b(cvCeil(near.height * shrink), cvCeil(near.width * shrink), 255));
  warp = follow_print(ink, warp, sheet);

  const Layer blots = blots_of(ink.view(warp, looked_at, 1));
  const int overrun = overrun_of(blots, sheet);
  const int width = bounds.width;
  const int height = bounds.height + overrun;
  const auto reach = [&blots](Box beside, Rotation to_face_down, int own_distance) {
    return reach_over(inspect::turned(blots.cut(beside), to_face_down), own_distance);
  };
  const int left = reach({-surroundings, 0, surroundings, height}, Rotation::three_quarters, own_across).dots;
  const int right = reach({width, 0, surroundings, height}, Rotation::quarter, own_across).dots;
  const int top = reach({0, -surroundings, width, surroundings}, Rotation::half, own_along).dots;
  const Reach below = reach({0, height, width, looked_at.bottom() - height}, Rotation::none, own_along);
  const int bottom = std::min(below.dots, surroundings);

  cv::Mat1b kept(near.size(), 0);
  for (const Box part :
       {Box{-left, -std::min(top, 2), left + width + right, height + std::min(top, 2) + std::min(bottom, 2)},
        Box{0, -top, width, top + height + bottom}})
    cv::fillPoly(kept, std::vector<std::vector<cv::Point>>{outline_of(part, warp)}, 255);
  const Box whole = Box{0, 0, width, std::max(height, bounds.height)}.grown(surroundings + surroundings / 2);
  const cv::Rect crop = cv::boundingRect(outline_of(whole, warp)) & cv::Rect({}, near.size());
  CutOut result{page(near)(crop).clone(),
                inspect::find_paper_end(page(near), warp.homography, width,
                                        sheet.expectation.sheet.bitmap.ink_bounds().bottom() + overrun)};
  if (below.ends_at_print && result.paper_end >= height + below.dots - own_across) result.paper_end.reset();
  blank_beyond(result.image, kept(crop));
  return result;
}

}  // namespace dotproof::run
