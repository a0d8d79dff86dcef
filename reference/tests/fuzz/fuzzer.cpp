// What libFuzzer calls. `--target=NAME` picks the parser; libFuzzer leaves arguments with two dashes alone.

#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "reference/tests/fuzz/targets.hpp"

namespace {

dotproof::fuzz::Target chosen_target;

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* count, char*** arguments) {
  for (const auto& [name, target] : dotproof::fuzz::targets()) {
    for (int i = 1; i < *count; ++i) {
      if ((*arguments)[i] == "--target=" + name) chosen_target = target;
    }
  }
  if (!chosen_target) {
    std::fputs("fuzzer: name a parser with --target=NAME\n", stderr);
    std::exit(2);
  }
  // libFuzzer counts only wall time. This lets a limit on CPU time end it in good order, with its figures.
  std::signal(SIGXCPU, [](int) { std::raise(SIGUSR1); });
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  chosen_target({reinterpret_cast<const char*>(bytes), size});
  return 0;
}
