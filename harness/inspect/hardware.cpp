#include "harness/inspect/hardware.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>
#include <utility>

namespace dotproof::inspect {
namespace {

// Darkness is out of 255.
constexpr int surely_dark = 130;
constexpr int least_deficit = 56;  // The head's blocks differ by less than half of this.
constexpr int flank = 3;           // Dots to either side of a line.
// Ink that has only slipped sideways is still within the flanks. Of ink that is lost, at least this much is gone.
constexpr int least_loss = 90;
constexpr double least_light_share = 0.85;
// A line through solid ink is sure by its length. One through strokes must cross so many, so far apart, that the
// raggedness of this print would give such a line on no more than this share of sheets.
constexpr int least_solid_dots = 12;
constexpr int least_stroke_dots = 5;
constexpr int least_span = 32;
constexpr double most_chance = 0.002;
constexpr double stalled_width_share = 0.7;

constexpr double weak_contrast = 0.5;  // Real ink is at least 0.65 darker than its paper.
// In dots. Undersized dots on transfer tape lose up to 0.25 at each edge.
constexpr double weak_edge_loss = 0.3;
constexpr int least_edge_dots = 50;

/// What the dots of one column show.
struct Column {
  int dark = 0;     // Should be dark.
  int light = 0;    // And are not.
  int flanked = 0;  // And have sound ink on both sides.
  int deficit = 0;
  int dark_crossings = 0;
  int light_crossings = 0;
  int first_light = -1;
  int last_light = -3;
  int last_dark = -3;
};

std::vector<Column> survey_columns(const cv::Mat1b& foreseen, const cv::Mat1b& measured, cv::Range printable) {
  std::vector<Column> columns(foreseen.cols);
  for (int y = 0; y < foreseen.rows; ++y) {
    const std::uint8_t* const wanted = foreseen[y];
    const std::uint8_t* const seen = measured[y];
    const auto lacks = [&](int at) { return wanted[at] == 0 ? 0 : wanted[at] - seen[at]; };
    for (int x = flank; x + flank < foreseen.cols; ++x) {
      if (wanted[x] < surely_dark) continue;
      Column& column = columns[x];
      ++column.dark;
      column.dark_crossings += y - std::exchange(column.last_dark, y) > 2 ? 1 : 0;
      if (lacks(x) < least_deficit) continue;
      int loss = 0;
      for (int at = x - flank; at <= x + flank; ++at) loss += lacks(at);
      // Ink may also have slipped to where none is foreseen.
      for (const int at : {x - 1, x + 1}) loss -= wanted[at] == 0 ? seen[at] : 0;
      // The ink of a thick stroke slips out at its far side.
      for (int at = std::max(x - 2 * flank, 0); at <= x + 2 * flank && at < foreseen.cols; ++at)
        loss += std::abs(at - x) > flank && wanted[at] < surely_dark ? std::min(lacks(at), 0) : 0;
      if (loss < least_loss || std::max(lacks(x - flank), lacks(x + flank)) > lacks(x) - least_deficit) continue;
      ++column.light;
      column.deficit += lacks(x);
      // The outermost heaters have a flank on one side only.
      const auto is_flank = [&](int side) {
        const int far = x + side * flank;
        return far < printable.start || far >= printable.end || std::max(seen[far - side], seen[far]) >= surely_dark;
      };
      column.flanked += is_flank(-1) && is_flank(1) ? 1 : 0;
      if (column.first_light < 0) column.first_light = y;
      column.light_crossings += y - std::exchange(column.last_light, y) > 2 ? 1 : 0;
    }
  }
  return columns;
}

/// The light columns, each the lightest of its neighbours, with the share of full darkness that they lack.
std::vector<std::pair<int, double>> light_columns(const std::vector<Column>& columns, bool edges_count) {
  double dark_crossings = 1;
  double light_crossings = 0.5;
  for (const Column& column : columns) {
    dark_crossings += column.dark_crossings;
    light_crossings += column.light_crossings;
  }
  const auto is_light = [&](std::size_t x) {
    const Column& column = columns[x];
    if (column.light < least_stroke_dots || column.light < least_light_share * column.dark) return false;
    const double by_chance = (light_crossings - column.light_crossings) / dark_crossings;
    return column.flanked >= least_solid_dots ||
           (edges_count && std::min(column.light_crossings, column.dark_crossings) > 1 &&
            column.last_light - column.first_light >= least_span &&
            std::pow(by_chance, column.light_crossings) * static_cast<double>(columns.size()) < most_chance);
  };
  std::vector<std::pair<int, double>> found;
  for (std::size_t x = 1; x + 1 < columns.size(); ++x) {
    const int deficit = columns[x].deficit;
    const bool is_outdone =
        (is_light(x - 1) && columns[x - 1].deficit >= deficit) || (is_light(x + 1) && columns[x + 1].deficit > deficit);
    if (is_light(x) && !is_outdone) found.emplace_back(x, deficit / (255.0 * columns[x].light));
  }
  return found;
}

/// A light row within one picture may as well be a row that the firmware has dropped.
bool spans_the_print(const Sheet& sheet, Box row) {
  const auto crosses = [row](const Element& element) {
    return !(element.box & row).empty() &&
           element.ink.cropped(row.moved(Point{} - element.box.corner())).black_dots() > 0;
  };
  return std::ranges::count_if(sheet.elements, crosses) > 1 ||
         static_cast<double>(sheet.bitmap.cropped(row).black_dots()) >= stalled_width_share * sheet.bitmap.width();
}

/// How far the edges of an element's solid ink lie inside their places, in dots. Nothing if it has too few, or if it is
/// lost or has moved, which must not make the print look thin.
std::optional<double> edge_loss(const Sheet& sheet, const Element& element, const Rectified& view) {
  const Box area = (element.box & sheet.bitmap.bounds()).grown(2);
  if (element.certainty != Certainty::exact || (element.box & area).empty()) return std::nullopt;
  const cv::Mat1b ink = Layer::of(sheet.bitmap.cropped(area)).pixels;
  const cv::Mat1b solid = morphed(ink, cv::MORPH_OPEN, {5, 5});
  const cv::Mat1b core = morphed(solid, cv::MORPH_ERODE, {5, 5});
  const cv::Mat1b counted(~morphed(cv::Mat1b(ink & ~solid), cv::MORPH_DILATE, {7, 7}) & view.on_paper.cut(area));
  // It reaches well to either side of each edge, so that a slip of the warp loses none of its ink.
  const cv::Mat1b band(morphed(solid, cv::MORPH_DILATE, {5, 5}) & ~morphed(solid, cv::MORPH_ERODE, {7, 7}) & counted);
  const cv::Mat1b seen = view.centres.cut(area);
  const int edge = cv::countNonZero(solid & ~morphed(solid, cv::MORPH_ERODE, {3, 3}) & counted);
  if (edge < least_edge_dots || percentile(seen, core, 0.2) < surely_dark) return std::nullopt;
  return (cv::countNonZero(solid & band) - cv::sum(seen & band)[0] / percentile(seen, core, 0.7)) / edge;
}

}  // namespace

void judge_light_lines(const Sheet& sheet, const Layer& foreseen, const Rectified& view, const Layer& missing,
                       Judgement& judgement) {
  const Box area = foreseen.extent;
  const cv::Mat1b measured = view.centres.cut(area);
  const Layer dark{cv::Mat1b(foreseen.pixels >= surely_dark), area};
  const auto report = [&](Kind kind, Box line, std::string message) {
    judgement.marks.part(line).setTo(static_cast<int>(Mark::missing), dark.part(line));
    const Box box = box_of(cv::boundingRect(dark.cut(line))).moved(line.corner());
    judgement.differences.push_back({kind, box, std::nullopt, std::move(message)});
  };
  for (const auto& [x, lack] :
       light_columns(survey_columns(foreseen.pixels, measured, {-area.x, sheet.bitmap.width() - area.x}), true)) {
    const Box column{area.x + x, area.y, 1, area.height};
    missing.fill(column.grown(1), 0);
    report(Kind::head, column,
           fmt::format("column {} is {:.0f}% too light wherever print crosses it: a dead or dirty heater", column.x,
                       100 * lack));
  }
  // An uneven feed moves all the edges of a row at once, so only ink on both sides of it is evidence.
  for (const auto& [y, lack] : light_columns(
           survey_columns(cv::Mat1b(foreseen.pixels.t()), cv::Mat1b(measured.t()), {0, area.height}), false)) {
    const Box row{area.x, area.y + y, area.width, 1};
    // The paper takes a moment to start moving.
    if (row.y < flank || !spans_the_print(sheet, row)) continue;
    report(
        Kind::feed, row,
        fmt::format("row {} is {:.0f}% too light wherever print crosses it: a stall of the feed", row.y, 100 * lack));
  }
}

void judge_density(const Sheet& sheet, const Rectified& view, Judgement& judgement) {
  const auto lacks_ink = [](const Difference& difference) {
    return difference.kind == Kind::missing || difference.kind == Kind::wrong_text ||
           difference.kind == Kind::unreadable;
  };
  if (std::ranges::none_of(judgement.differences, lacks_ink)) return;
  std::vector<double> losses;
  for (const Element& element : sheet.elements) {
    if (const std::optional<double> loss = edge_loss(sheet, element, view)) losses.push_back(*loss);
  }
  // One element alone may be drawn too small. A large one hides part of its loss in the warp.
  const bool is_thin =
      losses.size() > 1 && median(losses) >= weak_edge_loss / 2 && std::ranges::max(losses) >= weak_edge_loss;
  if (view.contrast >= weak_contrast && !is_thin) return;
  const double loss = median(losses);
  // Weak print falls short at the edge of the head as at any other.
  std::erase_if(judgement.differences, [&sheet](const Difference& difference) {
    return difference.kind == Kind::head && (difference.box.x == 0 || difference.box.right() == sheet.bitmap.width());
  });
  judgement.differences.insert(
      judgement.differences.begin(),
      {Kind::density, sheet.bitmap.ink_bounds(), std::nullopt,
       fmt::format("the print is weak: its ink is {:.0f}% darker than the paper, and its edges fall {:.2f} dots short",
                   100 * view.contrast, std::max(loss, 0.0))});
}

}  // namespace dotproof::inspect
