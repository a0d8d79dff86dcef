#include "harness/inspect/text/reader.hpp"

#include <algorithm>

#include "harness/inspect/text/gallery.hpp"
#include "harness/inspect/text/shape.hpp"
#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

constexpr float far_off = 1e9;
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

/// The square of the distance, or anything from `limit` up if it is no less than that.
DOTPROOF_WIDE float square_distance(const float* a, const float* b, int length, float limit) {
  constexpr int lanes = 8;
  constexpr int block = 48;
  float total = 0;
  int at = 0;
  for (; at + block <= length && total < limit; at += block) {
    std::array<float, lanes> sums{};
    for (int i = at; i < at + block; i += lanes) {
#pragma GCC unroll 1
      for (int lane = 0; lane < lanes; ++lane) sums[lane] += (a[i + lane] - b[i + lane]) * (a[i + lane] - b[i + lane]);
    }
    total += ((sums[0] + sums[4]) + (sums[2] + sums[6])) + ((sums[1] + sums[5]) + (sums[3] + sums[7]));
  }
  for (; at < length && total < limit; ++at) total += (a[at] - b[at]) * (a[at] - b[at]);
  return total;
}

float square_distance_to_mean(const cv::Mat1f& description, const cv::Mat1f& specimens) {
  return square_distance(description[0], specimens[specimens.rows - 1], specimens.cols, far_off);
}

/// Or `limit`, if it is no less than that.
double distance_to(const cv::Mat1f& description, const cv::Mat1f& specimens, double limit) {
  const double by_mean = mean_share * square_distance_to_mean(description, specimens);
  const auto furthest = static_cast<float>((limit * limit - by_mean) / (1 - mean_share));
  float nearest = furthest;
  for (int row = 0; nearest > 0 && row < specimens.rows; ++row)
    nearest = std::min(nearest, square_distance(description[0], specimens[row], specimens.cols, nearest));
  return nearest < furthest ? std::sqrt((1 - mean_share) * nearest + by_mean) : limit;
}

DOTPROOF_WIDE cv::Mat1f whitened(const cv::Mat1f& shape, const cv::Mat1f& whitening) {
  cv::Mat1f result(1, whitening.cols, 0.F);
  float* const sums = result[0];
  for (int y = 0; y < whitening.rows; ++y) {
    const float value = shape(0, y);
    const float* const row = whitening[y];
    for (int x = 0; x < whitening.cols; ++x) sums[x] += value * row[x];
  }
  return result;
}

}  // namespace

const Reader& Reader::shared() {
  static const Reader reader;
  return reader;
}

cv::Mat1f Reader::describe(const cv::Mat1b& glyph, const GlyphFrame& frame) const {
  const cv::Mat1f shape = shape_of(glyph, frame);
  return shape.empty() ? shape : whitened(shape, Gallery::built_in().whitening);
}

Reader::Reading Reader::read(const cv::Mat1f& description, char32_t expected) const {
  Reading reading{0, distance_to(description, descriptions_of(expected), far_off), 0};
  // The likeliest rivals come first, so that the others can be given up early.
  std::vector<std::pair<float, char32_t>> others;
  for (char32_t code = first_ascii; code <= last_ascii; ++code) {
    if (code != expected) others.emplace_back(square_distance_to_mean(description, descriptions_of(code)), code);
  }
  std::ranges::sort(others);
  double rival_distance = far_off;
  for (const auto& [from_mean, code] : others) {
    if (look_alike(code, expected)) {
      reading.distance = distance_to(description, descriptions_of(code), reading.distance);
      continue;
    }
    const double handicap = come_close(expected, code) ? near_rival_handicap : 1;
    const double to_beat = std::max(rival_distance / handicap - distance_floor, 0.0);
    const double away = distance_to(description, descriptions_of(code), to_beat);
    if (away >= to_beat) continue;
    reading.rival = code;
    rival_distance = (away + distance_floor) * handicap;
  }
  reading.doubt = (reading.distance + distance_floor) / rival_distance;
  return reading;
}

const cv::Mat1f& Reader::descriptions_of(char32_t code) const {
  const Gallery& gallery = Gallery::built_in();
  if (code >= first_ascii && code <= last_ascii) return gallery.descriptions[code - first_ascii];
  const std::scoped_lock lock(mutex_);
  const auto known = beyond_ascii_.find(code);
  return known != beyond_ascii_.end() ? known->second
                                      : beyond_ascii_[code] = describe_specimens(code, gallery.whitening);
}

bool look_alike(char32_t a, char32_t b) {
  return in_one_family({U"0O", U"1lI|", U"'`"}, a, b);
}

bool is_letter_or_digit(char32_t code) {
  return (code >= U'0' && code <= U'9') || (code >= U'A' && code <= U'Z') || (code >= U'a' && code <= U'z');
}

}  // namespace dotproof::inspect
