#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace dotproof::bench {

/// What a whole process took.
struct Cost {
  double cpu_seconds = 0;  ///< User and system time, of all its threads.
  double wall_seconds = 0;
  double megabytes = 0;  ///< Its largest resident size.
};

/// Runs a program in `folder`. Throws, with its output, if it ends with another status than `wanted`.
Cost cost_of(std::vector<std::string> arguments, const std::filesystem::path& folder, int wanted = 0);

/// Does the work in a child. A program's peak starts from the size of its parent, which must therefore stay small.
void apart(const std::function<void()>& work);

/// The middle times, and the most memory.
Cost typical(std::vector<Cost> costs);

/// The program that was built beside this one.
std::string dotproof_program();

/// Of this process so far.
double cpu_seconds();

/// Prints a line that ends in whether its aim is met, and returns that.
bool report(const std::string& figures, const std::string& aim, bool is_met);

}  // namespace dotproof::bench
