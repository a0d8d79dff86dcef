#include "harness/bench/trial.hpp"

#include <fmt/core.h>

#include "harness/bench/packs.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::bench {
namespace {

using reports::Verdict;

bool lies_on(const reports::Finding& finding, const Damaged& damaged) {
  const Box box = inspect::from_array(finding.box);
  const bool names_another = damaged.offset && finding.offset && finding.offset != damaged.offset;
  return !(box & damaged.where.grown(2)).empty() && !names_another;
}

}  // namespace

std::string Trial::name() const {
  return fmt::format("{}, {}{}{}", kind().name, group, fault.empty() ? "" : ": ", fault);
}

std::vector<Trial> trials_of(unsigned seed) {
  const std::size_t turn = seed / capture_classes.size();
  std::vector<Trial> trials{{seed, "sound", ""}};
  const std::vector<std::string_view> faults = faults_for(trials[0].kind());
  trials.push_back({seed, "faults", faults[turn % faults.size()]});
  if (turn % 5 == 0) trials.push_back({seed, "text", "wrong character"});
  if (turn % 10 == 1) trials.push_back({seed, "data", "wrong data"});
  if (turn % 10 == 2) trials.push_back({seed, "bad capture", capture_faults.at(turn / 10 % capture_faults.size())});
  if (turn % 10 == 3) trials.push_back({seed, "pack, sound", ""});
  if (turn % 5 == 4) trials.push_back({seed, "pack, text", "wrong character"});
  if (turn % 10 == 6) trials.push_back({seed, "pack, text", "changed glyph"});
  return trials;
}

Outcome run_trial(const Trial& trial) {
  Dice dice(static_cast<unsigned>(hashed(fmt::format("{} {}", trial.seed, trial.group))));
  const bool print_is_sound = trial.fault.empty() || trial.group == "bad capture";
  Printer printer;
  Print print;
  std::optional<Damaged> damaged;
  while (!damaged) {
    printer = trial.group.starts_with("pack") ? printer_with_pack(trial.seed)
                                              : Printer::random(trial.seed >= first_scoring_seed, dice);
    print = Print::random(printer, dice);
    damaged = print_is_sound ? Damaged{print.printed.bitmap, {}}
                             : damage_print(print, printer, trial.fault, trial.kind(), dice);
  }
  const rig::Optics optics = printer.optics_for(damaged->dots.size(), trial.kind(), dice);
  cv::Mat1b capture = printer.capture(damaged->dots, optics, dice);
  if (trial.group == "bad capture") capture = damage_capture(capture, trial.fault, optics.pixels_per_dot, dice);

  Outcome outcome{capture, inspect::inspect_capture(print.expected, capture), damaged->where, print.is_framed()};
  const Verdict verdict = outcome.inspection.record.verdict;
  const auto on_the_fault = [&damaged](const reports::Finding& finding) { return lies_on(finding, *damaged); };
  outcome.is_right = print_is_sound
                         ? verdict == (trial.fault.empty() ? Verdict::pass : Verdict::inconclusive)
                         : verdict == Verdict::fail && std::ranges::any_of(outcome.inspection.findings, on_the_fault);
  return outcome;
}

}  // namespace dotproof::bench
