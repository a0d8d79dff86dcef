#include "harness/inspect/symbols/grades/scan_grade.hpp"

#include <numeric>

#include "harness/inspect/symbols/grades/scale.hpp"

namespace dotproof::inspect {
namespace {

constexpr int scan_lines = 10;
constexpr double scanned_margin_modules = 5;  // The narrowest quiet zone that a symbology with one asks for.
constexpr double samples_per_module = 6;
constexpr GradeLimits scan_modulation_limits{0.70, 0.60, 0.50, 0.40};
constexpr GradeLimits defect_limits{0.15, 0.20, 0.25, 0.30};
constexpr GradeLimits decodability_limits{0.62, 0.50, 0.37, 0.25};
// These two only pass or fail.
constexpr double most_minimum_reflectance = 0.5;
constexpr double least_edge_contrast = 0.15;

/// A stretch of a scan on one side of the global threshold.
struct ScanElement {
  int extreme = 0;  // Where a space is lightest, or a bar darkest.
  double unevenness = 0;
};

/// They begin and end with a space, which may be a single sample.
std::vector<ScanElement> elements_of(const std::vector<double>& scan, double threshold) {
  std::vector<ScanElement> elements(1);
  constexpr double none = 2;
  double blemish = none;  // The deepest valley in this space, or the highest peak in this bar, times `sign`.
  double slope = 0;
  for (int i = 1; i < std::ssize(scan); ++i) {
    const double sign = elements.size() % 2 == 1 ? 1 : -1;
    if (sign * (scan[i] - threshold) < 0) {
      elements.push_back({i, 0});
      blemish = none;
      slope = 0;
      continue;
    }
    const double step = sign * (scan[i] - scan[i - 1]);
    if (step > 0 && slope < 0) blemish = std::min(blemish, sign * scan[i - 1]);
    if (step != 0) slope = step;
    ScanElement& element = elements.back();
    if (sign * scan[i] > sign * scan[element.extreme]) element.extreme = i;
    element.unevenness = std::max(sign * scan[element.extreme] - blemish, 0.0);
  }
  return elements;
}

/// An edge lies halfway between the reflectances of its own bar and space.
std::vector<double> scanned_widths(const std::vector<double>& scan, const std::vector<ScanElement>& elements) {
  std::vector<double> edges;
  for (std::size_t i = 1; i < elements.size(); ++i) {
    int at = elements[i - 1].extreme;
    const double level = (scan[at] + scan[elements[i].extreme]) / 2;
    while ((scan[at + 1] < level) == (scan[at] < level)) ++at;
    edges.push_back(at + (level - scan[at]) / (scan[at + 1] - scan[at]));
  }
  std::vector<double> widths;
  for (std::size_t i = 1; i < edges.size(); ++i) widths.push_back(edges[i] - edges[i - 1]);
  return widths;
}

/// The share of its margin that the worst element leaves, to a threshold midway between narrow and wide.
double decodability_of_two_widths(const std::vector<double>& widths, const std::vector<int>& units) {
  std::array<std::vector<double>, 2> classes;
  for (std::size_t i = 0; i < widths.size(); ++i) classes.at(units[i] - 1).push_back(widths[i]);
  if (classes[0].empty() || classes[1].empty()) return 0;
  const auto mean = [](const std::vector<double>& some) {
    return std::accumulate(some.begin(), some.end(), 0.0) / static_cast<double>(some.size());
  };
  const double margin = (mean(classes[1]) - mean(classes[0])) / 2;
  const double threshold = mean(classes[0]) + margin;
  if (margin <= 0) return 0;
  return std::min(threshold - std::ranges::max(classes[0]), std::ranges::min(classes[1]) - threshold) / margin;
}

/// Likewise for the distances from each edge to the next of its kind, whose margin is half a module.
double decodability_of_modules(const std::vector<double>& widths, const std::vector<int>& units) {
  const double module =
      std::accumulate(widths.begin(), widths.end() - 1, 0.0) / std::accumulate(units.begin(), units.end() - 1, 0);
  double worst = 0;
  for (std::size_t i = 1; i < widths.size(); ++i)
    worst = std::max(worst, std::abs((widths[i - 1] + widths[i]) / module - units[i - 1] - units[i]));
  return 1 - 2 * worst;
}

constexpr std::array scan_parameters{"decode",     "symbol contrast", "minimum reflectance", "minimum edge contrast",
                                     "modulation", "defects",         "decodability"};

struct ScanResult {
  double value;
  int grade;
};

/// In the order of `scan_parameters`.
std::array<ScanResult, scan_parameters.size()> grade_scan(const std::vector<double>& scan, const Bars& bars) {
  const auto [darkest, lightest] = std::ranges::minmax(scan);
  const double contrast = std::max(lightest - darkest, 1e-6);
  const std::vector<ScanElement> elements = elements_of(scan, (darkest + lightest) / 2);
  double edge_contrast = elements.size() > 1 ? contrast : 0;
  double unevenness = elements.front().unevenness;
  for (std::size_t i = 1; i < elements.size(); ++i) {
    edge_contrast = std::min(edge_contrast, std::abs(scan[elements[i].extreme] - scan[elements[i - 1].extreme]));
    unevenness = std::max(unevenness, elements[i].unevenness);
  }
  double decodability = 0;
  if (elements.size() == bars.units.size() + 2) {
    const std::vector<double> widths = scanned_widths(scan, elements);
    decodability = std::max(0.0, bars.two_widths ? decodability_of_two_widths(widths, bars.units)
                                                 : decodability_of_modules(widths, bars.units));
  }
  const auto pass_if = [](double value, bool passes) { return ScanResult{value, passes ? best_grade : 0}; };
  const auto on = [](double value, const GradeLimits& limits) { return ScanResult{value, grade_of(value, limits)}; };
  return {pass_if(decodability > 0 ? 1 : 0, decodability > 0),
          on(contrast, contrast_limits),
          pass_if(darkest / lightest, darkest <= most_minimum_reflectance * lightest),
          pass_if(edge_contrast, edge_contrast >= least_edge_contrast),
          on(edge_contrast / contrast, scan_modulation_limits),
          on(unevenness / contrast, defect_limits),
          on(decodability, decodability_limits)};
}

}  // namespace

cv::Rect2d inspection_band(cv::Rect2d row) {
  return {row.x, row.y + 0.1 * row.height, row.width, 0.8 * row.height};
}

reports::Grade grade_scans(const Sampler& darkness, double contrast, cv::Rect2d row, const Bars& bars) {
  const double aperture = aperture_modules * bars.module;
  const double step = bars.module / samples_per_module;
  const double margin = scanned_margin_modules * bars.module;
  // The aperture stays clear of the bars' ends by a tenth of their height, or by its own size if that is more.
  const double inset = std::min(std::max(0.1 * row.height, aperture), row.height / 2);
  std::array<double, scan_parameters.size()> values{};
  std::array<double, scan_parameters.size()> grades{};
  int overall = 0;
  std::vector<double> scan(cvRound((row.width + 2 * margin) / step));
  for (int line = 0; line < scan_lines; ++line) {
    const double y = row.y + inset + (row.height - 2 * inset) * line / (scan_lines - 1);
    // Thousandths keep the rounding of sums from showing as peaks and valleys.
    for (int i = 0; i < std::ssize(scan); ++i) {
      const double seen = darkness.through_aperture({row.x - margin + i * step, y}, aperture);
      scan[i] = std::round(1000 * reflectance_of(seen, contrast)) / 1000;
    }
    scan.front() = std::max(scan.front(), (std::ranges::min(scan) + std::ranges::max(scan)) / 2);
    const auto results = grade_scan(scan, bars);
    for (std::size_t i = 0; i < results.size(); ++i) {
      values.at(i) += results.at(i).value;
      grades.at(i) += results.at(i).grade;
    }
    overall += std::ranges::min(results, {}, &ScanResult::grade).grade;
  }
  const double mean = 1.0 * overall / scan_lines;
  reports::Grade grade{"ISO/IEC 15416", letter_of(mean), mean, to_hundredths(aperture)};
  for (std::size_t i = 0; i < values.size(); ++i)
    grade.parameters.push_back(graded(scan_parameters.at(i), values.at(i) / scan_lines, grades.at(i) / scan_lines));
  return grade;
}

}  // namespace dotproof::inspect
