#include "reference/interpreter/interpreter.hpp"

#include <fmt/core.h>

#include "reference/escpos/commands.hpp"
#include "reference/escpos/printer.hpp"
#include "reference/slcs/commands.hpp"
#include "reference/slcs/printer.hpp"

namespace dotproof {

Interpreter::Interpreter(Model model, Choices choices)
    : context_(std::move(model), std::move(choices)), splitter_(context_.model().language) {
  if (context_.model().language == Language::slcs) {
    machine_ = std::make_unique<slcs::Printer>(context_);
  } else {
    machine_ = std::make_unique<escpos::Printer>(context_);
  }
}

void Interpreter::feed(std::string_view bytes) {
  splitter_.push(bytes);
  drain(false);
}

void Interpreter::finish() {
  drain(true);
  context_.begin({"", context_.source().offset + context_.source().length, 0});
  try {
    machine_->finish();
  } catch (const Rejection& rejection) {
    context_.reject(rejection);
  }
}

void Interpreter::power_cycle() {
  finish();
  machine_->power_on();
}

void Interpreter::drain(bool at_end) {
  while (const std::optional<Command> command = splitter_.next(at_end, machine_->awaits_value())) {
    context_.begin(command->source);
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
      if (machine_->awaits_value()) return;  // The machine says which value is missing.
      throw Rejection("truncated-command",
                      fmt::format("is cut short: the job ends {} bytes into it", command.bytes.size()));
    case Extent::Kind::unterminated:
      context_.warn("no-line-end", "is not followed by CR LF; a real printer would go on waiting");
      break;
    case Extent::Kind::command:
      break;
  }
  if (!context_.model().has(command.source.command)) {
    throw Rejection("not-on-model", fmt::format("is not a command of {}; skipped", context_.model().name));
  }
  machine_->execute(command);
}

std::vector<std::string> commands_of(const Model& model) {
  std::vector<std::string> names;
  const auto take = [&](const auto& table) {
    for (const auto& entry : table) {
      if (entry.name != slcs::remark && model.has(entry.name)) names.emplace_back(entry.name);
    }
  };
  if (model.language == Language::slcs) {
    take(slcs::command_table());
  } else {
    take(escpos::command_table());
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
