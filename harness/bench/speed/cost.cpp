#include "harness/bench/speed/cost.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>

#include "reference/input/file.hpp"

namespace dotproof::bench {
namespace {

constexpr int failed_child = 125;
constexpr const char* output_name = "output.txt";

double seconds_of(timeval time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

/// The exit status, or -1 after a signal.
int in_child(const std::function<void()>& work, rusage& usage) {
  std::fflush(stdout);
  const pid_t child = fork();
  if (child < 0) throw std::runtime_error("no further process can be started");
  if (child == 0) {
    try {
      work();
    } catch (const std::exception& error) {
      fmt::print(stderr, "{}\n", error.what());
      _exit(failed_child);
    }
    std::fflush(stdout);
    _exit(0);
  }
  int status = 0;
  wait4(child, &status, 0, &usage);
  return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

}  // namespace

Cost cost_of(std::vector<std::string> arguments, const std::filesystem::path& folder, int wanted) {
  std::vector<char*> pointers(arguments.size() + 1);
  std::ranges::transform(arguments, pointers.begin(), [](std::string& argument) { return argument.data(); });
  const auto start = std::chrono::steady_clock::now();
  rusage usage{};
  const int status = in_child(
      [&] {
        current_path(folder);
        if (std::freopen(output_name, "w", stdout) != nullptr && dup2(STDOUT_FILENO, STDERR_FILENO) >= 0)
          execvp(pointers[0], pointers.data());
        throw std::runtime_error(arguments[0] + " cannot be started");
      },
      usage);
  if (status != wanted)
    throw std::runtime_error(fmt::format("{} ended with status {}, not {}:\n{}", fmt::join(arguments, " "), status,
                                         wanted, read_file(folder / output_name)));
  return {seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
          std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
          static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
}

void apart(const std::function<void()>& work) {
  rusage usage{};
  if (in_child(work, usage) != 0) throw std::runtime_error("the benchmark could not make its input");
}

Cost typical(std::vector<Cost> costs) {
  const auto middle = [&costs](double Cost::*figure) {
    std::ranges::sort(costs, {}, figure);
    return costs[costs.size() / 2].*figure;
  };
  return {middle(&Cost::cpu_seconds), middle(&Cost::wall_seconds),
          std::ranges::max(costs, {}, &Cost::megabytes).megabytes};
}

std::string dotproof_program() {
  return std::filesystem::read_symlink("/proc/self/exe").replace_filename("dotproof");
}

double cpu_seconds() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

bool report(const std::string& figures, const std::string& aim, bool is_met) {
  fmt::print("  {} ({}: {})\n", figures, aim, is_met ? "met" : "MISSED");
  std::fflush(stdout);
  return is_met;
}

}  // namespace dotproof::bench
