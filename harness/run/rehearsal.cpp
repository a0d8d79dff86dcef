#include "harness/run/rehearsal.hpp"

#include <fmt/core.h>

#include "reference/interpreter/interpreter.hpp"

namespace dotproof::run {
namespace {

constexpr int usual_gap = 24;

bool has_command(std::string_view job, std::string_view name) {
  Splitter splitter(Language::slcs);
  splitter.push(job);
  while (const std::optional<Command> command = splitter.next(true)) {
    if (command->source.command == name) return true;
  }
  return false;
}

/// Undoes what an earlier case may have set. SLCS has @ for this, but the manuals do not say what it keeps.
std::string reset_for(std::string_view jobs, const Model& model) {
  if (model.language != Language::slcs) return "\x1b@";
  // SL also sets the kind of media, so it is sent only if the case leaves the length to chance.
  const bool needs_length = (has_command(jobs, "P") || has_command(jobs, "PV")) && !has_command(jobs, "SL");
  return fmt::format("CB\r\nSM0,0\r\nSOT\r\nCS0,0\r\nSW{}\r\n{}", model.width,
                     needs_length ? fmt::format("SL{},{}\r\n", model.label_length, usual_gap) : "");
}

}  // namespace

std::vector<Passage> passages_of(const suite::Case& each, const Model& model) {
  std::string jobs;
  for (const suite::Step& step : each.steps) jobs += step.job;
  const std::string reset = reset_for(jobs, model);
  std::vector<Passage> passages;
  for (const suite::Step& step : each.steps) {
    // After a power cycle there is no reset: what the printer has forgotten by itself is the point.
    const bool is_reset = passages.empty() || step.relation;
    if (!passages.empty()) passages.back().ends_paper = is_reset || step.after_power_cycle;
    passages.push_back({is_reset ? reset + step.job : step.job, is_reset ? reset.size() : 0, step.after_power_cycle});
  }
  passages.back().ends_paper = true;
  if (!each.finally.empty()) passages.push_back({each.finally, 0, false, true});
  if (model.language == Language::slcs) return passages;
  const std::vector<Printout> printouts = rehearse(passages, model);
  for (std::size_t i = 0; i < passages.size(); ++i) {
    // A receipt must be cut to be captured. ESC @ first drops any text that the case left unprinted.
    if (!printouts[i].sheets.empty() && printouts[i].sheets.back()->ended_by.command.empty())
      passages[i].bytes += std::string{'\x1b', '@', '\x1d', 'V', 'B', '\0'};
  }
  return passages;
}

std::vector<Printout> rehearse(const std::vector<Passage>& passages, const Model& model, bool note_uses) {
  Interpreter interpreter(model);
  if (note_uses) interpreter.note_uses();
  std::vector<Printout> printouts;
  for (const Passage& passage : passages) {
    if (passage.after_power_cycle) interpreter.power_cycle();
    const std::string_view bytes = passage.bytes;
    interpreter.feed(bytes.substr(0, passage.reset_length));
    interpreter.take();
    interpreter.feed(bytes.substr(passage.reset_length));
    // A status query follows each passage, so none may end where a printer would take that for data.
    if (passage.ends_paper || model.language == Language::slcs || interpreter.is_inside_command()) interpreter.finish();
    printouts.push_back(interpreter.take());
  }
  return printouts;
}

Printout joined(std::vector<Printout> printouts) {
  Printout whole;
  for (Printout& printout : printouts) whole.append(std::move(printout));
  return whole;
}

}  // namespace dotproof::run
