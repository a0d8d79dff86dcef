#include "harness/inspect/hardware.hpp"

#include <fmt/core.h>

#include <opencv2/imgproc.hpp>
#include <utility>

#include "harness/inspect/expectation.hpp"

namespace dotproof::inspect {
namespace {

// Darkness is out of 255.
constexpr int surely_dark = 130;
constexpr int least_deficit = 56;  // The head's blocks differ by less than half of this.
constexpr int flank = 3;           // Dots to either side of a line.
// Ink that has only slipped sideways is still within the flanks. Of ink that is lost, at least this much is gone.
constexpr int least_loss = 90;
constexpr int least_dark_dots = 12;
constexpr double least_light_share = 0.85;
// A line through the edges of strokes could also be one element that is wrong. Then it must cross so many.
constexpr int least_crossings = 3;
constexpr double stalled_width_share = 0.7;

constexpr double weak_contrast = 0.5;  // Real ink is at least 0.65 darker than its paper.
// In dots. Undersized dots on transfer tape lose up to 0.25 at each edge.
constexpr double weak_edge_loss = 0.3;
constexpr int least_edge_dots = 200;

/// What the dots of one column show.
struct Column {
  int dark = 0;   // Should be dark.
  int light = 0;  // And are not.
  int flanked = 0;  // And have sound ink on both sides.
  int crossings = 0;
  int deficit = 0;
  int last_light = -2;

  [[nodiscard]] bool is_light() const {
    return light >= least_dark_dots && light >= least_light_share * dark &&
           (flanked >= least_dark_dots || crossings >= least_crossings);
  }
};

/// The light columns, each the lightest of its neighbours, with the share of their darkness that they lack.
std::vector<std::pair<int, double>> light_columns(const cv::Mat1b& foreseen, const cv::Mat1b& measured) {
  std::vector<Column> columns(foreseen.cols);
  for (int y = 0; y < foreseen.rows; ++y) {
    const std::uint8_t* const wanted = foreseen[y];
    const std::uint8_t* const seen = measured[y];
    for (int x = flank; x + flank < foreseen.cols; ++x) {
      if (wanted[x] < surely_dark) continue;
      Column& column = columns[x];
      ++column.dark;
      if (wanted[x] - seen[x] < least_deficit) continue;
      const auto lacks = [&](int at) { return wanted[at] == 0 ? 0 : wanted[at] - seen[at]; };
      int loss = 0;
      for (int at = x - flank; at <= x + flank; ++at) loss += lacks(at);
      if (loss < least_loss || std::max(lacks(x - flank), lacks(x + flank)) > lacks(x) - least_deficit) continue;
      ++column.light;
      column.deficit += lacks(x);
      // The outermost heaters have a flank on one side only.
      const auto is_flank = [&](int at) { return seen[at] >= surely_dark || wanted[at] == 0; };
      column.flanked += is_flank(x - flank) && is_flank(x + flank) && std::max(seen[x - flank], seen[x + flank]) >= surely_dark ? 1 : 0;
      column.crossings += y - std::exchange(column.last_light, y) > 2 ? 1 : 0;
    }
  }
  std::vector<std::pair<int, double>> found;
  for (int x = 1; x + 1 < foreseen.cols; ++x) {
    const Column& column = columns[x];
    const auto is_lighter = [&column](const Column& other, int tie) { return other.is_light() && other.deficit + tie > column.deficit; };
    if (column.is_light() && !is_lighter(columns[x - 1], 1) && !is_lighter(columns[x + 1], 0))
      found.emplace_back(x, column.deficit / (255.0 * column.light));
  }
  return found;
}

/// A light row within one picture may as well be a row that the firmware has dropped.
bool spans_the_print(const Sheet& sheet, Box row) {
  const auto crosses = [row](const Element& element) {
    return !(element.box & row).empty() && element.ink.cropped(row.moved(Point{} - element.box.corner())).black_dots() > 0;
  };
  return std::ranges::count_if(sheet.elements, crosses) > 1 ||
         static_cast<double>(sheet.bitmap.cropped(row).black_dots()) >= stalled_width_share * sheet.bitmap.width();
}

/// How far the edges of solid exact print lie inside their places, in dots. Nothing if the sheet has too few.
std::optional<double> edge_loss(const Sheet& sheet, const Rectified& view) {
  const Box area = sheet.bitmap.bounds();
  const cv::Mat1b solid = morphed(sure_ink(sheet, area).pixels, cv::MORPH_OPEN, {5, 5});
  const cv::Mat1b core = morphed(solid, cv::MORPH_ERODE, {3, 3});
  const cv::Mat1b others(Layer::of(sheet.bitmap).pixels & ~solid);
  const cv::Mat1b counted(~morphed(others, cv::MORPH_DILATE, {7, 7}) & view.on_paper.cut(area));
  const cv::Mat1b band(morphed(solid, cv::MORPH_DILATE, {5, 5}) & ~core & counted);
  const int edge = cv::countNonZero(solid & band);
  if (edge < least_edge_dots) return std::nullopt;
  return 1 - cv::sum(view.centres.cut(area) & band)[0] / 255 / edge;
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
  for (const auto& [x, lack] : light_columns(foreseen.pixels, measured)) {
    const Box column{area.x + x, area.y, 1, area.height};
    missing.fill(column.grown(1), 0);
    report(Kind::head, column,
           fmt::format("column {} is {:.0f}% too light wherever print crosses it: a dead or dirty heater", column.x,
                       100 * lack));
  }
  for (const auto& [y, lack] : light_columns(cv::Mat1b(foreseen.pixels.t()), cv::Mat1b(measured.t()))) {
    const Box row{area.x, area.y + y, area.width, 1};
    // The paper takes a moment to start moving.
    if (row.y < flank || !spans_the_print(sheet, row)) continue;
    report(Kind::feed, row,
           fmt::format("row {} is {:.0f}% too light wherever print crosses it: a stall of the feed", row.y, 100 * lack));
  }
}

void judge_density(const Sheet& sheet, const Rectified& view, Judgement& judgement) {
  const auto lacks_ink = [](const Difference& difference) {
    return difference.kind == Kind::missing || difference.kind == Kind::wrong_text || difference.kind == Kind::unreadable;
  };
  if (std::ranges::none_of(judgement.differences, lacks_ink)) return;
  // An element that is lost or has moved must not make the rest look thin.
  Sheet rest = sheet;
  for (const Difference& difference : judgement.differences) {
    if (difference.element && difference.kind != Kind::missing) rest.elements[*difference.element].certainty = Certainty::open;
  }
  for (Element& element : rest.elements) {
    const Box box = element.box & sheet.bitmap.bounds();
    if (box.empty() || element.certainty != Certainty::exact) continue;
    const cv::Mat1b ink = Layer::of(sheet.bitmap.cropped(box)).pixels;
    if (percentile(view.centres.cut(box), morphed(ink, cv::MORPH_ERODE, {3, 3}), 0.05) < surely_dark)
      element.certainty = Certainty::open;
  }
  const double loss = edge_loss(rest, view).value_or(0);
  if (view.contrast >= weak_contrast && loss < weak_edge_loss) return;
  judgement.differences.insert(
      judgement.differences.begin(),
      {Kind::density, sheet.bitmap.ink_bounds(), std::nullopt,
       fmt::format("the print is weak: its ink is {:.0f}% darker than the paper, and its edges fall {:.2f} dots short",
                   100 * view.contrast, std::max(loss, 0.0))});
}

}  // namespace dotproof::inspect
