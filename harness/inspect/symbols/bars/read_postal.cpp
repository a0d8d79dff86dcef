#include <opencv2/imgproc.hpp>

#include "harness/inspect/symbols/bars/widths.hpp"
#include "harness/inspect/symbols/readout.hpp"

namespace dotproof::inspect {
namespace {

struct PostalBars {
  std::vector<int> states;  // 2 if a bar reaches the top, and 1 more if it reaches the bottom.
  double width = 0;
};

PostalBars postal_bars(const Sampler& darkness, cv::Rect2d extent, Symbology symbology) {
  const auto band = [&extent](double from, double to) {
    return cv::Rect2d(extent.x, extent.y + from * extent.height, extent.width, (to - from) * extent.height);
  };
  // Every bar crosses the middle of Intelligent Mail, and the bottom of the others.
  const cv::Rect2d shared = symbology == Symbology::intelligent_mail ? band(0.4, 0.6) : band(0.7, 0.95);
  const std::vector<double> edges = find_bar_edges(darkness, shared);
  PostalBars bars;
  std::vector<double> widths;
  for (std::size_t i = 0; i < edges.size(); i += 2) {
    widths.push_back(edges[i + 1] - edges[i]);
    const auto ink_in = [&](cv::Rect2d rows) {
      return darkness.mean({(edges[i] + edges[i + 1] - 1) / 2, rows.y, 1, rows.height});
    };
    const double half = ink_in(shared) / 2;
    bars.states.push_back((ink_in(band(0.05, 0.25)) > half ? 2 : 0) + (ink_in(band(0.75, 0.95)) > half ? 1 : 0));
  }
  bars.width = median(widths);
  return bars;
}

}  // namespace

// The data leaves these symbols no choice, so other bars are other data.
Readout read_postal(const SeenSymbol& seen, const WantedSymbol& wanted) {
  const Symbology symbology = wanted.symbol.symbology;
  const PostalBars printed = postal_bars(seen.darkness, seen.extent, symbology);
  const Sampler drawn(Layer::of(wanted.ink.magnified({view_scale, view_scale})).pixels, {});
  const PostalBars expected = postal_bars(drawn, rect_of(wanted.ink.bounds()), symbology);
  Readout readout;
  if (printed.states.empty()) return readout;
  readout.module = printed.width;
  readout.modules = printed.states == expected.states ? Readout::Modules::same : Readout::Modules::other;
  return readout;
}

}  // namespace dotproof::inspect
