#include "harness/inspect/align/landmarks.hpp"

#include "harness/inspect/align/tracker.hpp"
#include "harness/inspect/expectation.hpp"
#include "harness/inspect/text/font_fit.hpp"

namespace dotproof::inspect {
namespace {

constexpr int reach_pixels = 3;
constexpr double far_pitch = 3;
constexpr double least_exact_score = 0.7;
constexpr double least_edge_score = 0.9;
constexpr double exact_error_dots = 0.25;
constexpr double least_text_score = 0.55;
constexpr double text_error_cells = 0.02;  // Of the height, for a word in a font that is known only roughly.
constexpr double font_offset_cells = 0.1;
constexpr double anchors_per_content = 1.5;  // By weight.
// A small print that is well resolved is measured at half dots, or its one-dot lines would blur away.
constexpr double small_print_dots = 60'000;
constexpr double well_resolved = 2.5;

/// Another encoding may be larger than the reference's, but the job keeps its other elements clear of it.
void hide_symbol(const Sheet& sheet, const Element& element, const Symbol& symbol, const Layer& unknown) {
  const Box box = rotated(element.box, inverse(symbol.rotation));
  const Size more{std::max(box.width / 8, 4), std::max(box.height / 8, 4)};
  const Box largest = is_linear(symbol.symbology) ? Box{box.x, box.y, box.width * 3 / 2, box.height}.grown(4)
                                                  : Box{box.x - more.width, box.y - more.height,
                                                        box.width + 2 * more.width, box.height + 2 * more.height};
  const Layer hidden = Layer::blank(rotated(largest, symbol.rotation) & unknown.extent);
  if (hidden.extent.empty()) return;
  hidden.fill(hidden.extent, 255);
  for (const Element& other : sheet.elements) {
    if (other.certainty == Certainty::exact && (other.box.grown(4) & element.box).empty())
      hidden.fill(other.box.grown(4), 0);
  }
  unknown.part(hidden.extent) |= hidden.pixels;
}

/// Hides what may look otherwise on a sound printer.
Layer unknown_dots(const Sheet& sheet) {
  Layer unknown = Layer::blank(sheet.bitmap.bounds().grown(8));
  for (const Element& element : sheet.elements) {
    if (element.symbol && element.certainty == Certainty::symbol) hide_symbol(sheet, element, *element.symbol, unknown);
  }
  for (const Element& element : sheet.elements) {
    for (const Box& fixed : fixed_patterns(element)) unknown.fill(fixed, 0);
  }
  for (const Element& element : sheet.elements) {
    if (element.certainty == Certainty::open) {
      for (const OpenArea& area : element.open_areas) unknown.fill(area.box, 255);
    } else if (element.text) {
      unknown.fill(element.box.grown(1 + element.text->style.cell().height / 10), 255);
    }
  }
  return unknown;
}

const Element* element_near(const Sheet& sheet, cv::Point2d dot, const auto& wanted) {
  constexpr int near_dots = 6;
  const Box place = Box{cvFloor(dot.x), cvFloor(dot.y), 1, 1}.grown(near_dots);
  const auto found = std::ranges::find_if(
      sheet.elements, [&](const Element& element) { return wanted(element) && !(element.box & place).empty(); });
  return found == sheet.elements.end() ? nullptr : &*found;
}

Lever play_lever(const Element* element) {
  if (element == nullptr || !element->play) return {};
  return {element->play->group,
          cv::Matx22d::diag({1.0 * element->play->range.width, 1.0 * element->play->range.height})};
}

std::vector<Landmark> picture_landmarks(const Sheet& sheet, const InkMap& ink, const Warp& warp, double pitch) {
  const Layer picture = Layer::of(sheet.bitmap);
  const Layer unknown = unknown_dots(sheet);
  std::vector<Landmark> landmarks;
  for (Landmark& landmark :
       Tiles(picture, unknown, box_of(warp.domain), pitch).find(ink, warp, reach_pixels, least_exact_score)) {
    landmark.error_dots = exact_error_dots * std::max(pitch, 1.0);
    landmark.levers[0] =
        play_lever(element_near(sheet, landmark.dot, [](const Element& element) { return element.play.has_value(); }));
    landmarks.push_back(landmark);
  }
  return landmarks;
}

/// Bars of any encoding start at the same place, and have the same top and bottom.
void add_bar_landmarks(const Element& element, const Symbol& symbol, const InkMap& ink, const Warp& warp,
                       std::vector<Landmark>& landmarks) {
  constexpr int near = 6;
  const int quiet = 7 * symbol.module;  // Wider than any space within the bars.
  const Box box = rotated(element.box, inverse(symbol.rotation));
  // `inward` points from the middle of the edge into the bars, and `length` runs along the edge.
  const auto add_edge = [&](Point middle, Rotation inward, int length, int inside, int reach) {
    const int depth = inward == Rotation::three_quarters ? quiet : near;
    const Rotation turn = inward + symbol.rotation;
    const Point at = rotated(middle, symbol.rotation);
    const Box strip = rotated(Box{-length / 2, -depth - reach, length, depth + inside + 2 * reach}, turn).moved(at);
    const cv::Mat1b seen = turned(ink.view(warp, strip, 1).pixels, inverse(turn));
    cv::Mat1b step(depth + inside, 1, std::uint8_t{0});
    step.rowRange(depth, step.rows).setTo(255);
    const Match match = find_pattern(blurred(resized(seen, {1, seen.rows}), 0.8), blurred(step, 0.8));
    const Point normal = rotated(Point{0, 1}, turn);
    const cv::Point2d dot(at.x, at.y);
    if (match.score < least_edge_score || !ink.shows(warp(dot))) return false;
    landmarks.push_back({dot,
                         warp(dot + cv::Point2d(normal.x, normal.y) * match.shift.y),
                         cv::Matx22d::diag({1.0 * std::abs(normal.x), 1.0 * std::abs(normal.y)}),
                         2 * exact_error_dots,
                         2,
                         false,
                         {play_lever(&element), Lever{}}});
    return true;
  };
  const int character = 11 * symbol.module;
  for (int x = box.x + character; x < box.right() - 2 * character; x += 2 * character) {
    add_edge({x, box.y}, Rotation::none, 2 * character, near, near);
    add_edge({x, box.bottom()}, Rotation::half, 2 * character, near, near);
  }
  // Bars of another length may have been located by their far end.
  for (const int reach : {near, box.width / 2}) {
    if (add_edge({box.x, box.y + box.height / 2}, Rotation::three_quarters, std::max(box.height / 2, 1),
                 2 * symbol.module, reach))
      break;
  }
}

void add_text_landmarks(const Sheet& sheet, const InkMap& ink, const Warp& warp, std::vector<Landmark>& landmarks) {
  if (std::ranges::none_of(sheet.elements, [](const Element& element) { return element.certainty == Certainty::cell; }))
    return;
  int group = 0;
  for (const Element& element : sheet.elements) group = std::max(group, play_lever(&element).group + 1);
  const std::vector<RunImage> runs = run_images(sheet, ink.view(warp, box_of(warp.domain).grown(32), 1));
  for (const auto& [name, font] : fit_fonts(runs)) {
    for (const RunImage& run : runs) {
      if (run.text().style.font.name != name) continue;
      const cv::Matx22d cell = run.to_sheet() * cv::Matx22d::diag({cell_width, cell_height});
      for (const WordMatch& word : match_words(run, font)) {
        const cv::Point2d dot = run.dot_at(word.centre);
        if (word.match.score < least_text_score || !ink.shows(warp(dot))) continue;
        // A stretched glyph is as much less sure across its cell.
        const Size times = run.text().style.magnification;
        const cv::Matx22d turn = run.turn() * cv::Matx22d::diag({std::min(1.0 * times.height / times.width, 1.0), 1});
        const double error = text_error_cells * run.text().style.cell().height * word.vagueness;
        const cv::Point2d shift = run.to_sheet() * (word.match.shift + font.offset());
        landmarks.push_back({dot,
                             warp(dot + shift),
                             turn * word.match.certainty * turn.t(),
                             std::max(error, 2 * exact_error_dots),
                             2 / word.vagueness,
                             false,
                             {play_lever(&run.element()), Lever{group, cell * font_offset_cells}}});
      }
    }
    ++group;
  }
}

void weigh_anchors(const Sheet& sheet, const std::vector<std::size_t>& anchors, std::vector<Landmark>& landmarks) {
  const auto is_anchor = [&](const Element& element) {
    return std::ranges::count(anchors, &element - sheet.elements.data()) > 0;
  };
  double of_anchors = 0;
  double of_content = 0;
  for (Landmark& landmark : landmarks) {
    landmark.is_anchor = element_near(sheet, landmark.dot, is_anchor) != nullptr;
    (landmark.is_anchor ? of_anchors : of_content) += landmark.weight;
  }
  for (Landmark& landmark : landmarks) {
    if (landmark.is_anchor) landmark.weight *= std::max(1.0, anchors_per_content * of_content / of_anchors);
  }
}

}  // namespace

std::vector<Landmark> precise_landmarks(const Sheet& sheet, const std::vector<std::size_t>& anchors, const InkMap& ink,
                                        const Warp& warp, bool far_reaching) {
  const bool is_small = warp.domain.area() < small_print_dots && warp.pixels_per_dot() > well_resolved;
  std::vector<Landmark> landmarks = picture_landmarks(sheet, ink, warp, is_small ? 0.5 : 1);
  if (far_reaching) std::ranges::copy(picture_landmarks(sheet, ink, warp, far_pitch), std::back_inserter(landmarks));
  for (const Element& element : sheet.elements) {
    const bool has_choice = element.symbol && element.certainty == Certainty::symbol;
    if (has_choice && is_linear(element.symbol->symbology) && !element.symbol->size_is_open)
      add_bar_landmarks(element, *element.symbol, ink, warp, landmarks);
  }
  add_text_landmarks(sheet, ink, warp, landmarks);
  weigh_anchors(sheet, anchors, landmarks);
  return landmarks;
}

}  // namespace dotproof::inspect
