#include "harness/inspect/align/edges.hpp"

#include <opencv2/imgproc.hpp>

#include "harness/inspect/match.hpp"

namespace dotproof::inspect {
namespace {

constexpr double least_edge_score = 0.9;
constexpr double bar_error_dots = 0.5;
constexpr double start_error_dots = 0.15;
// Both are wider than any space within the bars.
constexpr int quiet_modules = 7;
constexpr int least_quiet_modules = 5;

// In dots.
constexpr int thickest_line = 8;
constexpr int shortest_line = 16;
constexpr int end_reach = 14;
constexpr int beside_line = 3;
constexpr double end_error_dots = 0.25;
constexpr double most_length_error = 3.5;  // Heat lengthens or shortens a line at both ends, and its end point is open.

/// A step from paper to ink, in dots.
struct Edge {
  int length;
  int outside;
  int inside;
  int reach;
};

/// `inward` turns "down" to point from the middle of the edge into the ink.
std::optional<Landmark> find_edge(Point middle, Rotation inward, const Edge& edge, const InkMap& ink,
                                  const Warp& warp) {
  const Box upright{-edge.length / 2, -edge.outside - edge.reach, edge.length,
                    edge.outside + edge.inside + 2 * edge.reach};
  const cv::Mat1b seen = turned(ink.view(warp, rotated(upright, inward).moved(middle), 1).pixels, inverse(inward));
  cv::Mat1b step(edge.outside + edge.inside, 1, std::uint8_t{0});
  step.rowRange(edge.outside, step.rows).setTo(255);
  const Match match = find_pattern(blurred(resized(seen, {1, seen.rows}), 0.8), blurred(step, 0.8));
  const Point normal = rotated(Point{0, 1}, inward);
  const cv::Point2d dot(middle.x, middle.y);
  if (match.score < least_edge_score || !ink.shows(warp(dot))) return std::nullopt;
  return Landmark{dot, warp(dot + cv::Point2d(normal.x, normal.y) * match.shift.y),
                  cv::Matx22d::diag({1.0 * std::abs(normal.x), 1.0 * std::abs(normal.y)}), bar_error_dots, 2};
}

/// How far beyond `middle` a line ends that lies before it, if `outward` turns "down" to point out of the line.
std::optional<double> overshoot(const Bitmap& sheet, Point middle, Rotation outward, Size line, const InkMap& ink,
                                const Warp& warp) {
  constexpr int step_dots = 4;
  const auto strip = [&](int from, int to) {
    return rotated(Box{-line.width / 2 - beside_line - 1, from, line.width + 2 * beside_line + 2, to - from}, outward)
        .moved(middle);
  };
  // Whatever else is printed beyond the end shortens the search.
  int reach = std::min(end_reach, line.height / 2 - step_dots);
  while (reach >= 0 && sheet.cropped(strip(0, reach + step_dots + 2)).black_dots() > 0) --reach;
  if (reach < 2 || !ink.shows(warp(cv::Point2d(middle.x, middle.y)))) return std::nullopt;
  const cv::Mat1b seen =
      turned(ink.view(warp, strip(-reach - step_dots, reach + step_dots), 1).pixels, inverse(outward));
  cv::Mat1b profile;
  cv::reduce(seen, profile, 1, cv::REDUCE_MAX);
  cv::Mat1b step(2 * step_dots, 1, std::uint8_t{0});
  step.rowRange(0, step_dots).setTo(255);
  const Match match = find_pattern(blurred(profile, 0.8), blurred(step, 1.1));
  return match.score >= least_edge_score && std::abs(match.shift.y) < reach - 0.5 ? std::optional(match.shift.y)
                                                                                  : std::nullopt;
}

/// How many dots before the middle half of the upright `bars` are surely blank, up to `most`.
int paper_before(const Bitmap& sheet, Box bars, Rotation rotation, int most) {
  constexpr int spread_dots = 2;  // Of the other print, by heat, blur and an open end point.
  const auto is_blank = [&](int dots) {
    const Box strip{bars.x - dots, bars.y + bars.height / 4, dots, std::max(bars.height / 2, 1)};
    return sheet.cropped(rotated(strip, rotation)).black_dots() == 0;
  };
  while (most > 0 && !is_blank(most + spread_dots)) --most;
  return most;
}

/// Heat moves an edge, but not the middle of a bar. Every Code 128 starts with the same two bars.
void sharpen_start(const Element& element, const Symbol& symbol, const InkMap& ink, const Warp& warp, Landmark& start) {
  constexpr int scale = 2;
  constexpr int reach = 2;
  const Rotation upright = inverse(symbol.rotation);
  const Box box = rotated(element.box, upright);
  const Box head{box.x - 3 * symbol.module, box.y + box.height / 4, 8 * symbol.module, std::max(box.height / 2, 1)};
  const cv::Vec2d rough = warp.jacobian().inv() * cv::Vec2d(start.pixel - warp(start.dot));
  const Point by{cvRound(rough[0]), cvRound(rough[1])};
  const Box around{head.x - reach, head.y, head.width + 2 * reach, head.height};
  const cv::Mat1b seen = turned(ink.view(warp, rotated(around, symbol.rotation).moved(by), scale).pixels, upright);
  const cv::Mat1b drawn =
      turned(Layer::of(element.ink, element.box.corner()).cut(rotated(head, symbol.rotation)), upright);
  cv::Mat1b pattern;
  cv::resize(drawn.row(0), pattern, {}, scale, 1, cv::INTER_NEAREST);
  const Match match = find_pattern(blurred(resized(seen, {seen.cols, 1}), 0.5), blurred(pattern, 1.2));
  if (match.score < least_edge_score) return;
  const Point along = rotated(Point{1, 0}, symbol.rotation);
  start.pixel = warp(start.dot + cv::Point2d(by.x, by.y) + cv::Point2d(along.x, along.y) * match.shift.x / scale);
  start.error_dots = start_error_dots;
}

}  // namespace

std::vector<Landmark> bar_landmarks(const Bitmap& sheet, const Element& element, const Symbol& symbol,
                                    const InkMap& ink, const Warp& warp) {
  constexpr int near = 6;
  const Box box = rotated(element.box, inverse(symbol.rotation));
  const auto find = [&](Point middle, Rotation inward, const Edge& edge) {
    return find_edge(rotated(middle, symbol.rotation), inward + symbol.rotation, edge, ink, warp);
  };
  std::vector<Landmark> landmarks;
  const int character = 11 * symbol.module;
  for (int x = box.x + character; x < box.right() - 2 * character; x += 2 * character) {
    const Edge edge{2 * character, near, near, near};
    if (const auto top = find({x, box.y}, Rotation::none, edge)) landmarks.push_back(*top);
    if (const auto bottom = find({x, box.bottom()}, Rotation::half, edge)) landmarks.push_back(*bottom);
  }
  const int usual_quiet = quiet_modules * symbol.module;
  const int quiet = paper_before(sheet, box, symbol.rotation, usual_quiet);
  // Bars of another length may have been located by their far end.
  for (const int reach : {near, box.width / 2}) {
    // Other print in the quiet zone has a better edge than the first bar's.
    if (quiet < (reach == near ? least_quiet_modules * symbol.module : usual_quiet)) break;
    std::optional<Landmark> start = find({box.x, box.y + box.height / 2}, Rotation::three_quarters,
                                         {std::max(box.height / 2, 1), quiet, 2 * symbol.module, reach});
    if (!start) continue;
    if (symbol.symbology == Symbology::code128) sharpen_start(element, symbol, ink, warp, *start);
    landmarks.push_back(*start);
    break;
  }
  return landmarks;
}

std::vector<Landmark> rim_landmarks(const Sheet& sheet, const Element& element, const InkMap& ink, const Warp& warp) {
  constexpr int length = 48;
  constexpr Edge edge{length, 3, 2, 3};
  const Box box = element.box;
  std::vector<Landmark> landmarks;
  for (int x = box.x; (box & sheet.bitmap.bounds()) == box && x + length <= box.right(); x += length) {
    if (const auto top = find_edge({x + length / 2, box.y}, Rotation::none, edge, ink, warp)) landmarks.push_back(*top);
    if (const auto bottom = find_edge({x + length / 2, box.bottom()}, Rotation::half, edge, ink, warp))
      landmarks.push_back(*bottom);
  }
  const auto is_crowded = [&](const Element& other) {
    return &other != &element && !(other.box & box.grown(2)).empty();
  };
  if (std::ranges::any_of(sheet.elements, is_crowded)) landmarks.clear();
  return landmarks;
}

std::vector<Landmark> line_ends(const Bitmap& sheet, Box line, const InkMap& ink, const Warp& warp) {
  const bool is_level = line.width > line.height;
  const Size size = is_level ? Size{line.height, line.width} : line.size();
  if (size.width > thickest_line || size.height < shortest_line ||
      sheet.cropped(line).black_dots() != size.width * size.height)
    return {};
  const Point first = line.corner() + (is_level ? Point{0, size.width / 2} : Point{size.width / 2, 0});
  const Point last = first + (is_level ? Point{size.height, 0} : Point{0, size.height});
  const auto before = overshoot(sheet, first, is_level ? Rotation::quarter : Rotation::half, size, ink, warp);
  const auto after = overshoot(sheet, last, is_level ? Rotation::three_quarters : Rotation::none, size, ink, warp);
  if (!before || !after || std::abs(*before + *after) > most_length_error) return {};
  // Heat changes both ends alike, so together they say where the line's middle is.
  const cv::Point2d along = is_level ? cv::Point2d(1, 0) : cv::Point2d(0, 1);
  const cv::Point2d shift = along * (*after - *before) / 2;
  std::vector<Landmark> ends;
  for (const Point end : {first, last}) {
    const cv::Point2d dot(end.x, end.y);
    ends.push_back({dot, warp(dot + shift), cv::Matx22d::diag({along.x, along.y}), end_error_dots});
  }
  return ends;
}

}  // namespace dotproof::inspect
