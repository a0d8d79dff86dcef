// Measures how often inspection is right, on simulated prints in fonts that neither the reference nor the reader has.
// Usage: dotproof_accuracy [SEEDS [FIRST_SEED [FOLDER]]] [--only WORDS] [--most-misses N]
// It names every miss, and with a folder keeps its pictures there.

#include <fmt/core.h>

#include <atomic>
#include <future>
#include <map>
#include <mutex>
#include <opencv2/core/utility.hpp>

#include "harness/bench/trial.hpp"
#include "harness/inspect/pictures.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"
#include "rig/system/tuning.hpp"

namespace dotproof::bench {
namespace {

using reports::Verdict;

struct Options {
  int seeds = 3000;
  int first_seed = first_scoring_seed;
  std::filesystem::path folder;
  std::string only;  // Part of the name of the trials to run.
  std::optional<int> most_misses;
};

Options parse_options(const std::vector<std::string>& words) {
  const auto number = [](const std::string& word) {
    const std::optional<int> value = parse_integer(word);
    if (!value || *value < 0) throw InputError(fmt::format("\"{}\" is not a count or a seed", word));
    return *value;
  };
  Options options;
  for (std::size_t i = 0, place = 0; i < words.size(); ++i) {
    if (words[i] == "--only" && i + 1 < words.size()) {
      options.only = words[++i];
    } else if (words[i] == "--most-misses" && i + 1 < words.size()) {
      options.most_misses = number(words[++i]);
    } else if (place++ < 2) {
      (place == 1 ? options.seeds : options.first_seed) = number(words[i]);
    } else if (place == 3 && !words[i].starts_with('-')) {
      options.folder = words[i];
    } else {
      throw InputError(fmt::format("unexpected argument \"{}\"", words[i]));
    }
  }
  return options;
}

/// Thread-safe.
class Tally {
 public:
  void add(const Trial& trial, const Outcome& outcome) {
    const std::scoped_lock lock(mutex_);
    const std::string group = Trial{trial.seed, trial.group, ""}.name();
    std::set<std::string> names{group, trial.name()};
    if (trial.group == "sound" || trial.group == "faults")
      names.insert(group + (outcome.is_framed ? " (framed)" : " (bare)"));
    for (const std::string& name : names) {
      Row& row = rows_[name];
      ++row.verdicts[outcome.inspection.record.verdict];
      ++row.tried;
      row.right += outcome.is_right ? 1 : 0;
    }
    misses_ += outcome.is_right ? 0 : 1;
  }

  void print() {
    fmt::print("{:<44} {:>6} {:>6} {:>6} {:>13} {:>6}\n", "", "tried", "pass", "fail", "inconclusive", "right");
    for (auto& [name, row] : rows_) {
      fmt::print("{:<44} {:>6} {:>6} {:>6} {:>13} {:>6} {:>6.1f}%\n", name, row.tried, row.verdicts[Verdict::pass],
                 row.verdicts[Verdict::fail], row.verdicts[Verdict::inconclusive], row.right,
                 100.0 * row.right / row.tried);
    }
  }

  [[nodiscard]] int misses() const { return misses_; }

 private:
  struct Row {
    std::map<Verdict, int> verdicts;
    int tried = 0;
    int right = 0;
  };

  std::mutex mutex_;
  std::map<std::string, Row> rows_;
  int misses_ = 0;
};

void report_miss(const Trial& trial, const Outcome& outcome, const std::filesystem::path& folder) {
  const inspect::Inspection& inspection = outcome.inspection;
  const Box box = outcome.where;
  fmt::print("{} {}{} [{} {} {} {}]: {} {}{}\n", trial.seed, trial.name(), outcome.is_framed ? " (framed)" : "", box.x,
             box.y, box.width, box.height, name_of(inspection.record.verdict), inspection.record.reason,
             inspection.findings.empty()
                 ? ""
                 : fmt::format("({}) {}", inspection.findings.size(), summary(inspection.findings.front())));
  std::fflush(stdout);
  if (folder.empty()) return;
  const std::string stem = fmt::format("{}-{}", trial.seed, trial.group.substr(0, trial.group.find_first_of(" ,")));
  write_file(folder / (stem + "-capture.png"), rig::encode_png(outcome.capture));
  const cv::Mat3b diff = inspect::pictures_of(inspection).diff;
  if (!diff.empty()) write_file(folder / (stem + "-diff.png"), rig::encode_png(diff));
}

int measure(const Options& options) {
  std::vector<Trial> trials;
  for (int i = 0; i < options.seeds; ++i) {
    std::ranges::copy_if(trials_of(options.first_seed + i), std::back_inserter(trials),
                         [&](const Trial& trial) { return trial.name().find(options.only) != std::string::npos; });
  }
  Tally tally;
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < trials.size(); i = next++) {
      const Outcome outcome = run_trial(trials[i]);
      tally.add(trials[i], outcome);
      if (!outcome.is_right) report_miss(trials[i], outcome, options.folder);
    }
  };
  std::vector<std::future<void>> workers(cv::getNumberOfCPUs());
  for (std::future<void>& worker : workers) worker = std::async(std::launch::async, work);
  for (std::future<void>& worker : workers) worker.get();
  tally.print();
  return trials.empty() || tally.misses() > options.most_misses.value_or(tally.misses()) ? 1 : 0;
}

}  // namespace
}  // namespace dotproof::bench

int main(int count, char** arguments) try {
  dotproof::rig::tune_for_images();
  return dotproof::bench::measure(dotproof::bench::parse_options({arguments + 1, arguments + count}));
} catch (const std::exception& error) {
  fmt::print(stderr, "{}\n", error.what());
  return 2;
}
