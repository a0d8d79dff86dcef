#include "harness/inspect/text/reader.hpp"

#include <numeric>
#include <opencv2/core.hpp>
#include <opencv2/core/hal/hal.hpp>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/layer.hpp"
#include "harness/inspect/text/shape.hpp"

namespace dotproof::inspect {
namespace {

constexpr char32_t first_ascii = U'!';
constexpr char32_t last_ascii = U'~';
// The specimens show only some of the ways in which fonts differ, so every direction is given this much of their
// average variance besides.
constexpr double unseen_variance = 3;
// The nearest specimen alone would let one odd face decide, so the mean of them all has this share in a distance.
constexpr double mean_share = 0.3;
// Added to both distances before they are compared: where both are small, their ratio says little.
constexpr double distance_floor = 4;
// How much better than others a rival must fit, if fonts are known to bring it close to the expected character.
constexpr double near_rival_handicap = 1.6;

bool in_one_family(std::initializer_list<std::u32string_view> families, char32_t a, char32_t b) {
  return std::ranges::any_of(families, [=](std::u32string_view family) {
    return family.find(a) != std::u32string_view::npos && family.find(b) != std::u32string_view::npos;
  });
}

/// The letter under an accent, by Unicode's decompositions; a space for any other character.
char32_t without_accent(char32_t code) {
  constexpr char32_t first = 0xc0;
  constexpr std::string_view letters =
      "AAAAAA CEEEEIIII NOOOOO  UUUUY  aaaaaa ceeeeiiii nooooo  uuuuy yAaAaAaCcCcCcCcDd  EeEeEeEeEeGgGg"
      "GgGgHh  IiIiIiIiI   JjKk LlLlLl    NnNnNn   OoOoOo  RrRrRrSsSsSsSsTtTt  UuUuUuUuUuUuWwYyYZzZzZz ";
  return code >= first && code - first < letters.size() ? static_cast<char32_t>(letters[code - first]) : U' ';
}

bool come_close(char32_t a, char32_t b) {
  // A printer's cell leaves an accent a row or two, and those print faint.
  if (without_accent(a) == b) return true;
  const bool differ_in_case =
      (a ^ b) == 0x20 && std::u32string_view(U"cfjkopsuvwxyz").find(a | 0x20) != std::u32string_view::npos;
  // An underscore may be half cut off by the edge of its cell.
  return differ_in_case || a == U'_' || (!is_letter_or_digit(a) && !is_letter_or_digit(b)) ||
         in_one_family({U"UVu", U"uvy", U"gq9", U"il1|!j", U"lL", U"Jj]", U"C([", U"ao", U"a@", U"TI", U"LI", U"0OQD",
                        U"B8", U"S5", U"Z2"},
                       a, b);
}

/// Printer fonts make the most of a small cell: tall lower case, and short descenders.
cv::Mat1b as_printer_font(const cv::Mat1b& glyph) {
  const int baseline = cvRound(specimen_frame.baseline);
  const int cap_line = cvRound(specimen_frame.baseline - specimen_frame.cap_height);
  const int x_line = cvRound(specimen_frame.baseline - 0.75 * specimen_frame.cap_height);
  constexpr int rise = 2;
  cv::Mat1b result(glyph.size(), 0);
  const auto move = [&](cv::Range from, cv::Range to) {
    resized(glyph.rowRange(from), {glyph.cols, to.size()}).copyTo(result.rowRange(to));
  };
  move({0, cap_line}, {0, cap_line});
  move({cap_line, x_line}, {cap_line, x_line - rise});
  move({x_line, baseline}, {x_line - rise, baseline});
  move({baseline, glyph.rows}, {baseline, (baseline + 2 * glyph.rows) / 3 - 1});
  return result;
}

/// Many printer fonts give i and l a serif at the head, but none at the foot.
cv::Mat1b without_foot(const cv::Mat1b& glyph) {
  const int baseline = cvRound(specimen_frame.baseline);
  constexpr int foot = 9;
  cv::Mat1b result = glyph.clone();
  for (int y = baseline - foot; y < baseline; ++y) glyph.row(baseline - foot - 1).copyTo(result.row(y));
  return result;
}

cv::Mat1f shapes_of(char32_t code) {
  cv::Mat1f shapes;
  for (int face = 0; face < specimen_faces(); ++face) {
    const cv::Mat1b& glyph = specimen(face, code);
    if (glyph.empty()) continue;
    const cv::Mat1b squat = as_printer_font(glyph);
    const cv::Mat1b heavy = blurred(morphed(squat, cv::MORPH_DILATE, {3, 3}), 1.2);
    std::vector<cv::Mat1b> variants{glyph, squat, heavy};
    if (code == U'i' || code == U'l' || code == U'1')
      variants.insert(variants.end(), {without_foot(squat), without_foot(heavy)});
    for (const cv::Mat1b& variant : variants) shapes.push_back(shape_of(variant, specimen_frame));
  }
  return shapes;
}

cv::Mat1f mean_row(const cv::Mat1f& rows) {
  cv::Mat1f mean;
  cv::reduce(rows, mean, 0, cv::REDUCE_AVG);
  return mean;
}

/// The Cholesky factor. OpenCV's own leaves it in a layout that depends on how the library was built.
cv::Mat1f lower_root(const cv::Mat1f& matrix) {
  cv::Mat1f root(matrix.size(), 0.F);
  for (int i = 0; i < matrix.rows; ++i) {
    for (int j = 0; j <= i; ++j) {
      const float rest = matrix(i, j) - std::inner_product(root[i], root[i] + j, root[j], 0.F);
      root(i, j) = i == j ? std::sqrt(rest) : rest / root(j, j);
    }
  }
  return root;
}

cv::Mat1f whitened(const cv::Mat1f& shapes, const cv::Mat1f& whitening) {
  cv::Mat1f rows(shapes * whitening);
  rows.push_back(mean_row(rows));
  return rows;
}

}  // namespace

const Reader& Reader::shared() {
  static const Reader reader;
  return reader;
}

Reader::Reader() {
  cv::Mat1f deviations;
  for (char32_t code = first_ascii; code <= last_ascii; ++code) {
    const cv::Mat1f& shapes = gallery_[code] = shapes_of(code);
    deviations.push_back(cv::Mat1f(shapes - cv::repeat(mean_row(shapes), shapes.rows, 1)));
  }
  cv::Mat1f covariance;
  cv::mulTransposed(deviations, covariance, true, cv::noArray(), 1.0 / deviations.rows);
  covariance += cv::Mat1f::eye(covariance.size()) * (unseen_variance * cv::trace(covariance)[0] / covariance.rows);
  whitening_ = lower_root(covariance).inv().t();
  for (auto& [code, shapes] : gallery_) shapes = whitened(shapes, whitening_);
}

cv::Mat1f Reader::describe(const cv::Mat1b& glyph, const GlyphFrame& frame) const {
  const cv::Mat1f shape = shape_of(glyph, frame);
  return shape.empty() ? shape : cv::Mat1f(shape * whitening_);
}

Reader::Reading Reader::read(const cv::Mat1f& description, char32_t expected) const {
  Reading reading{0, distance_to(description, expected), 0};
  double rival_distance = std::numeric_limits<double>::max();
  for (char32_t code = first_ascii; code <= last_ascii; ++code) {
    if (code == expected) continue;
    const double away = distance_to(description, code);
    const double handicapped = (away + distance_floor) * (come_close(expected, code) ? near_rival_handicap : 1);
    if (look_alike(code, expected)) {
      reading.distance = std::min(reading.distance, away);
    } else if (handicapped < rival_distance) {
      reading.rival = code;
      rival_distance = handicapped;
    }
  }
  reading.doubt = (reading.distance + distance_floor) / rival_distance;
  return reading;
}

double Reader::distance_to(const cv::Mat1f& description, char32_t code) const {
  const cv::Mat1f& gallery = descriptions_of(code);
  float nearest = std::numeric_limits<float>::max();
  for (int row = 0; row < gallery.rows; ++row)
    nearest = std::min(nearest, cv::hal::normL2Sqr_(description[0], gallery[row], gallery.cols));
  return std::sqrt((1 - mean_share) * nearest +
                   mean_share * cv::hal::normL2Sqr_(description[0], gallery[gallery.rows - 1], gallery.cols));
}

const cv::Mat1f& Reader::descriptions_of(char32_t code) const {
  const std::scoped_lock lock(mutex_);
  const auto known = gallery_.find(code);
  return known != gallery_.end() ? known->second : gallery_[code] = whitened(shapes_of(code), whitening_);
}

bool look_alike(char32_t a, char32_t b) {
  return in_one_family({U"0O", U"1lI|", U"'`"}, a, b);
}

bool is_letter_or_digit(char32_t code) {
  return (code >= U'0' && code <= U'9') || (code >= U'A' && code <= U'Z') || (code >= U'a' && code <= U'z');
}

}  // namespace dotproof::inspect
