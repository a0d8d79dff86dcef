#include "harness/inspect/foresight.hpp"

#include <opencv2/imgproc.hpp>

#include "harness/inspect/text/dot_model.hpp"
#include "harness/inspect/text/twin_sets.hpp"

namespace dotproof::inspect {
namespace {

// In a module of fewer dots, one that is lost would decide how the module reads.
constexpr int smallest_module = 3;

void read_modules(const Element& element, int module, const Rectified& view, const Layer& dots, const Layer& known) {
  const Box box = element.box;
  if ((box & dots.extent) != box || box.width % module != 0 || box.height % module != 0) return;
  const cv::Mat1b modules(resized(view.centres.cut(box), {box.width / module, box.height / module}) > 112);
  cv::Mat1b part = dots.part(box);
  cv::resize(modules, part, part.size(), 0, 0, cv::INTER_NEAREST);
  known.fill(box.grown(-1), 255);
}

/// Whether no font gives it an upright stroke from the top of its cell to the bottom.
bool leaves_field_whole(char32_t code) {
  return code <= U'~' && std::u32string_view(U"|[]{}()$!jJ").find(code) == std::u32string_view::npos;
}

}  // namespace

void foresee_fields(const std::vector<RunImage>& runs, const Rectified& view, const Layer& foreseen) {
  constexpr int palest_field = 190;
  for (const RunImage& run : runs) {
    const Rotation rotation = run.text().rotation;
    if (!run.text().style.reverse || (rotation != Rotation::none && rotation != Rotation::half)) continue;
    const Box inner = run.element().box.grown(-1) & foreseen.extent.grown(-2);
    for (const RunImage::Cell& cell : run.cells()) {
      if (!cell.legible || !leaves_field_whole(cell.code)) continue;
      const Box box = cell.box & inner;
      for (int x = box.x; x < box.right() && !box.empty(); ++x) {
        const cv::Mat1b seen = view.centres.cut({x - 2, box.y, 5, box.height});
        if (cv::countNonZero(seen.col(2) > palest_field) > 0) continue;
        cv::Mat1b wanted = foreseen.part({x - 2, box.y, 5, box.height});
        for (int y = 0; y < box.height; ++y) {
          const std::uint8_t beside = std::min(std::max(seen(y, 0), seen(y, 1)), std::max(seen(y, 3), seen(y, 4)));
          const std::uint8_t beyond = std::min(seen(y, 0), seen(y, 4));
          for (int i = 0; i < 5; ++i) wanted(y, i) = std::max({seen(y, i), i == 2 ? beside : beyond, std::uint8_t{1}});
        }
      }
    }
  }
}

void foresee_twins(const std::vector<RunImage>& runs, const Rectified& view, const Layer& foreseen) {
  for (const std::vector<Twin>& twins : twin_sets(runs)) {
    // The rim of a cell also has its neighbours' heat.
    const auto print = [&](std::size_t i) { return view.centres.cut(twins[i % twins.size()].box.grown(-1)); };
    for (std::size_t i = 0; i < twins.size(); ++i) {
      const Box box = twins[i].box.grown(-1);
      if ((box & foreseen.extent) != box) continue;
      cv::Mat1b usual = print(i + 1);
      if (twins.size() > 3) {
        const cv::Mat1b second = print(i + 2);
        usual = cv::max(cv::Mat1b(cv::min(usual, second)),
                        cv::Mat1b(cv::min(cv::Mat1b(cv::max(usual, second)), print(i + 3))));
      }
      cv::Mat1b(cv::max(usual, 1)).copyTo(foreseen.part(box));
    }
  }
}

void foresee_dots(const Sheet& sheet, const cv::Mat1b& dots, const cv::Mat1b& known, const Rectified& view,
                  const Layer& foreseen) {
  const Box area = foreseen.extent;
  DotPatch patch{dots.clone(), {}, known.clone()};
  for (const Element& element : sheet.elements) {
    if (element.certainty == Certainty::symbol && element.symbol && is_matrix(element.symbol->symbology) &&
        element.symbol->module >= smallest_module && !element.play)
      read_modules(element, element.symbol->module, view, {patch.dots, area}, {patch.judged, area});
  }
  // Beyond the head there is nothing to compare with.
  const Layer printable = Layer::blank(area);
  printable.fill(sheet.bitmap.bounds(), 255);
  patch.judged &= printable.pixels;
  view.centres.cut(area).convertTo(patch.darkness, CV_32F, 1.0 / 255);
  cv::Mat1b darkness;
  DotModel::fitted({&patch}, view.blur_dots).predict(patch.dots).convertTo(darkness, CV_8U, 254, 1);
  darkness.copyTo(foreseen.pixels, patch.judged);
}

}  // namespace dotproof::inspect
