#include "harness/inspect/symbols/bars/widths.hpp"

namespace dotproof::inspect {
namespace {

// In levels of darkness. One-dot bars and spaces by turns keep about 25 at 1.5 pixels a dot, and a whole column's
// noise is below 3.
constexpr double least_swing = 10;
constexpr double palest_bar = 45;
// In shares of the ink nearby. A step in the head's density dips less than the first, and the middle of a wide bar in a
// sharpened scan less than the second.
constexpr double darkest_fine_space = 0.85;
constexpr double darkest_coarse_space = 0.65;
constexpr double edge_reach_dots = 1.5;  // Heat and blur have died away at this distance from an edge.
constexpr int ink_reach_dots = 24;       // Within it there is a bar wide enough to show solid ink.
constexpr std::size_t fewest_bars = 5;

double ink_near(const std::vector<double>& profile, int at) {
  constexpr int reach = ink_reach_dots * view_scale;
  return *std::max_element(profile.begin() + std::max(at - reach, 0),
                           profile.begin() + std::min<std::ptrdiff_t>(at + reach, std::ssize(profile)));
}

/// The lightest place of each space and the darkest of each bar, from paper to paper.
std::vector<int> extremes_of(const std::vector<double>& profile, double darkest_space) {
  std::vector<int> extremes{0};
  for (int i = 1; i < std::ssize(profile); ++i) {
    const bool in_bar = extremes.size() % 2 == 0;
    const double swing = (profile[extremes.back()] - profile[i]) * (in_bar ? 1 : -1);
    if (swing < 0) {
      extremes.back() = i;
    } else if (swing >= least_swing &&
               (in_bar ? profile[i] < darkest_space * ink_near(profile, i) : profile[i] > palest_bar)) {
      extremes.push_back(i);
    }
  }
  if (extremes.size() % 2 == 0) extremes.pop_back();
  return extremes;
}

double halfway_between(const std::vector<double>& profile, int from, int to) {
  const double level = (profile[from] + profile[to]) / 2;
  int i = from;
  while (i + 1 < to && (profile[i + 1] < level) == (profile[from] < level)) ++i;
  return i + 0.5 + (level - profile[i]) / (profile[i + 1] - profile[i]);
}

double ink_between(const std::vector<double>& profile, double from, double to) {
  double sum = 0;
  for (int i = static_cast<int>(from); i < to; ++i)
    sum += profile[i] * (std::min<double>(i + 1, to) - std::max<double>(i, from));
  return sum;
}

/// The mean of the narrowest kind of bar (`first` 0) or space (1). One of them may be misprinted.
double narrowest(const std::vector<double>& widths, std::size_t first) {
  std::vector<double> some;
  for (std::size_t i = first; i < widths.size(); i += 2) some.push_back(widths[i]);
  std::ranges::sort(some);
  const double seed = some[1];
  std::erase_if(some, [seed](double width) { return std::abs(width - seed) > 0.45 + 0.05 * seed; });
  return median(some);
}

void sort_two_widths(Bars& bars) {
  // The classes are at least a dot apart.
  std::vector<double> wider = bars.widths;
  std::erase_if(wider, [&bars](double width) { return width < bars.module + 0.55; });
  if (!wider.empty()) bars.wide = median(wider);
  bars.units.clear();
  for (const double width : bars.widths)
    bars.units.push_back(bars.wide && 2 * width > bars.module + *bars.wide ? 2 : 1);
}

void sort_modules(Bars& bars) {
  // The narrowest give the module too roughly for the widest, so each round takes in wider ones.
  for (const int widest : {2, 4, 100}) {
    bars.units.clear();
    double dots = 0;
    int modules = 0;
    for (const double width : bars.widths) {
      bars.units.push_back(std::max(cvRound(width / bars.module), 1));
      if (bars.units.back() > widest) continue;
      dots += width;
      modules += bars.units.back();
    }
    if (modules > 0) bars.module = dots / modules;
  }
}

double sign_of(std::size_t index) {
  return index % 2 == 0 ? 1 : -1;
}

/// Heat and light vary along a symbol, and the growth of its bars with them. A median leaves a misprinted bar and its
/// neighbour as they are.
void take_off_local_growth(Bars& bars) {
  constexpr std::ptrdiff_t reach = 4;
  std::vector<double> growths(bars.widths.size());
  for (std::size_t i = 0; i < growths.size(); ++i) growths[i] = sign_of(i) * (bars.widths[i] - bars.nominal(i));
  for (std::ptrdiff_t i = 0; i < std::ssize(growths); ++i) {
    const auto first = growths.begin() + std::clamp<std::ptrdiff_t>(i - reach, 0, std::ssize(growths) - 2 * reach - 1);
    bars.widths[i] -= sign_of(i) * median({first, first + 2 * reach + 1});
  }
}

}  // namespace

std::vector<double> find_bar_edges(const Sampler& darkness, cv::Rect2d area, bool is_fine) {
  constexpr double margin = 4;
  const std::vector<double> profile = darkness.profile({area.x - margin, area.y, area.width + 2 * margin, area.height});
  const std::vector<int> extremes = extremes_of(profile, is_fine ? darkest_fine_space : darkest_coarse_space);
  std::vector<double> rough;
  for (std::size_t i = 1; i < extremes.size(); ++i)
    rough.push_back(halfway_between(profile, extremes[i - 1], extremes[i]));

  // Blur widens a thin bar at half its height, but does not change its ink. So an edge is put where a sharp one would
  // leave as much ink between the middles of its two neighbours.
  std::vector<double> edges;
  for (std::size_t i = 0; i < rough.size(); ++i) {
    constexpr double reach = edge_reach_dots * view_scale;
    const double from = std::max(rough[i] - reach, i == 0 ? 0 : (rough[i - 1] + rough[i]) / 2);
    const double to = std::min(
        rough[i] + reach, i + 1 == rough.size() ? static_cast<double>(profile.size()) : (rough[i] + rough[i + 1]) / 2);
    const double inked = ink_between(profile, from, to) / ink_near(profile, extremes[i + 1 - i % 2]);
    edges.push_back(area.x - margin + (i % 2 == 0 ? to - inked : from + inked) / view_scale);
  }
  return edges;
}

std::optional<Bars> Bars::between(const std::vector<double>& edges, bool two_widths) {
  if (edges.size() < 2 * fewest_bars) return std::nullopt;
  Bars bars;
  bars.two_widths = two_widths;
  for (std::size_t i = 1; i < edges.size(); ++i) bars.widths.push_back(edges[i] - edges[i - 1]);
  const double bar = narrowest(bars.widths, 0);
  const double space = narrowest(bars.widths, 1);
  for (std::size_t i = 0; i < bars.widths.size(); ++i) bars.widths[i] -= sign_of(i) * (bar - space) / 2;
  bars.module = std::max((bar + space) / 2, 0.5);
  for (int round = 0; round < 2; ++round) {
    two_widths ? sort_two_widths(bars) : sort_modules(bars);
    take_off_local_growth(bars);
  }
  return bars;
}

double Bars::nominal(std::size_t index) const {
  return two_widths && units[index] > 1 ? wide.value_or(module) : module * units[index];
}

}  // namespace dotproof::inspect
