#include <fmt/core.h>

#include <array>

#include "harness/inspect/symbols/bars/decoders.hpp"
#include "reference/symbols/databar.hpp"
#include "reference/symbols/linear.hpp"

// ISO/IEC 24724, clause 6.
namespace dotproof::inspect {
namespace {

constexpr int elements_of_a_kind = 7;  // A character has as many spaces as bars.

struct LimitedGroup {
  int odd_modules;
  int widest_odd;  // With the widest even element it makes 9.
  int even_values;
  int first_value;
};

constexpr std::array<LimitedGroup, 7> limited_groups{{{17, 6, 28, 0},
                                                      {13, 5, 728, 183064},
                                                      {9, 3, 6454, 820064},
                                                      {15, 5, 203, 1000776},
                                                      {11, 4, 2408, 1491021},
                                                      {19, 8, 1, 1979845},
                                                      {7, 1, 16632, 1996939}}};

/// In how many ways so many elements can share so many modules.
int ways_to_share(int modules, int elements, int widest, bool needs_narrow) {
  if (modules < elements || modules > elements * widest) return 0;
  if (elements == 0) return needs_narrow ? 0 : 1;
  int ways = 0;
  for (int width = 1; width <= widest; ++width)
    ways += ways_to_share(modules - width, elements - 1, widest, needs_narrow && width > 1);
  return ways;
}

/// The value of every second element is the number of patterns that sort before them.
int rank_of(const int* units, int modules, int widest, bool needs_narrow) {
  int rank = 0;
  for (int left = elements_of_a_kind - 1; left >= 0; --left, units += 2) {
    for (int width = 1; width < *units; ++width)
      rank += ways_to_share(modules - width, left, widest, needs_narrow && width > 1);
    modules -= *units;
    needs_narrow = needs_narrow && *units > 1;
  }
  return rank;
}

std::optional<long long> limited_character(const int* units) {
  constexpr int character_modules = 26;
  std::array<int, 2> modules{};
  for (int i = 0; i < 2 * elements_of_a_kind; ++i) modules.at(i % 2) += units[i];
  for (const LimitedGroup& group : limited_groups) {
    if (modules[0] != group.odd_modules || modules[0] + modules[1] != character_modules) continue;
    return group.first_value + rank_of(units, modules[0], group.widest_odd, false) * group.even_values +
           rank_of(units + 1, modules[1], 9 - group.widest_odd, true);
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> decode_databar_limited(const std::vector<int>& units) {
  constexpr std::size_t elements = 45;
  constexpr long long character_values = 2'013'571;
  constexpr long long linkage = 2'015'133'531'096;  // Added where a composite component goes with it.
  constexpr long long item_numbers = 2'000'000'000'000;
  if (units.size() != elements) return std::nullopt;
  const std::optional<long long> left = limited_character(&units[1]);
  const std::optional<long long> right = limited_character(&units[1 + 4 * elements_of_a_kind]);
  if (!left || !right) return std::nullopt;
  const long long value = *left * character_values + *right;
  const bool is_linked = value >= linkage;
  const long long item = value - (is_linked ? linkage : 0);
  if (item >= item_numbers) return std::nullopt;
  // The check character follows a table of 89 patterns. Encoding the number again tests it without that table.
  const std::string digits = fmt::format("{:013}", item);
  const Bitmap again = draw_databar(Carrier::limited, digits, is_linked ? "(21)1" : "", {1}).ink;
  if (bar_widths(again, again.height() - 1) != units) return std::nullopt;
  return draw_databar(Carrier::limited, digits, "", {1}).symbol.data;
}

}  // namespace dotproof::inspect
