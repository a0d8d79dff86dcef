#pragma once

#include <string_view>
#include <vector>

namespace dotproof::escpos {

inline constexpr std::size_t longest_real_time_command = 10;

struct RealTimeCommand {
  std::size_t end;
  std::size_t length;
};

/// The whole and valid real-time commands that end after the first `old` bytes, in the order of their ends.
std::vector<RealTimeCommand> find_real_time(std::string_view bytes, std::size_t old);

/// Whether the bytes are exactly one of them.
bool is_real_time(std::string_view bytes);

}  // namespace dotproof::escpos
