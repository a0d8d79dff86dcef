#include "harness/inspect/symbols/measure.hpp"

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

constexpr int maxicode_columns = 30;
constexpr int quiet_modules = 12;
constexpr double least_edge_share = 0.06;  // Of an outermost row or column that is dark.

/// The widest light gap inside a symbol, in modules, with room for a module that is too wide.
int widest_gap(Symbology symbology) {
  if (is_matrix(symbology)) return 3;
  return symbology >= Symbology::databar && symbology <= Symbology::composite ? 11 : 7;
}

/// The capture around the symbol, without the ink that other elements put there.
cv::Mat1b surroundings(const Sheet& sheet, std::size_t index, const Rectified& view, Box area) {
  const Box own = sheet.elements[index].box;
  const Layer others = Layer::blank(area);
  for (std::size_t i = 0; i < sheet.elements.size(); ++i) {
    const Element& other = sheet.elements[i];
    const Box near = other.box & area;
    if (i == index || near.empty()) continue;
    if (other.certainty == Certainty::exact) {
      others.part(near) |= Layer::of(other.ink.cropped(near.moved(Point{} - other.box.corner()))).pixels;
    } else {
      others.fill(near, 255);
      for (const OpenArea& open : other.open_areas) others.fill(open.box, 255);
    }
  }
  const Layer hidden{morphed(others.pixels, cv::MORPH_DILATE, {5, 5}), area};
  if (!(own & area).empty()) others.part(own).copyTo(hidden.part(own));
  cv::Mat1b mask;
  cv::resize(hidden.pixels | ~view.on_paper.cut(area), mask, {}, view_scale, view_scale, cv::INTER_NEAREST);
  return cv::Mat1b(view.darkness.cut(area) & ~mask);
}

/// The connected ink that covers most of `expected`.
std::optional<cv::Rect> body_at(const cv::Mat1b& ink, cv::Rect expected) {
  cv::Mat1i labels;
  cv::Mat1i stats;
  cv::Mat centres;
  std::vector<int> overlap(cv::connectedComponentsWithStats(ink, labels, stats, centres));
  for (const int label : labels(expected & cv::Rect({}, ink.size()))) overlap[label] += label == 0 ? 0 : 1;
  const auto label = static_cast<int>(std::ranges::max_element(overlap) - overlap.begin());
  if (overlap[label] < expected.area() / 20) return std::nullopt;
  return cv::Rect{stats(label, 0), stats(label, 1), stats(label, 2), stats(label, 3)};
}

/// The first and last row (`dimension` 1) or column (0) that is dark enough to be part of the symbol.
cv::Range dark_range(const cv::Mat1b& dark, int dimension, double least_share) {
  cv::Mat1f shares;
  cv::reduce(dark, shares, dimension, cv::REDUCE_AVG, CV_32F);
  cv::Range range(0, static_cast<int>(shares.total()));
  while (range.size() > 1 && shares(range.start) < 255 * least_share) ++range.start;
  while (range.size() > 1 && shares(range.end - 1) < 255 * least_share) --range.end;
  return range;
}

/// Every character of Code 128 has three bars in 11 modules, and the stop has four in 13.
std::optional<double> code128_module(const cv::Mat1b& bars) {
  constexpr int hysteresis = 30;
  cv::Mat1b profile;
  cv::reduce(bars, profile, 0, cv::REDUCE_AVG);
  int count = 0;
  int extreme = 0;
  bool in_bar = false;
  for (const int darkness : profile) {
    extreme = in_bar ? std::max(extreme, darkness) : std::min(extreme, darkness);
    if (std::abs(darkness - extreme) < hysteresis) continue;
    in_bar = !in_bar;
    count += in_bar ? 1 : 0;
    extreme = darkness;
  }
  if (count < 10 || count % 3 != 1) return std::nullopt;
  return bars.cols / (11.0 * (count - 4) / 3 + 13) / view_scale;
}

/// Half a module below the top.
double first_bar_dots(const cv::Mat1b& dark, int expected_module) {
  const cv::Mat1b row = morphed(dark.row(std::min(expected_module * view_scale / 2, dark.rows - 1)).clone(),
                                cv::MORPH_CLOSE, {view_scale, 1});
  int end = std::min(view_scale, row.cols);
  while (end < row.cols && row(end) != 0) ++end;
  return 1.0 * end / view_scale;
}

/// Whole modules on whole dots, about the same centre. Heat may add most of a small module to the expected size.
cv::Rect2d on_the_grid(cv::Rect2d extent, int module, Size expected) {
  const auto rounded = [](double value, int step) { return step * std::round(value / step); };
  const auto length = [&](double measured, int dots) {
    return std::abs(measured / view_scale - dots) < 3 ? dots * view_scale : rounded(measured, module * view_scale);
  };
  const cv::Size2d size{length(extent.width, expected.width), length(extent.height, expected.height)};
  const cv::Point2d corner = (extent.tl() + extent.br() - cv::Point2d(size.width, size.height)) / 2;
  return {{rounded(corner.x, view_scale), rounded(corner.y, view_scale)}, size};
}

