#include <fmt/core.h>

#include "harness/bench/speed/cost.hpp"
#include "harness/bench/speed/parts.hpp"
#include "harness/bench/speed/workloads.hpp"
#include "harness/suite/notation.hpp"
#include "reference/input/file.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::bench {
namespace {

constexpr int growth_rounds = 3;
constexpr double most_growth = 12;  // "About ten times".

/// Writes the input of this size, and gives the arguments that work on it.
using Setup = std::function<std::vector<std::string>(int size)>;

bool grows_evenly(const std::string& name, int size, const std::filesystem::path& folder, const Setup& set_up) {
  const auto cost_at = [&](int count) {
    std::vector<std::string> arguments = set_up(count);
    arguments.insert(arguments.begin(), dotproof_program());
    std::vector<Cost> costs;
    for (int round = 0; round < growth_rounds; ++round) {
      costs.push_back(cost_of(arguments, folder));
      remove_all(folder / "out");
    }
    return typical(costs);
  };
  const Cost small = cost_at(size);
  const Cost large = cost_at(10 * size);
  const double time = large.cpu_seconds / small.cpu_seconds;
  const double memory = large.megabytes / small.megabytes;
  return report(
      fmt::format("{}, {} and {}: {:.2f} and {:.2f} s, ratio {:.1f}; {:.0f} and {:.0f} MB, ratio {:.1f}", name, size,
                  10 * size, small.cpu_seconds, large.cpu_seconds, time, small.megabytes, large.megabytes, memory),
      fmt::format("at most {}", most_growth), std::max(time, memory) <= most_growth);
}

}  // namespace

bool measure_growth(const std::filesystem::path& folder) {
  fmt::print("growth: CPU time and memory of the whole process; median of {}\n", growth_rounds);
  const auto rendering = [&](const std::string& job, const std::string& model) {
    write_file(folder / "job", job);
    return std::vector<std::string>{"render", "job", "--model", model, "--out", "out"};
  };
  bool is_met = grows_evenly("render, labels in a job", 50, folder, [&](int labels) {
    std::string job;
    for (int i = 0; i < labels; ++i) job += fmt::format("T80,1000,3,1,1,0,0,N,N,'No. {}'\n", i) + shipping_label();
    return rendering(suite::slcs_bytes(job), label_model);
  });
  is_met &= grows_evenly("render, texts on a label", 1000, folder, [&](int texts) {
    std::string job;
    for (int i = 0; i < texts; ++i)
      job += fmt::format("T{},{},2,1,1,0,0,N,N,'Text {}'\n", i * 37 % 600, i * 53 % 1100, i);
    return rendering(suite::slcs_bytes(job + "P1\n"), label_model);
  });
  is_met &= grows_evenly("render, items on a receipt", 200, folder,
                         [&](int items) { return rendering(receipt(items), receipt_model); });
  is_met &= grows_evenly("check, items on a receipt", 20, folder, [&](int items) {
    write_file(folder / "job", receipt(items));
    apart([&] { write_file(folder / "scan.png", rig::encode_png(scan_of(receipt(items), receipt_model, 1))); });
    return std::vector<std::string>{"check", "job", "scan.png", "--model", receipt_model};
  });
  is_met &= grows_evenly("run, cases", 100, folder, [&](int cases) {
    write_file(folder / "suite.yaml", long_suite(cases));
    return std::vector<std::string>{"run", "suite.yaml", "--model", label_model, "--out", "out"};
  });
  return is_met;
}

}  // namespace dotproof::bench
