#include "harness/inspect/align/landmarks.hpp"

#include "harness/inspect/align/edges.hpp"
#include "harness/inspect/align/tracker.hpp"
#include "harness/inspect/align/twins.hpp"
#include "harness/inspect/expectation.hpp"
#include "harness/inspect/text/font_fit.hpp"

namespace dotproof::inspect {
namespace {

constexpr int reach_pixels = 3;
constexpr double far_pitch = 3;
constexpr double least_exact_score = 0.7;
constexpr double exact_error_dots = 0.25;
constexpr double tile_evidence = 0.4;  // Each dot is in four tiles, but a tile errs by less than is allowed for.
constexpr double open_edge_deviation = 0.6;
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
    } else if (element.certainty == Certainty::cell && element.text) {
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

/// The levers of the play groups come first, then this one, and then those of the fonts.
int open_edge_group(const Sheet& sheet) {
  int group = 0;
  for (const Element& element : sheet.elements) group = std::max(group, play_lever(&element).group + 1);
  return group;
}

/// A printer that includes the end points of its blocks moves all their far edges by a dot, and no near edge.
void allow_for_open_edges(const Sheet& sheet, const Layer& picture, std::vector<Landmark>& landmarks) {
  const Layer other{picture.pixels.clone(), picture.extent};
  for (const Element& element : sheet.elements) {
    for (const OpenArea& open : element.open_areas) {
      if (element.certainty != Certainty::exact || std::min(open.box.width, open.box.height) != 1) continue;
      const bool is_inner = (open.box & element.box) == open.box;
      if (element.paint != Paint::toggle) {
        other.fill(open.box, is_inner == (element.paint == Paint::erase) ? 255 : 0);
      } else if (cv::Mat1b dots = other.part(open.box); !dots.empty()) {
        cv::bitwise_not(dots, dots);
      }
    }
  }
  const int group = open_edge_group(sheet);
  for (Landmark& landmark : landmarks) {
    const Box around = landmark.area.grown(2);
    if (cv::norm(picture.cut(around), other.cut(around), cv::NORM_INF) == 0) continue;
    const cv::Mat1b pattern = blurred(picture.cut(around), 0.8)(rect_of(Box::at({2, 2}, landmark.area.size())));
    const cv::Point2d shift = find_pattern(blurred(other.cut(around), 0.8), pattern).shift * open_edge_deviation;
    landmark.levers[1] = {group, {shift.x, 0, shift.y, 0}};
  }
}

std::vector<Landmark> picture_landmarks(const Sheet& sheet, const Parts& parts, const InkMap& ink, const Warp& warp,
                                        double pitch) {
  const Layer picture = Layer::of(sheet.bitmap);
  std::vector<Landmark> landmarks =
      Tiles(picture, unknown_dots(sheet), box_of(warp.domain), pitch).find(ink, warp, reach_pixels, least_exact_score);
  for (Landmark& landmark : landmarks) {
    landmark.error_dots = exact_error_dots * std::max(pitch, 1.0);
    landmark.levers[0] =
        play_lever(element_near(sheet, landmark.dot, [](const Element& element) { return element.play.has_value(); }));
    landmark.part = parts.alone_in(landmark.area.grown(1));
    landmark.evidence *= landmark.part < 0 ? 0 : tile_evidence;
  }
  if (pitch <= 1) allow_for_open_edges(sheet, picture, landmarks);
  return landmarks;
}

void add_edge_landmarks(const Sheet& sheet, const Parts& parts, const InkMap& ink, const Warp& warp,
                        std::vector<Landmark>& landmarks) {
  for (int part = 0; part < std::ssize(parts.all()); ++part) {
    const Part& own = parts.all()[part];
    const Element& element = sheet.elements[own.element];
    std::vector<Landmark> edges;
    Lever open_end;
    if (element.certainty == Certainty::exact && !own.is_anchor && !own.box.empty()) {
      edges = line_ends(sheet.bitmap, own.box, ink, warp);
      if (!edges.empty() && !element.open_areas.empty()) {
        const cv::Vec2d half = edges[0].certainty * cv::Vec2d::all(open_edge_deviation / 2);
        open_end = {open_edge_group(sheet), {half[0], 0, half[1], 0}};
      }
    } else if (element.certainty == Certainty::symbol && element.symbol && is_linear(element.symbol->symbology) &&
               !element.symbol->size_is_open) {
      edges = bar_landmarks(sheet.bitmap, element, *element.symbol, ink, warp);
    } else if (element.certainty == Certainty::cell && element.text && element.text->style.reverse) {
      edges = rim_landmarks(sheet, element, ink, warp);
    }
    for (Landmark& edge : edges) {
      edge.levers = {play_lever(&element), open_end};
      edge.part = part;
      landmarks.push_back(edge);
    }
  }
}

void add_text_landmarks(const Sheet& sheet, const InkMap& ink, const Warp& warp, std::vector<Landmark>& landmarks) {
  if (std::ranges::none_of(sheet.elements, [](const Element& element) { return element.certainty == Certainty::cell; }))
    return;
  int group = open_edge_group(sheet) + 1;
  const Layer seen = ink.view(warp, box_of(warp.domain).grown(32), 1);
  const std::vector<RunImage> runs = run_images(sheet, seen);
  for (const auto& [name, font] : fit_fonts(runs)) {
    for (const RunImage& run : runs) {
      if (run.text().style.font.name != name) continue;
      const cv::Matx22d cell = run.to_sheet() * cv::Matx22d::diag({cell_width, cell_height});
      const std::vector<WordMatch> words = match_words(run, font);
      for (const WordMatch& word : words) {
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
                             {play_lever(&run.element()), Lever{group, cell * font_offset_cells}},
                             {},
                             static_cast<int>(run.index()),
                             1 / (1 + std::sqrt(words.size()))});
      }
    }
    ++group;
  }
  for (Landmark& landmark : twin_landmarks(runs, seen, warp, group)) {
    landmark.levers[0] = play_lever(&sheet.elements[landmark.part]);
    if (ink.shows(landmark.pixel)) landmarks.push_back(landmark);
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

std::vector<Landmark> precise_landmarks(const Sheet& sheet, const std::vector<std::size_t>& anchors, const Parts& parts,
                                        const InkMap& ink, const Warp& warp, bool far_reaching) {
  const bool is_small = warp.domain.area() < small_print_dots && warp.pixels_per_dot() > well_resolved;
  std::vector<Landmark> landmarks = picture_landmarks(sheet, parts, ink, warp, is_small ? 0.5 : 1);
  if (far_reaching)
    std::ranges::copy(picture_landmarks(sheet, parts, ink, warp, far_pitch), std::back_inserter(landmarks));
  add_edge_landmarks(sheet, parts, ink, warp, landmarks);
  add_text_landmarks(sheet, ink, warp, landmarks);
  weigh_anchors(sheet, anchors, landmarks);
  return landmarks;
}

}  // namespace dotproof::inspect
