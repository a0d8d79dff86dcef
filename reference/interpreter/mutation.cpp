#include "reference/interpreter/mutation.hpp"

#include <algorithm>
#include <cstdlib>

namespace dotproof {

// Downwards, so that what is drawn stays on the paper and a length stays within the bytes that were sent.
int Mutation::other_than(int value, Range valid) const {
  constexpr int least_far_step = 16;  // 2 mm at 203 dpi.
  const int step = is_far ? std::max(std::abs(value) / 2, least_far_step) : 1;
  const int room_below = value - valid.min;
  const int room_above = valid.max - value;
  if (room_below >= std::min(step, room_above) && room_below > 0) return value - std::min(step, room_below);
  return value + std::min(step, room_above);
}

int Mutation::other_than(int value, const std::vector<int>& valid) const {
  if (valid.empty()) return value;
  const auto index = static_cast<std::size_t>(std::ranges::find(valid, value) - valid.begin());
  return valid[(index + valid.size() - (is_far ? valid.size() / 2 : 1)) % valid.size()];
}

std::string Mutation::other_than(std::string data) const {
  for (auto character = data.rbegin(); character != data.rend(); ++character) {
    for (const Range kind : {Range{'0', '9'}, Range{'A', 'Z'}, Range{'a', 'z'}}) {
      if (!kind.contains(*character)) continue;
      *character = static_cast<char>(other_than(*character, kind));
      if (!is_far) return data;
    }
  }
  return data;
}

}  // namespace dotproof
