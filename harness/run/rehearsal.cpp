#include "harness/run/rehearsal.hpp"

#include <fmt/core.h>

#include "reference/interpreter/interpreter.hpp"

namespace dotproof::run {
namespace {

constexpr int usual_gap = 24;

bool has_command(std::string_view job, const Model& model, std::string_view name) {
  Splitter splitter(model);
  splitter.push(job);
  while (const std::optional<Command> command = splitter.next(true)) {
    if (command->source.command == name) return true;
  }
  return false;
}

/// Undoes what an earlier case may have set. SLCS has @ for this, but the manuals do not say what it keeps.
std::string reset_for(std::string_view jobs, const Model& model) {
  if (model.language != Language::slcs) return model.dialect == Dialect::citizen ? "\x11" : "\x1b@";
  // SL also sets the kind of media, so it is sent only if the case leaves the length to chance.
  const bool needs_length =
      (has_command(jobs, model, "P") || has_command(jobs, model, "PV")) && !has_command(jobs, model, "SL");
  return fmt::format("CB\r\nSM0,0\r\nSOT\r\nCS0,0\r\nSW{}\r\n{}", model.width,
                     needs_length ? fmt::format("SL{},{}\r\n", model.label_length, usual_gap) : "");
}

Printout play(Interpreter& interpreter, const Passage& passage, Language language) {
  for (const Action action : passage.actions) interpreter.undergo(action);
  Printout printout = interpreter.take();
  const std::string_view bytes = passage.bytes;
  interpreter.feed(bytes.substr(0, passage.reset_length));
  interpreter.take();
  interpreter.feed(bytes.substr(passage.reset_length));
  // A status query follows each passage, so none may end where a printer would take that for data.
  if (passage.ends_paper || language == Language::slcs || interpreter.is_inside_command()) interpreter.finish();
  printout.append(interpreter.take());
  return printout;
}

}  // namespace

std::string closing_cut(const Model& model) {
  if (model.dialect == Dialect::epson) return {'\x1b', '@', '\x1d', 'V', 'B', '\0'};
  // The blade is some way past the head. EPSON mode's frame brings a feed with it.
  return model.dialect == Dialect::yj ? "\033@\033i" : "\021\0332\014\004\033P0";
}

std::vector<Passage> passages_of(const suite::Case& each, const Model& model) {
  std::string jobs;
  for (const suite::Step& step : each.steps) jobs += step.job;
  const std::string reset = reset_for(jobs, model);
  std::vector<Passage> passages;
  for (const suite::Step& step : each.steps) {
    // After a power cycle there is no reset: what the printer has forgotten by itself is the point.
    const bool is_reset = passages.empty() || step.relation;
    if (!passages.empty())
      passages.back().ends_paper = is_reset || std::ranges::count(step.actions, Action::power_cycle) > 0;
    passages.push_back({is_reset ? reset + step.job : step.job, is_reset ? reset.size() : 0, step.actions});
  }
  passages.back().ends_paper = true;
  if (!each.finally.empty()) passages.push_back({each.finally, 0, {}, true});
  if (model.language == Language::slcs) return passages;
  const std::vector<Printout> printouts = rehearse(passages, model);
  const std::vector<bool> ready = ends_ready(passages, model);
  for (std::size_t i = 0; i < passages.size(); ++i) {
    if (!printouts[i].sheets.empty() && printouts[i].sheets.back()->ended_by.command.empty() && ready[i])
      passages[i].bytes += closing_cut(model);
  }
  return passages;
}

std::vector<Printout> rehearse(const std::vector<Passage>& passages, const Model& model, bool note_uses) {
  Interpreter interpreter(model);
  if (note_uses) interpreter.note_uses();
  std::vector<Printout> printouts;
  printouts.reserve(passages.size());
  for (const Passage& passage : passages) printouts.push_back(play(interpreter, passage, model.language));
  return printouts;
}

std::vector<bool> ends_ready(const std::vector<Passage>& passages, const Model& model) {
  Interpreter interpreter(model);
  std::vector<bool> ready;
  for (const Passage& passage : passages) {
    play(interpreter, passage, model.language);
    ready.push_back(interpreter.is_ready());
  }
  return ready;
}

Printout joined(std::vector<Printout> printouts) {
  Printout whole;
  for (Printout& printout : printouts) whole.append(std::move(printout));
  return whole;
}

}  // namespace dotproof::run
