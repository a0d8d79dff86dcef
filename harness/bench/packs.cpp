#include "harness/bench/packs.hpp"

#include <mutex>

#include "harness/inspect/inspect.hpp"
#include "harness/learn/charts.hpp"
#include "harness/learn/glyphs.hpp"
#include "harness/run/script.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::bench {
namespace {

constexpr unsigned seeds_per_printer = 250;

Printer learn_printer(unsigned number) {
  Dice dice(number);
  Printer printer = Printer::random(number * seeds_per_printer >= first_scoring_seed, dice);
  // The larger fonts of labels are left unknown, so that sheets mix learned text with other.
  const std::vector<std::string> fonts = printer.model.language == Language::slcs
                                             ? std::vector<std::string>{"0", "1", "2", "3"}
                                             : std::vector<std::string>{};
  learn::GlyphLearner learner;
  for (const suite::Case& chart : learn::chart_cases(printer.model, fonts)) {
    const run::Script script = run::write_script(chart, printer.model, {});
    const Printout printed = render(script.bytes(), printer.firmware, printer.choices);
    for (std::size_t i = 0; i < script.sheets.size(); ++i) {
      const Bitmap& dots = printed.sheets.at(i)->bitmap;
      const inspect::Expectation& expected = script.sheets[i].expectation;
      const inspect::Inspection inspection = inspect::inspect_capture(
          expected, printer.capture(dots, printer.optics_for(dots.size(), capture_classes[0], dice), dice));
      if (inspection.view) learner.study(expected.sheet, *inspection.view, inspection.findings);
    }
  }
  for (const auto& [name, font] : learner.fonts())
    printer.model.fonts.at(name).learned = std::make_shared<const LearnedGlyphs>(learn::as_learned(font));
  return printer;
}

}  // namespace

const Printer& printer_with_pack(unsigned seed) {
  static std::mutex mutex;
  static std::map<unsigned, std::pair<std::once_flag, Printer>> printers;
  const unsigned number = seed / seeds_per_printer;
  std::unique_lock lock(mutex);
  auto& entry = printers[number];
  lock.unlock();
  std::call_once(entry.first, [&] { entry.second = learn_printer(number); });
  return entry.second;
}

}  // namespace dotproof::bench
