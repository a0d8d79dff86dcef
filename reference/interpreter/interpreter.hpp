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
  /// Ends a job, and switches the printer off and on.
  void power_cycle();
  [[nodiscard]] bool is_inside_command() const { return splitter_.holds_bytes(); }
  /// From here on, printouts list the `uses` of each parameter.
  void note_uses() { context_.note_uses(); }
  /// What has happened since the last call.
  Printout take() { return context_.take(); }

 private:
  void drain(bool at_end);
  void execute(const Command& command);

  Context context_;
  Splitter splitter_;
  std::unique_ptr<Machine> machine_;
};

/// The names of the commands that a model has, in the order of its manual.
std::vector<std::string> commands_of(const Model& model);

/// Runs one whole job on a printer that has just been switched on.
Printout render(std::string_view job, const Model& model, Choices choices = {});

}  // namespace dotproof
