#include "harness/inspect/align/landmarks.hpp"

#include "harness/inspect/align/tracker.hpp"
#include "harness/inspect/text/font_fit.hpp"

namespace dotproof::inspect {
namespace {

constexpr int reach_pixels = 3;
constexpr double least_exact_score = 0.7;
// In another encoding a symbol's modules match others by chance, so only a near-perfect match counts.
constexpr double least_symbol_score = 0.93;
constexpr double exact_error_dots = 0.25;
constexpr double least_text_score = 0.55;
constexpr double text_error_cells = 0.02;  // Of the height, for a word in a font that is known only roughly.
constexpr double font_offset_cells = 0.1;
constexpr double anchors_per_content = 1.5;  // By weight.
// A small print that is well resolved is measured at half dots, or its one-dot lines would blur away.
constexpr double small_print_dots = 60'000;
constexpr double well_resolved = 2.5;

/// Hides what may look otherwise on a sound printer. The rim of reverse text stays, being exact.
Layer unknown_dots(const Sheet& sheet, const Layer& picture) {
  Layer unknown = Layer::blank(picture.extent.grown(8));
  for (const Element& element : sheet.elements) {
    if (element.text && element.text->style.reverse) {
      picture.fill(element.box, 255);
    } else if (element.certainty == Certainty::open) {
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
  const auto found = std::ranges::find_if(sheet.elements, [&](const Element& element) { return wanted(element) && !(element.box & place).empty(); });
  return found == sheet.elements.end() ? nullptr : &*found;
}

Lever play_lever(const Element* element) {
  if (element == nullptr || !element->play) return {};
  return {element->play->group, cv::Matx22d::diag({1.0 * element->play->range.width, 1.0 * element->play->range.height})};
}

std::vector<Landmark> picture_landmarks(const Sheet& sheet, const InkMap& ink, const Warp& warp) {
  const Layer picture = Layer::of(sheet.bitmap);
  const Layer unknown = unknown_dots(sheet, picture);
  const double pitch = warp.domain.area() < small_print_dots && warp.pixels_per_dot() > well_resolved ? 0.5 : 1;
  std::vector<Landmark> landmarks;
  for (Landmark& landmark : Tiles(picture, unknown, box_of(warp.domain), pitch).find(ink, warp, reach_pixels, least_exact_score)) {
    const auto has_choice = [](const Element& element) { return element.certainty == Certainty::symbol; };
    if (const Element* symbol = element_near(sheet, landmark.dot, has_choice)) {
      if (landmark.weight < std::pow(least_symbol_score, 2)) continue;
      // Bars repeat, so even a good match may be with the wrong ones; and MaxiCode has no fixed size.
      landmark.error_dots = symbol->symbol->module == 0 ? 4 : 2 * exact_error_dots;
      landmark.weight /= 4;
    } else {
      landmark.error_dots = exact_error_dots;
    }
    landmark.levers[0] = play_lever(element_near(sheet, landmark.dot, [](const Element& element) { return element.play.has_value(); }));
    landmarks.push_back(landmark);
  }
  return landmarks;
}

void add_text_landmarks(const Sheet& sheet, const InkMap& ink, const Warp& warp, std::vector<Landmark>& landmarks) {
  if (std::ranges::none_of(sheet.elements, [](const Element& element) { return element.certainty == Certainty::cell; })) return;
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
        const cv::Matx22d turn = run.turn();
        const double error = text_error_cells * run.text().style.cell().height * word.vagueness;
        const cv::Point2d shift = run.to_sheet() * (word.match.shift + font.offset());
        landmarks.push_back({dot, warp(dot + shift), turn * word.match.certainty * turn.t(), std::max(error, 2 * exact_error_dots),
                             2 / word.vagueness, false, {play_lever(&run.element()), Lever{group, cell * font_offset_cells}}});
      }
    }
    ++group;
  }
}

void weigh_anchors(const Sheet& sheet, const std::vector<std::size_t>& anchors, std::vector<Landmark>& landmarks) {
  const auto is_anchor = [&](const Element& element) { return std::ranges::count(anchors, &element - sheet.elements.data()) > 0; };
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
                                        const Warp& warp) {
  std::vector<Landmark> landmarks = picture_landmarks(sheet, ink, warp);
  add_text_landmarks(sheet, ink, warp, landmarks);
  weigh_anchors(sheet, anchors, landmarks);
  return landmarks;
}

}  // namespace dotproof::inspect