/// A reader finds its grid from the finder pattern alone, which is not enough for many or tiny modules. The aligned
/// capture has the grid already. Each module is read at its middle, less the heat of its neighbours.
cv::Mat1b by_modules(const cv::Mat1b& darkness, cv::Rect2d extent, int module) {
  constexpr double sharpening = 1.2;
  constexpr int pixels = 4;
  const cv::Size count{std::max(cvRound(extent.width / module / view_scale), 1),
                       std::max(cvRound(extent.height / module / view_scale), 1)};
  const cv::Point2d pitch{extent.width / count.width, extent.height / count.height};
  cv::Mat1b modules;
  cv::warpAffine(darkness, modules,
                 cv::Matx23d(pitch.x, 0, extent.x + (pitch.x - 1) / 2, 0, pitch.y, extent.y + (pitch.y - 1) / 2), count,
                 cv::INTER_LINEAR | cv::WARP_INVERSE_MAP);
  cv::copyMakeBorder(modules, modules, pixels, pixels, pixels, pixels, cv::BORDER_CONSTANT, 0);
  if (module == 1) cv::addWeighted(modules, 1 + sharpening, blurred(modules, 0.8), -sharpening, 0, modules);
  cv::threshold(modules, modules, 0, 255, cv::THRESH_BINARY_INV | cv::THRESH_OTSU);
  cv::resize(modules, modules, {}, pixels, pixels, cv::INTER_NEAREST);
  return modules;
}

}  // namespace

std::optional<SeenSymbol> measure_symbol(const Sheet& sheet, std::size_t index, const Symbol& symbol,
                                         const Rectified& view) {
  const Rotation upright = inverse(symbol.rotation);
  const Box box = rotated(sheet.elements[index].box, upright);
  const bool linear = is_linear(symbol.symbology);
  const int module = symbol.module > 0 ? symbol.module : box.width / maxicode_columns;
  const Size reach = symbol.size_is_open ? Size{2 * box.width, 2 * box.height}
                                         : Size{linear ? box.width : box.width / 2, box.height / 2 + 4};
  const Box wanted{box.x - reach.width, box.y - reach.height, box.width + 2 * reach.width,
                   box.height + 2 * reach.height};
  const Box on_sheet = rotated(wanted, symbol.rotation) & view.centres.extent;
  const Box area = rotated(on_sheet, upright);
  const cv::Mat1b darkness = turned(surroundings(sheet, index, view, on_sheet), upright);

  // Thin bars come out faint, so the body is found with a low threshold, and its edges with the middle one.
  cv::Mat1b body(darkness > 90);
  const int gap = (widest_gap(symbol.symbology) * module + 2) * view_scale;
  if (linear)
    body =
        morphed(morphed(body, cv::MORPH_CLOSE, {1, 2 * view_scale}), cv::MORPH_OPEN, {1, box.height * view_scale / 4});
  body = gaps_closed(body, {gap, linear ? 1 : gap});
  const Box expected = box.moved(Point{} - area.corner());
  const std::optional<cv::Rect> found =
      body_at(body, {cv::Point(expected.x, expected.y) * view_scale, cv::Size(box.width, box.height) * view_scale});
  if (!found) return std::nullopt;
  const cv::Mat1b dark(darkness(*found) > 110);
  const cv::Range columns = dark_range(dark, 0, linear ? 0.3 : least_edge_share);
  const cv::Range rows = dark_range(dark, 1, linear ? 0.2 : least_edge_share);
  const cv::Mat1b inside = darkness(*found)(rows, columns);

  SeenSymbol seen;
  const double per_dot = view_scale;
  seen.extent = {area.x + (found->x + columns.start) / per_dot, area.y + (found->y + rows.start) / per_dot,
                 columns.size() / per_dot, rows.size() / per_dot};
  const int quiet = quiet_modules * std::max(module, 2) * view_scale / (linear ? 1 : 3);
  cv::copyMakeBorder(~inside, seen.image, quiet, quiet, quiet, quiet, cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, 255);
  if (is_matrix(symbol.symbology) && symbol.module > 0) {
    const cv::Rect2d measured = cv::Rect(columns.start, rows.start, columns.size(), rows.size()) + found->tl();
    seen.redrawn = {by_modules(darkness, on_the_grid(measured, module, box.size()), module),
                    by_modules(darkness, measured, module)};
  }
  if (symbol.symbology == Symbology::code128 || symbol.symbology == Symbology::gs1_128)
    seen.module = code128_module(inside);
  // The top of a QR finder pattern is seven dark modules, and the first bar of PDF417 is eight.
  if (symbol.symbology == Symbology::qr) seen.module = first_bar_dots(dark(rows, columns), module) / 7;
  if (symbol.symbology == Symbology::pdf417) seen.module = first_bar_dots(dark(rows, columns), module) / 8;
  return seen;
}

}  // namespace dotproof::inspect
