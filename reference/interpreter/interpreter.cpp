#include "reference/interpreter/interpreter.hpp"

#include <fmt/core.h>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/escpos/real_time.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof {

Interpreter::Interpreter(Model model, Choices choices)
    : context_(std::move(model), std::move(choices)), splitter_(context_.model()) {
  if (context_.model().language == Language::slcs) {
    machine_ = std::make_unique<slcs::Printer>(context_);
  } else {
    machine_ = std::make_unique<escpos::Printer>(context_);
  }
}

void Interpreter::feed(std::string_view bytes) {
  constexpr std::size_t piece = 65536;  // So that a large job is not copied whole.
  for (std::size_t at = 0; at < bytes.size(); at += piece) {
    if (context_.model().dialect == Dialect::epson && !has_stopped()) {
      watch(bytes.substr(at, piece));
    } else {
      take_in(bytes.substr(at, piece));
    }
  }
}

// Epson's printers watch the bytes as they arrive, and so find a real-time command even in the middle of an image.
// The bytes still count as what they would otherwise be.
void Interpreter::watch(std::string_view bytes) {
  const std::string seen = last_bytes_ + std::string(bytes);
  std::size_t done = last_bytes_.size();
  for (const escpos::RealTimeCommand& found : escpos::find_real_time(seen, done)) {
    take_in(std::string_view(seen).substr(done, found.end - done));
    done = found.end;
    interrupt(std::string_view(seen).substr(found.end - found.length, found.length));
  }
  take_in(std::string_view(seen).substr(done));
  last_bytes_ = seen.substr(seen.size() - std::min(seen.size(), escpos::longest_real_time_command));
}

void Interpreter::take_in(std::string_view bytes) {
  received_ += bytes.size();
  if (has_stopped()) return splitter_.skip(bytes.size());
  splitter_.push(bytes);
  drain(false);
}

void Interpreter::interrupt(std::string_view bytes) {
  if (has_stopped()) return;
  const Extent extent = escpos::measure(bytes, {});
  const Source last = context_.source();
  context_.begin({extent.name, received_ - bytes.size(), bytes.size(), extent.function});
  try {
    if (machine_->interrupt({extent.kind, context_.source(), bytes})) splitter_.drop_held_bytes();
  } catch (const Rejection& rejection) {
    context_.reject(rejection);
  }
  context_.begin(last);
}

void Interpreter::finish() {
  drain(true);
  last_bytes_.clear();
  context_.begin({"", received_, 0});
  try {
    machine_->finish();
  } catch (const Rejection& rejection) {
    context_.reject(rejection);
  }
  if (has_stopped()) {
    splitter_.drop_held_bytes();
    machine_->power_on();
  }
  context_.end_job();
}

void Interpreter::undergo(Action action) {
  if (action == Action::power_cycle) {
    finish();
    return machine_->power_on();
  }
  const std::set<Action> before = context_.troubles();
  if (action == Action::all_clear) {
    context_.troubles().clear();
  } else {
    context_.troubles().insert(action);
  }
  context_.begin({"", received_, 0});
  machine_->notice_troubles(before);
}

void Interpreter::drain(bool at_end) {
  while (!has_stopped()) {
    const std::optional<Command> command = splitter_.next(at_end, machine_->readiness());
    if (!command) return;
    context_.begin(command->source);
    if (!context_.spend(Quota::commands)) return;
    try {
      execute(*command);
    } catch (const Rejection& rejection) {
      context_.reject(rejection);
    }
  }
}

void Interpreter::execute(const Command& command) {
  switch (command.kind) {
    case Extent::Kind::filler:
      return;
    case Extent::Kind::unknown:
      context_.doubt();
      throw Rejection("unknown-command", "is not a known command; skipped");
    case Extent::Kind::truncated:
      if (machine_->readiness().awaits_value) return;  // The machine says which value is missing.
      throw Rejection("truncated-command",
                      fmt::format("is cut short: the job ends {} bytes into it", command.bytes.size()));
    case Extent::Kind::oversized:
      return context_.stop(fmt::format("announces more data than the limit of {} MB", max_command_bytes >> 20U));
    case Extent::Kind::overlong:
      return context_.stop(fmt::format("has no line end within the limit of {} bytes", slcs::max_line_bytes));
    case Extent::Kind::unterminated:
      context_.warn("no-line-end", "is not followed by CR LF; a real printer would go on waiting");
      break;
    case Extent::Kind::command:
      break;
  }
  if (!context_.model().has(command.source.command) || !context_.model().has(command.source.full_name()))
    throw Rejection::not_on(context_.model());
  machine_->execute(command);
}

std::vector<std::string> commands_of(const Model& model) {
  std::vector<std::string> names;
  if (model.language != Language::slcs) return escpos::commands_of(model);
  for (const slcs::CommandEntry& entry : slcs::command_table()) {
    if (entry.name != slcs::remark && model.has(entry.name)) names.emplace_back(entry.name);
  }
  return names;
}

Printout render(std::string_view job, const Model& model, Choices choices) {
  Interpreter interpreter(model, std::move(choices));
  interpreter.feed(job);
  interpreter.finish();
  return interpreter.take();
}

}  // namespace dotproof
