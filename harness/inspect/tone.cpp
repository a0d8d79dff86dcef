#include "harness/inspect/tone.hpp"

#include <array>
#include <opencv2/imgproc.hpp>

#include "harness/inspect/layer.hpp"

namespace dotproof::inspect {
namespace {

// All in shares of the darkness of solid ink.
constexpr double tolerance = 0.45;
// A heater needs a few rows to warm up, so a short stroke may be half as dark as a long one.
constexpr double palest_stroke = 0.4;
constexpr double faintest_sure_dot = 0.3;  // Dots that are usually fainter come and go with the grain of the paper.
constexpr double heat_spread_dots = 0.3;
constexpr int least_examples = 24;

constexpr int neighbourhoods = 2 * 3 * 3 * 5;

/// The median darkness for each neighbourhood; negative where the capture has too few.
std::array<double, neighbourhoods> typical_darkness(const cv::Mat1b& codes, const cv::Mat1b& measured,
                                                    const cv::Mat1b& judged) {
  cv::Mat1i counts(neighbourhoods, 256, 0);
  int* const count = counts[0];
  for (int y = 0; y < codes.rows; ++y) {
    const std::uint8_t* const code = codes[y];
    const std::uint8_t* const level = measured[y];
    for_each_set(judged[y], codes.cols, [=](int x) { ++count[code[x] * 256 + level[x]]; });
  }
  std::array<double, neighbourhoods> typical{};
  for (int code = 0; code < neighbourhoods; ++code) {
    const auto total = static_cast<int>(cv::sum(counts.row(code))[0]);
    int level = 0;
    for (int below = counts(code, 0); 2 * below < total; below += counts(code, level)) ++level;
    typical.at(code) = total >= least_examples ? level / 255.0 : -1;
  }
  return typical;
}

/// `share` is how much of the dot's surroundings is black, as blur sees it. Lone dots may vanish altogether.
double lightest_black(double share, double typical) {
  const double on_any_printer = 0.6 * (share - 0.4);
  return typical < faintest_sure_dot
             ? on_any_printer
             : std::max(on_any_printer, std::min(std::max(typical - tolerance, 0.3 * typical), palest_stroke));
}

/// And lone white dots may fill in.
double darkest_white(double share, double typical) {
  const double on_any_printer = 0.5 + 1.2 * share;
  return typical < 0 ? on_any_printer : std::min(on_any_printer, typical + tolerance);
}

}  // namespace

cv::Mat1b neighbourhood_of(const cv::Mat1b& dots) {
  cv::Mat1b padded;
  cv::copyMakeBorder(dots, padded, 1, 1, 1, 1, cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, 0);
  cv::Mat1b codes(dots.size(), 0);
  for (int y = 0; y < codes.rows; ++y) {
    std::uint8_t* const row = codes[y];
    for (int i = 0; i < 9; ++i) {
      const std::uint8_t* const neighbours = padded[y + i / 3] + i % 3;
      const int weight = neighbourhood_weights.at(i / 3).at(i % 3);
      for (int x = 0, width = codes.cols; x < width; ++x)
        row[x] = static_cast<std::uint8_t>(row[x] + (neighbours[x] & weight));
    }
  }
  return codes;
}

double black_share(int neighbourhood, double spread_dots) {
  // What a dot gives to the centre of each neighbour.
  const double spill = std::erfc(0.5 / (spread_dots * std::sqrt(2))) / 2;
  const double own = 1 - 2 * spill;
  const int beside = neighbourhood % 45 / 15 + neighbourhood % 15 / 5;
  return (neighbourhood >= 45 ? own * own : 0) + beside * own * spill + neighbourhood % 5 * spill * spill;
}

cv::Mat1b darkness_limits(const cv::Mat1b& expected, const cv::Mat1b& measured, const cv::Mat1b& judged,
                          double blur_dots) {
  const cv::Mat1b codes = neighbourhood_of(expected);
  const std::array<double, neighbourhoods> typical = typical_darkness(codes, measured, judged);
  cv::Mat1b table(1, 256, std::uint8_t{0});
  for (int code = 0; code < neighbourhoods; ++code) {
    const bool black = code >= 45;
    const int beside = code % 45 / 15 + code % 15 / 5;
    const double share = black_share(code, std::hypot(blur_dots, heat_spread_dots));
    const bool lone = beside == 0 && code % 5 < 3;
    const double limit =
        black ? lightest_black(share, lone ? -1 : typical.at(code)) : darkest_white(share, typical.at(code));
    table(code) = cv::saturate_cast<std::uint8_t>(255 * limit);
  }
  cv::Mat1b limits;
  cv::LUT(codes, table, limits);
  return limits;
}

cv::Mat1b wrong_tones(const cv::Mat1b& expected, const cv::Mat1b& measured, const cv::Mat1b& judged) {
  // Tone is S-shaped: a quarter of the dots print up to 60% dark, and half of them from 15% to 90%.
  constexpr double spread_dots = 2.5;
  cv::Mat1b lightest(1, 256);
  cv::Mat1b darkest(1, 256);
  for (int level = 0; level < 256; ++level) {
    const double share = level / 255.0;
    lightest(level) = cv::saturate_cast<std::uint8_t>(255 * (0.7 * share - 0.22));
    darkest(level) = cv::saturate_cast<std::uint8_t>(255 * std::min(1.15 * share + 0.34, 2 * share + 0.2));
  }
  const cv::Mat1b share = blurred(expected, spread_dots);
  const cv::Mat1b tone = blurred(measured, spread_dots);
  cv::LUT(share, lightest, lightest);
  cv::LUT(share, darkest, darkest);
  const cv::Mat1b too_light((tone < lightest) & expected & ~morphed(expected, cv::MORPH_OPEN, {3, 3}));
  const cv::Mat1b too_dark((tone > darkest) & ~expected & (measured >= darkest));
  return cv::Mat1b((too_light | too_dark) & morphed(judged, cv::MORPH_ERODE, {11, 11}));
}

}  // namespace dotproof::inspect
