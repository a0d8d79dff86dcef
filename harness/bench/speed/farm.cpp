#include <fmt/core.h>

#include "harness/bench/speed/cost.hpp"
#include "harness/bench/speed/parts.hpp"
#include "harness/bench/speed/workloads.hpp"
#include "harness/run/runner.hpp"
#include "harness/suite/notation.hpp"
#include "reference/input/file.hpp"
#include "rig/system/tuning.hpp"
#include "rig/virtual/virtual_printer.hpp"

namespace dotproof::bench {
namespace {

constexpr int printers = 16;
constexpr int labels_a_printer = 6;
constexpr double most_times_one_printer = 1.25;
constexpr double most_memory_growth = 1.25;  // "Flat".

/// What the virtual scanner gave for one station.
struct Scans {
  std::vector<rig::Capture> captures;
  std::size_t next = 0;
  bool is_recorded = false;
};

/// First records the scans, and then plays them back, so that the simulator costs nothing while a run is timed.
class Playback final : public rig::CaptureDevice {
 public:
  Playback(rig::VirtualPrinter& printer, Scans& scans) : printer_(printer), scans_(scans) {}

  [[nodiscard]] Supply supply() const override { return Supply::every_sheet; }

  std::optional<rig::Capture> next() override {
    const std::optional<rig::Capture> capture = printer_.take_sheet(!scans_.is_recorded);
    if (!capture) return std::nullopt;
    if (!scans_.is_recorded) return scans_.captures.emplace_back(*capture);
    return scans_.captures.at(scans_.next++);
  }

 private:
  rig::VirtualPrinter& printer_;
  Scans& scans_;
};

std::vector<suite::Case> shipping_labels() {
  std::vector<suite::Case> cases(labels_a_printer);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    cases[i].id = fmt::format("bench/label-{}", i + 1);
    cases[i].steps = {{suite::slcs_bytes(shipping_label())}};
  }
  return cases;
}

}  // namespace

bool measure_printers(const std::filesystem::path& folder) {
  std::map<std::string, Scans> scans;
  const auto run_on = [&](int stations, double speed) {
    run::Plan plan{{}, shipping_labels(), true, folder / "run", false, {}, 1};
    for (int i = 0; i < stations; ++i) {
      run::Station& station = plan.stations.emplace_back(run::virtual_station(label_model, {}));
      station.name = fmt::format("printer-{}", i + 1);
      station.virtual_speed = speed;
      scans[station.name].next = 0;
    }
    plan.surroundings.tap_capture = [&](const run::Station& station, rig::CaptureDevice& own) {
      return std::make_unique<Playback>(dynamic_cast<rig::VirtualPrinter&>(own), scans.at(station.name));
    };
    const rig::Clock::time_point start = rig::Clock::now();
    const double cpu_before = cpu_seconds();
    const reports::Tally tally = run::conduct(plan, [](const auto&, const auto&) {}).tally;
    const Cost cost{cpu_seconds() - cpu_before, std::chrono::duration<double>(rig::Clock::now() - start).count()};
    if (tally.verdict() != reports::Verdict::pass) fmt::print("  not every label has passed: {}\n", tally.text());
    remove_all(plan.folder);
    return cost;
  };
  fmt::print(
      "printers: {} labels of 4 by 6 inches each, at 4 inches a second. The simulator's cost is left out: the scans,\n"
      "at 600 dpi, are made beforehand. They are still encoded, judged, stored and sealed.\n",
      labels_a_printer);
  rig::tune_for_images();
  run_on(printers, 0);
  for (auto& station : scans) station.second.is_recorded = true;
  const Cost one = run_on(1, 4);
  const Cost all = run_on(printers, 4);
  const double ratio = all.wall_seconds / one.wall_seconds;
  return report(
      fmt::format("1 printer {:.1f} s, {} printers {:.1f} s, ratio {:.2f}; {:.2f} s of CPU a label", one.wall_seconds,
                  printers, all.wall_seconds, ratio, all.cpu_seconds / (printers * labels_a_printer)),
      fmt::format("at most {}", most_times_one_printer), ratio <= most_times_one_printer);
}

bool measure_cases(const std::filesystem::path& folder) {
  fmt::print("cases: shared by 4 virtual printers; one in fifty prints a label, and the others ask for the status\n");
  std::string rig = "format: 1\nstations:\n";
  for (int i = 0; i < 4; ++i)
    rig += fmt::format("  - {{name: p{}, model: {}, printer: 'virtual://'}}\n", i, label_model);
  write_file(folder / "rig.yaml", rig);
  const auto cost_at = [&](int cases) {
    write_file(folder / "suite.yaml", long_suite(cases));
    remove_all(folder / "run");
    return cost_of({dotproof_program(), "run", "suite.yaml", "--rig", "rig.yaml", "--share", "--out", "run"}, folder);
  };
  const Cost few = cost_at(1000);
  const Cost many = cost_at(10'000);
  return report(
      fmt::format("1,000 cases {:.0f} MB in {:.0f} s, 10,000 cases {:.0f} MB in {:.0f} s, ratio {:.2f}", few.megabytes,
                  few.wall_seconds, many.megabytes, many.wall_seconds, many.megabytes / few.megabytes),
      fmt::format("at most {}", most_memory_growth), many.megabytes <= most_memory_growth * few.megabytes);
}

}  // namespace dotproof::bench
