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

}  // namespace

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
