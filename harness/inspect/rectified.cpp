#include "harness/inspect/rectified.hpp"

#include <numbers>
#include <opencv2/imgproc.hpp>
#include <span>

#include "rig/capture/resample.hpp"

namespace dotproof::inspect {
namespace {

// In dots.
constexpr int widest_stroke = 21;  // Print narrower than this is bridged when the paper's brightness is taken.
constexpr int thin_clutter = 7;
constexpr int paper_rim = 7;
// In shares of the paper's usual brightness.
constexpr double darkest_paper = 0.58;
constexpr double palest_desk = 0.78;
constexpr double glaring = 1.12;
constexpr int saturated = 248;
constexpr int strong_edge = 70;  // Grey levels over two dots.

cv::Mat1b centres_of(const cv::Mat1b& fine) {
  cv::Mat1b centres(fine.size() / view_scale);
  for (int y = 0; y < centres.rows; ++y) {
    const std::uint8_t* const row = fine[y * view_scale + view_scale / 2] + view_scale / 2;
    std::uint8_t* const out = centres[y];
    for (int x = 0, width = centres.cols; x < width; ++x) out[x] = row[x * view_scale];
  }
  return centres;
}

cv::Mat1b sample(const cv::Mat1b& capture, const Warp& warp, Box area) {
  const double shrink = std::min(1.0, 1.5 * view_scale / warp.pixels_per_dot());
  const cv::Mat1b source =
      shrink < 1 ? resized(capture, {cvRound(capture.cols * shrink), cvRound(capture.rows * shrink)}) : capture;
  // One more pixel all round keeps the rim of the capture from being mixed with what lies outside it.
  cv::Mat1b rimmed;
  cv::copyMakeBorder(source, rimmed, 1, 1, 1, 1, cv::BORDER_REPLICATE);
  const auto to_source = [&](cv::Point2d at) {
    const cv::Point2d pixel = warp(cv::Point2d(area.x, area.y) + at / view_scale);
    return cv::Point2d(pixel.x * source.cols / capture.cols + 1, pixel.y * source.rows / capture.rows + 1);
  };
  return rig::resample(rimmed, cv::Size(area.width, area.height) * view_scale, to_source, 0);
}

cv::Mat1b reach_of(const cv::Mat1b& capture, const Warp& warp, Box area) {
  const cv::Mat1b whole(capture.size(), 255);
  const auto to_capture = [&](cv::Point2d at) { return warp(cv::Point2d(area.x, area.y) + at); };
  return cv::Mat1b(rig::resample(whole, {area.width, area.height}, to_capture, 0) > 127);
}

/// The bright areas that reach into the print, with the print that they surround.
cv::Mat1b paper_of(const cv::Mat1b& bright, const cv::Mat1b& expected, const cv::Mat1b& in_image, cv::Rect printed) {
  cv::Mat1i labels;
  const cv::Mat1b solid =
      morphed(morphed(bright, cv::MORPH_CLOSE, {3, 3}), cv::MORPH_OPEN, {thin_clutter, thin_clutter});
  std::vector<std::uint8_t> reaches(cv::connectedComponents(solid, labels));
  for (int y = printed.y; y < printed.br().y; ++y) {
    for (const int label : std::span(labels[y] + printed.x, printed.width)) reaches[label] = 255;
  }
  reaches[0] = 0;
  cv::Mat1b paper(bright.size());
  std::transform(labels[0], labels[0] + labels.total(), paper[0],
                 [all = reaches.data()](int label) { return all[label]; });

  std::vector<std::vector<cv::Point>> outlines;
  cv::findContours(paper, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  if (outlines.empty()) return paper;
  std::vector<cv::Point> corners;
  for (const std::vector<cv::Point>& outline : outlines) corners.insert(corners.end(), outline.begin(), outline.end());
  std::vector<cv::Point> hull;
  cv::convexHull(corners, hull);
  cv::Mat1b within_hull(bright.size(), 0);
  cv::fillConvexPoly(within_hull, hull, 255);

  // The hull also spans the desk beside curled paper, so it only vouches for print that runs to the edge, and
  // for the edge of the image.
  const cv::Mat1b rim = morphed(cv::Mat1b(~in_image), cv::MORPH_DILATE, {3, 3});
  paper |= within_hull & (morphed(expected, cv::MORPH_DILATE, {thin_clutter, thin_clutter}) | rim);
  cv::findContours(gaps_closed(paper, {widest_stroke, widest_stroke}), outlines, cv::RETR_EXTERNAL,
                   cv::CHAIN_APPROX_SIMPLE);
  cv::drawContours(paper, outlines, -1, 255, cv::FILLED);
  return cv::Mat1b(morphed(cv::Mat1b(paper | ~in_image), cv::MORPH_ERODE, {paper_rim, paper_rim}) & in_image);
}

/// Where the capture has no texture: an unexpected fine pattern must not pass for a shadow.
cv::Mat1b even_areas(const cv::Mat1b& grey, cv::Rect printed, int usual) {
  const cv::Mat1b texture = morphed(grey, cv::MORPH_GRADIENT, {3, 3});
  const double noise = percentile(texture(printed), {}, 0.1);
  return morphed(cv::Mat1b(texture < std::max(0.1 * usual, 3 * noise)), cv::MORPH_ERODE, {3, 3});
}

/// Another encoding has ink where the reference's has none.
cv::Mat1b free_symbols(const Sheet& sheet, Box area) {
  const Layer boxes = Layer::blank(area);
  for (const Element& element : sheet.elements) {
    if (element.certainty == Certainty::symbol) boxes.fill(element.box, 255);
  }
  return boxes.pixels;
}

/// Fills in where `known` is 0, from ever wider surroundings.
cv::Mat1b filled(const cv::Mat1b& values, const cv::Mat1b& known, int fallback) {
  if (std::min(values.cols, values.rows) < 4) {
    return {values.size(),
            cv::saturate_cast<std::uint8_t>(cv::countNonZero(known) > 0 ? cv::mean(values, known)[0] : fallback)};
  }
  const cv::Size half = (values.size() + cv::Size(1, 1)) / 2;
  const cv::Mat1b share = resized(known, half);
  cv::Mat1b average;
  cv::divide(resized(cv::Mat1b(values & known), half), share, average, 255);
  cv::Mat1b result = resized(filled(average, cv::Mat1b(share > 32), fallback), values.size());
  values.copyTo(result, known);
  return result;
}

/// The broad areas that are saturated, and clearly brighter than paper of this level.
cv::Mat1b outshining(const cv::Mat1b& grey, int paper_level) {
  return cv::Mat1b(morphed(grey, cv::MORPH_OPEN, {widest_stroke, widest_stroke}) >=
                   std::max<double>(saturated, glaring * paper_level));
}

double measure_blur(const Rectified& view, const Bitmap& expected) {
  const Box area = expected.ink_bounds().grown(4);
  // Dither is grey without being blurred, so only the edges of strokes and solids count.
  const cv::Mat1b edges(morphed(blurred(Layer::of(expected).cut(area), 1.5), cv::MORPH_GRADIENT, {3, 3}) > strong_edge);
  const cv::Mat1b near_edges =
      cv::countNonZero(edges) > 0 ? morphed(edges, cv::MORPH_DILATE, {3, 3}) : cv::Mat1b(edges.size(), 255);
  const cv::Mat1b measured(morphed(view.on_paper.cut(area), cv::MORPH_ERODE, {3, 3}) & near_edges);
  const cv::Mat1b darkness = view.darkness.part(area);
  // A step of full height under a Gaussian blur is steepest half way up, with a slope of 1 / (sigma * root 2 pi).
  std::vector<std::uint8_t> slopes;
  for (int y = 1; y + 1 < darkness.rows; ++y) {
    const std::uint8_t* const above = darkness[y - 1];
    const std::uint8_t* const row = darkness[y];
    const std::uint8_t* const below = darkness[y + 1];
    for_each_set(measured[y / view_scale], measured.cols, [&](int dot) {
      for (int x = std::max(dot * view_scale, 1); x < std::min((dot + 1) * view_scale, darkness.cols - 1); ++x) {
        if (row[x] <= 90 || row[x] >= 165) continue;
        const auto column = [&](int at) { return above[at] + 2 * row[at] + below[at]; };
        const auto line = [x](const std::uint8_t* of) { return of[x - 1] + 2 * of[x] + of[x + 1]; };
        const int dx = column(x + 1) - column(x - 1);
        const int dy = line(below) - line(above);
        slopes.push_back(cv::saturate_cast<std::uint8_t>(std::sqrt(static_cast<float>(dx * dx + dy * dy)) / 8));
      }
    });
  }
  const cv::Mat1b all_slopes(1, static_cast<int>(slopes.size()), slopes.data());
  const double steepest = percentile(all_slopes, {}, 0.8) * view_scale / 255.0;
  return 1 / (std::max(steepest, 0.01) * std::sqrt(2 * std::numbers::pi));
}

}  // namespace

Rectified rectify(const cv::Mat1b& capture, const Alignment& alignment) {
  const Box area = alignment.sheet.bitmap.bounds().grown(view_margin);
  const cv::Mat1b in_image = reach_of(capture, alignment.warp, area);
  cv::Mat1b fine = sample(capture, alignment.warp, area);
  const cv::Mat1b grey = centres_of(fine);
  const cv::Mat1b expected = Layer::of(alignment.sheet.bitmap).cut(area);
  const cv::Rect printed = rect_of(box_of(alignment.warp.domain).grown(thin_clutter).moved(Point{} - area.corner())) &
                           cv::Rect({}, grey.size());

  // Dither looks like shadow, so the paper's brightness is taken only near dots that should be clear of print.
  const cv::Mat1b clear(~morphed(cv::Mat1b(expected | free_symbols(alignment.sheet, area)), cv::MORPH_DILATE, {3, 3}) &
                        in_image);
  const cv::Mat1b bridged = morphed(blurred(grey, 0.8), cv::MORPH_CLOSE, {widest_stroke, widest_stroke});
  const int usual = std::max(percentile(bridged(printed), clear(printed), 0.6),
                             percentile(grey(printed), in_image(printed), 0.9) * 3 / 4);
  const cv::Mat1b plain(clear & even_areas(grey, printed, usual) & (bridged > darkest_paper * usual));
  // The light is first taken within the print, where there surely is paper, to tell paper from a pale desk.
  const Layer within_print = Layer::blank(box_of({{}, grey.size()}));
  within_print.fill(box_of(printed), 255);
  const cv::Mat1b bright(grey > palest_desk * filled(bridged, cv::Mat1b(plain & within_print.pixels), usual));
  const cv::Mat1b paper = paper_of(bright, expected, in_image, printed);
  const cv::Mat1b level = blurred(filled(bridged, cv::Mat1b(plain & paper), usual), 2);

  cv::Mat1b darkness = resized(level, fine.size());
  for (int y = 0; y < in_image.rows; ++y) {
    const cv::Range rows(y * view_scale, (y + 1) * view_scale);
    cv::Mat1b band = darkness.rowRange(rows);
    to_darkness(fine.rowRange(rows), band, enlarged(in_image.row(y), view_scale));
  }
  fine.release();
  const cv::Mat1b centres = centres_of(darkness);
  const cv::Mat1b near_ink(morphed(expected, cv::MORPH_DILATE, {5, 5}) & paper & (centres > 40));
  const int ink = percentile(centres, near_ink, 0.9);
  darkness *= 255.0 / std::max(ink, 1);

  // Glare over most of a small print is itself the usual brightness. It still stands out from the dimmer paper, but
  // so would the lit side of a shadow, so there it counts only where no ink at all shows through.
  const int dimmer = cv::countNonZero(plain(printed)) > 0 ? percentile(bridged(printed), plain(printed), 0.2) : usual;
  const cv::Mat1b glare((outshining(bridged, usual) | outshining(grey, dimmer)) & paper);
  Rectified view{{darkness, area, view_scale},
                 {centres_of(darkness), area},
                 {in_image, area},
                 {paper, area},
                 {glare, area},
                 ink / 255.0,
                 alignment.warp.resolution()};
  view.blur_dots = measure_blur(view, alignment.sheet.bitmap);
  return view;
}

}  // namespace dotproof::inspect
