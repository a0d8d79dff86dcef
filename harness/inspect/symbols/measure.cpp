#include "harness/inspect/symbols/measure.hpp"

#include <opencv2/imgproc.hpp>
#include <span>

namespace dotproof::inspect {
namespace {

constexpr int maxicode_columns = 30;
constexpr int quiet_modules = 12;
constexpr double least_edge_share = 0.06;  // Of an outermost row or column that is dark.
constexpr int edge_darkness = 110;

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
  return cv::Mat1b(view.darkness.part(area) &
                   enlarged(cv::Mat1b(~hidden.pixels & view.on_paper.part(area)), view_scale));
}

/// The connected ink that covers most of `expected`.
std::optional<cv::Rect> body_at(const cv::Mat1b& ink, cv::Rect expected) {
  const cv::Rect inked = cv::boundingRect(ink);
  const cv::Rect shared = (expected & inked) - inked.tl();
  if (shared.empty()) return std::nullopt;
  cv::Mat1i labels;
  std::vector<int> overlap(cv::connectedComponents(ink(inked), labels));
  for (int y = shared.y; y < shared.br().y; ++y) {
    for (const int label : std::span(labels[y] + shared.x, shared.width)) overlap[label] += label == 0 ? 0 : 1;
  }
  const auto label = static_cast<int>(std::ranges::max_element(overlap) - overlap.begin());
  if (overlap[label] < std::max(expected.area() / 20, 1)) return std::nullopt;
  return cv::boundingRect(labels == label) + inked.tl();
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

/// The longest stretch of rows (`dimension` 1) or columns (0) that all have some ink.
cv::Range unbroken_range(const cv::Mat1b& dark, int dimension) {
  cv::Mat1b any;
  cv::reduce(dark, any, dimension, cv::REDUCE_MAX);
  cv::Range longest(0, 0);
  for (int end = 0, start = 0; end < static_cast<int>(any.total()); ++end) {
    if (any(end) == 0) start = end + 1;
    if (end + 1 - start > longest.size()) longest = {start, end + 1};
  }
  return longest;
}

/// The part of `body` that is the symbol, without dust beside it.
cv::Rect trimmed_body(const cv::Mat1b& darkness, cv::Rect body, bool linear, double least_share = least_edge_share) {
  const cv::Mat1b dark(darkness(body) > edge_darkness);
  const cv::Range columns = dark_range(dark, 0, linear ? 0.3 : least_share);
  const cv::Range rows = dark_range(dark, 1, linear ? 0.2 : least_edge_share);
  return cv::Rect(columns.start, rows.start, columns.size(), rows.size()) + body.tl();
}

SeenSymbol seen_at(const cv::Mat1b& darkness, cv::Point2d corner, cv::Rect inside, int quiet_dots, double contrast) {
  const int quiet = quiet_dots * view_scale;
  const cv::Rect near =
      (inside + cv::Size(2 * quiet, 2 * quiet) - cv::Point(quiet, quiet)) & cv::Rect({}, darkness.size());
  const auto in_dots = [corner](cv::Point pixel) { return corner + cv::Point2d(pixel) / view_scale; };
  SeenSymbol seen{{in_dots(inside.tl()), in_dots(inside.br())}, {}, {darkness(near), in_dots(near.tl())}, contrast};
  cv::copyMakeBorder(~darkness(inside), seen.image, quiet, quiet, quiet, quiet,
                     cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, 255);
  return seen;
}

}  // namespace

Bitmap upright_ink(const Element& element) {
  return element.ink.rotated(inverse(element.symbol.value().rotation));
}

bool is_negative(const Element& element) {
  // The top row of a plain one is light in every second module.
  return element.symbol && element.symbol->symbology == Symbology::data_matrix &&
         upright_ink(element).cropped({0, 0, element.ink.width(), 1}).black_dots() == element.ink.width();
}

SeenSymbol seen_in(const cv::Mat1b& darkness, cv::Point2d corner, double contrast) {
  return seen_at(darkness, corner, trimmed_body(darkness, {{}, darkness.size()}, false), view_margin, contrast);
}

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
  std::optional<cv::Rect> found =
      body_at(body, {cv::Point(expected.x, expected.y) * view_scale, cv::Size(box.width, box.height) * view_scale});
  if (!found) return std::nullopt;
  // Ink beyond a light gap is a blot, if the rest is as large as the symbol should be.
  if ((symbol.symbology == Symbology::qr || symbol.symbology == Symbology::data_matrix) && module > 1) {
    const cv::Mat1b dark(darkness(*found) > edge_darkness / 2.0);
    const auto own = [&](int dimension, int whole, int dots) {
      const cv::Range range = unbroken_range(dark, dimension);
      return std::abs(range.size() - dots * view_scale) < module * view_scale ? range : cv::Range(0, whole);
    };
    const cv::Range columns = own(0, found->width, box.width);
    const cv::Range rows = own(1, found->height, box.height);
    found = cv::Rect(columns.start, rows.start, columns.size(), rows.size()) + found->tl();
  }
  // A composite component may stand out from tall bars by only three rows of two modules.
  const double least_share = symbol.symbology == Symbology::composite ? 4.0 * module * view_scale / found->height : 1;
  const cv::Rect inside = trimmed_body(darkness, *found, linear, std::min(least_share, least_edge_share));
  const cv::Point2d corner(area.x, area.y);
  if (is_negative(sheet.elements[index])) {
    // The outer edge of its border would look like a line around the positive.
    constexpr int rim = view_scale;
    const cv::Rect within = inside + cv::Point(rim, rim) - cv::Size(2 * rim, 2 * rim);
    if (within.empty()) return std::nullopt;
    cv::Mat1b positive(darkness.size(), 0);
    cv::bitwise_not(darkness(within), positive(within));
    return seen_in(positive, corner, view.contrast);
  }
  const int quiet = quiet_modules * std::max(module, 2) / (linear ? 1 : 2);
  return seen_at(darkness, corner, inside, quiet, view.contrast);
}

}  // namespace dotproof::inspect
