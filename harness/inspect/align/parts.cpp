#include "harness/inspect/align/parts.hpp"

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

// Ink nearer than this belongs together. It is wider than high, to keep the words of a line in one part.
const cv::Size least_gap{21, 5};
constexpr std::size_t most_parts = 60'000;

}  // namespace

Parts::Parts(const Sheet& sheet, const std::vector<std::size_t>& anchors, Expectation::Paper paper)
    : owners_(sheet.bitmap.height(), sheet.bitmap.width(), std::uint16_t{0}) {
  if (paper == Expectation::Paper::unknown && sheet.elements.size() == 1) {
    divide(sheet.bitmap);
    return;
  }
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& element = sheet.elements[i];
    const Box box = element.box & sheet.bitmap.bounds();
    const bool is_anchor = std::ranges::count(anchors, i) > 0;
    parts_.push_back({box, i, is_anchor});
    if (box.empty() || i >= most_parts) continue;
    const bool is_hollow = element.certainty == Certainty::exact && !element.symbol;
    owners_(rect_of(box))
        .setTo(
            static_cast<int>(is_anchor ? anchors.front() : i) + 1,
            is_hollow ? Layer::of(element.ink.cropped(box.moved(Point{} - element.box.corner()))).pixels : cv::Mat1b());
  }
}

void Parts::divide(const Bitmap& bitmap) {
  const cv::Mat1b ink = Layer::of(bitmap).pixels;
  cv::Mat1i labels;
  cv::Mat1i stats;
  cv::Mat centres;
  const int count = cv::connectedComponentsWithStats(gaps_closed(ink, least_gap), labels, stats, centres);
  if (count > static_cast<int>(most_parts)) return;
  for (int label = 1; label < count; ++label)
    parts_.push_back({{stats(label, 0), stats(label, 1), stats(label, 2), stats(label, 3)}});
  labels.convertTo(owners_, CV_16U);
  owners_.setTo(0, ~ink);
}

int Parts::alone_in(Box area) const {
  area = area & box_of({{}, owners_.size()});
  int owner = 0;
  for (int y = area.y; y < area.bottom(); ++y) {
    for (int x = area.x; x < area.right(); ++x) {
      const int here = owners_(y, x);
      if (here != 0 && owner != 0 && here != owner) return -1;
      owner = std::max(owner, here);
    }
  }
  return owner - 1;
}

}  // namespace dotproof::inspect
