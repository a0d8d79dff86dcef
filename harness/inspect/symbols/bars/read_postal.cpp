#include <opencv2/imgproc.hpp>

#include "harness/inspect/symbols/bars/widths.hpp"
#include "harness/inspect/symbols/readout.hpp"

namespace dotproof::inspect {
namespace {

struct PostalBars {
  std::vector<int> states;  // 2 if a bar reaches the top, and 1 more if it reaches the bottom.
  double width = 0;
};

/// Where a column is first and last half as dark as at its darkest.
std::pair<double, double> ends_of_bar(const Sampler& darkness, double x, cv::Rect2d extent) {
  constexpr double step = 1.0 / view_scale;
  // Three dots are taken together, so that a speck of dust is too faint to count.
  std::vector<double> column(cvRound(extent.height / step));
  for (int i = 0; i < std::ssize(column); ++i) column[i] = darkness.mean({x - 0.5, extent.y + i * step - 1.5, 1, 3});
  const auto darkest = std::ranges::max_element(column);
  const auto is_light = [half = *darkest / 2](double value) { return value < half; };
  return {step * static_cast<double>(column.rend() -
                                     std::find_if(std::make_reverse_iterator(darkest), column.rend(), is_light)),
          step * static_cast<double>(std::find_if(darkest, column.end(), is_light) - column.begin())};
}

PostalBars postal_bars(const Sampler& darkness, cv::Rect2d extent, Symbology symbology) {
  // Every bar crosses the middle of Intelligent Mail, and the lower part of the others.
  const double from = symbology == Symbology::intelligent_mail ? 0.4 : 0.65;
  const std::vector<double> edges =
      find_bar_edges(darkness, {extent.x, extent.y + from * extent.height, extent.width, 0.2 * extent.height});
  std::vector<double> widths;
  std::vector<double> tops;
  std::vector<double> bottoms;
  for (std::size_t i = 0; i < edges.size(); i += 2) {
    const auto [top, bottom] = ends_of_bar(darkness, (edges[i] + edges[i + 1]) / 2, extent);
    widths.push_back(edges[i + 1] - edges[i]);
    tops.push_back(top);
    bottoms.push_back(bottom);
  }
  // A long symbol may lie askew by a good part of its height, so each bar is held against its neighbours.
  constexpr std::ptrdiff_t neighbours = 12;
  const double margin = extent.height / 6;
  PostalBars bars{{}, median(widths)};
  for (std::ptrdiff_t i = 0; i < std::ssize(tops); ++i) {
    const std::ptrdiff_t first = std::max<std::ptrdiff_t>(i - neighbours, 0);
    const std::ptrdiff_t end = std::min(i + neighbours + 1, std::ssize(tops));
    const double highest = *std::min_element(tops.begin() + first, tops.begin() + end);
    const double lowest = *std::max_element(bottoms.begin() + first, bottoms.begin() + end);
    bars.states.push_back((tops[i] < highest + margin ? 2 : 0) + (bottoms[i] > lowest - margin ? 1 : 0));
  }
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
