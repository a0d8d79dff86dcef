// Measures how a run scales: the time of 16 printers against one's, and the memory of 10,000 cases against 1,000.
// Usage: dotproof_scale [time | memory]

#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "harness/run/runner.hpp"
#include "reference/input/file.hpp"
#include "rig/virtual/virtual_printer.hpp"

namespace dotproof::bench {
namespace {

namespace fs = std::filesystem;
using Seconds = std::chrono::duration<double>;

constexpr const char* model = "bixolon-xt5-40";
constexpr int printers = 16;
constexpr int labels = 6;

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

std::string numbers_up_to(int count) {
  std::string list = "1";
  for (int i = 2; i <= count; ++i) list += fmt::format(", {}", i);
  return list;
}

/// A shipping label of 4 by 6 inches.
std::vector<suite::Case> shipping_labels() {
  return suite::parse_suite(fmt::format(R"(format: 1
suite: scale
language: slcs
cases:
  - id: label
    title: Label ${{n}}
    matrix: {{n: [{}]}}
    job: |
      SW812
      SL1218,24
      BD50,60,760,1150,B,4
      T80,90,4,1,1,0,0,N,B,'Central Depot'
      T80,160,3,1,1,0,0,N,N,'14 Harbour Road, Unit 7'
      T80,210,3,1,1,0,0,N,N,'Parcel 2 of 3, 4.5 kg'
      BD50,300,760,304,O
      B280,340,Q,2,M,6,0,'lot 20261221'
      T400,400,6,1,1,0,0,N,N,'Zone 5'
      BD50,620,760,624,O
      B1120,700,1,3,6,220,0,1,'0123456789012345'
      P1
)",
                                        numbers_up_to(labels)),
                            "scale.yaml");
}

double cpu_seconds() {
  return static_cast<double>(std::clock()) / CLOCKS_PER_SEC;
}

void measure_time(const fs::path& folder) {
  std::map<std::string, Scans> scans;
  double cpu_a_label = 0;
  const auto run_on = [&](int stations, double speed) {
    run::Plan plan{{}, shipping_labels(), true, folder / "run", false, {}, 1};
    for (int i = 0; i < stations; ++i) {
      run::Station& station = plan.stations.emplace_back(run::virtual_station(model, {}));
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
    const Seconds time = rig::Clock::now() - start;
    cpu_a_label = (cpu_seconds() - cpu_before) / (stations * labels);
    if (tally.verdict() != reports::Verdict::pass) fmt::print("not every label has passed: {}\n", tally.text());
    fs::remove_all(plan.folder);
    return time.count();
  };
  run_on(printers, 0);
  for (auto& station : scans) station.second.is_recorded = true;
  fmt::print(
      "{} labels of 4 by 6 inches a printer, at 4 inches a second. The simulator's cost is left out: the scans, at 600 "
      "dpi,\n"
      "are made beforehand. They are still encoded, judged, stored and sealed.\n",
      labels);
  const double one = run_on(1, 4);
  const double all = run_on(printers, 4);
  fmt::print("1 printer {:.1f} s, {} printers {:.1f} s, ratio {:.2f}; {:.2f} s of CPU a label\n", one, printers, all,
             all / one, cpu_a_label);
}

/// One case in fifty prints a label; the others ask for the status, or this would take an hour.
void measure_memory(const fs::path& folder) {
  const std::string program = fs::read_symlink("/proc/self/exe").replace_filename("dotproof");
  std::string rig = "format: 1\nstations:\n";
  for (int i = 0; i < 4; ++i) rig += fmt::format("  - {{name: p{}, model: {}, printer: 'virtual://'}}\n", i, model);
  write_file(folder / "rig.yaml", rig);
  for (const int count : {1000, 10'000}) {
    std::string suite = "format: 1\nsuite: scale\nlanguage: slcs\ncases:\n";
    for (int group = 0; group < count / 50; ++group) {
      suite += fmt::format(
          "  - {{id: label{}, job: [SW400, 'SL240,16', 'BD60,50,200,110,O', \"T60,140,2,1,1,0,0,N,N,'Text'\", P1]}}\n",
          group);
      suite += fmt::format("  - {{id: status{}, title: '${{n}}', matrix: {{n: [{}]}}, job: ^cp}}\n", group,
                           numbers_up_to(49));
    }
    write_file(folder / "suite.yaml", suite);
    std::fflush(stdout);
    const rig::Clock::time_point start = rig::Clock::now();
    const pid_t child = fork();
    if (child == 0) {
      if (chdir(folder.c_str()) == 0 && std::freopen("/dev/null", "w", stdout) != nullptr)
        execl(program.c_str(), "dotproof", "run", "suite.yaml", "--rig", "rig.yaml", "--share", "--out", "run",
              nullptr);
      _exit(2);
    }
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    fmt::print("{:>6} cases on 4 printers: at most {} MB, {:.0f} s, exit status {}\n", count, usage.ru_maxrss / 1024,
               Seconds(rig::Clock::now() - start).count(), WEXITSTATUS(status));
    fs::remove_all(folder / "run");
  }
}

}  // namespace
}  // namespace dotproof::bench

int main(int count, char** arguments) try {
  namespace bench = dotproof::bench;
  const std::string_view part = count > 1 ? arguments[1] : "";
  if (!part.empty() && part != "time" && part != "memory")
    throw std::runtime_error("usage: dotproof_scale [time | memory]");
  std::string folder = std::filesystem::temp_directory_path() / "dotproof-scale-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) throw std::runtime_error(folder + " cannot be made");
  // A child's peak starts from its parent's memory, so this comes before the scans are made.
  if (part != "time") bench::measure_memory(folder);
  if (part != "memory") bench::measure_time(folder);
  std::filesystem::remove_all(folder);
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
