#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "reference/interpreter/context.hpp"
#include "reference/interpreter/machine.hpp"

namespace dotproof {

/// A printer's firmware as its manual describes it. Bad commands become diagnostics; it never throws for them.
class Interpreter {
 public:
  explicit Interpreter(Model model, Choices choices = {});

  void feed(std::string_view bytes);
  /// Ends a job. Settings carry over to the next, as on a printer.
  void finish();
  /// A power cycle also ends the job.
  void undergo(Action action);
  /// Whether a status query sent now would get the answer that all is well.
  [[nodiscard]] bool is_ready() { return context_.troubles().empty() && machine_->answers_queries(); }
  [[nodiscard]] bool is_inside_command() const { return splitter_.holds_bytes(); }
  /// The next SLCS line is a value that ? has asked for.
  [[nodiscard]] bool awaits_value() const { return machine_->readiness().awaits_value; }
  /// The job has gone so far beyond its limits that the rest of it is skipped. The printer restarts at its end.
  [[nodiscard]] bool has_stopped() const { return context_.has_stopped(); }
  /// Lists a diagnostic of the caller's among the job's own.
  void report(Diagnostic diagnostic) { context_.report(std::move(diagnostic)); }
  /// From here on, printouts list the `uses` of each parameter.
  void note_uses() { context_.note_uses(); }
  /// What has happened since the last call.
  Printout take() { return context_.take(); }

 private:
  void watch(std::string_view bytes);
  void take_in(std::string_view bytes);
  void interrupt(std::string_view bytes);
  void drain(bool at_end);
  void execute(const Command& command);

  Context context_;
  Splitter splitter_;
  std::unique_ptr<Machine> machine_;
  std::size_t received_ = 0;
  std::string last_bytes_;  // A real-time command may have begun in them.
};

/// The names of the commands that a model has, in the order of its manual.
std::vector<std::string> commands_of(const Model& model);

/// Runs one whole job on a printer that has just been switched on.
Printout render(std::string_view job, const Model& model, Choices choices = {});

}  // namespace dotproof
