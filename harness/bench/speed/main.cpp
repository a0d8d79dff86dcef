// Measures speed and memory against their aims, each ratio side by side. Ends with status 1 if an aim is missed.
// Usage: dotproof_bench [PART...] [--keep FOLDER]

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <vector>

#include "harness/bench/speed/parts.hpp"

namespace dotproof::bench {
namespace {

namespace fs = std::filesystem;

struct Part {
  std::string_view name;
  bool (*measure)(const fs::path& folder);
};

// Those that grow this process come last, as the peak of a program that it starts would begin from its size.
constexpr std::array all_parts{Part{"check", measure_check}, Part{"growth", measure_growth},
                               Part{"cases", measure_cases}, Part{"render", measure_render},
                               Part{"printers", measure_printers}};

int measure(std::vector<std::string_view> names) {
  std::string folder = fs::temp_directory_path() / "dotproof-bench-XXXXXX";
  const bool keeps = names.size() >= 2 && names[names.size() - 2] == "--keep";
  if (keeps) {
    folder = names.back();
    names.resize(names.size() - 2);
  }
  if (names.empty()) names = {"check", "growth", "render"};
  for (const std::string_view name : names) {
    if (std::ranges::count(all_parts, name, &Part::name) == 0)
      throw std::runtime_error("usage: dotproof_bench [check] [render] [growth] [printers] [cases] [--keep FOLDER]");
  }
  if (!keeps && mkdtemp(folder.data()) == nullptr) throw std::runtime_error(folder + " cannot be made");
  bool is_met = true;
  for (const Part& part : all_parts) {
    if (std::ranges::count(names, part.name) == 0) continue;
    const fs::path own = fs::absolute(folder) / part.name;
    create_directories(own);
    is_met &= part.measure(own);
  }
  if (!keeps) fs::remove_all(folder);
  return is_met ? 0 : 1;
}

}  // namespace
}  // namespace dotproof::bench

int main(int count, char** arguments) try {
  return dotproof::bench::measure({arguments + 1, arguments + count});
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
