#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "reference/interpreter/action.hpp"
#include "rig/system/descriptor.hpp"
#include "rig/virtual/virtual_printer.hpp"

namespace dotproof::run {

/// Something that takes hands or eyes at the printer.
struct Request {
  std::string step;    ///< One of step_names().
  std::string prompt;  ///< For a person.
  int count = 1;       ///< Of the cuts, pulses or sounds to confirm.
  std::string station{};
  std::string case_id{};

  static Request to_do(Action action);
  /// `event` is "cut", "pulse" or "buzzer". Nothing for any other.
  static std::optional<Request> to_confirm(const std::string& event, int count);

  [[nodiscard]] bool is_question() const { return step.starts_with("confirm-"); }
};

/// The actions of suites, the confirmations, and "scan".
const std::vector<std::string>& step_names();

enum class Answer {
  yes,  ///< It is done, or it is so.
  no,   ///< Only to a question.
  cannot,
};

class Operator {
 public:
  Operator() = default;
  Operator(const Operator&) = delete;
  Operator& operator=(const Operator&) = delete;
  Operator(Operator&&) = delete;
  Operator& operator=(Operator&&) = delete;
  virtual ~Operator() = default;

  /// Whether it is worth asking.
  [[nodiscard]] virtual bool offers(const std::string& step) const = 0;
  /// May throw RigError.
  virtual Answer ask(const Request& request) = 0;
};

/// A program that does steps.
struct OperatorCommand {
  std::vector<std::string> arguments;
  std::vector<std::string> steps;
  rig::Millis wait{};
  bool is_told_step = true;  ///< By a last argument.

  /// `command://PROGRAM?steps=...`. Throws InputError.
  static OperatorCommand parse(const std::string& text, const std::filesystem::path& folder);
  /// A program that does just this step, and gets only the arguments that `text` gives. Throws InputError.
  static OperatorCommand parse_hook(const std::string& text, const std::filesystem::path& folder,
                                    const std::string& step);
};

std::shared_ptr<Operator> operator_by_command(OperatorCommand command);
/// The printer must outlive it.
std::shared_ptr<Operator> virtual_operator(rig::VirtualPrinter& printer);

}  // namespace dotproof::run
