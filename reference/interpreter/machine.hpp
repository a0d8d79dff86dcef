#pragma once

#include "reference/interpreter/splitter.hpp"

namespace dotproof {

/// The state of a printer of one language, which whole commands change.
class Machine {
 public:
  Machine() = default;
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  Machine(Machine&&) = delete;
  Machine& operator=(Machine&&) = delete;
  virtual ~Machine() = default;

  /// Throws Rejection.
  virtual void execute(const Command& command) = 0;
  /// Whether the next line is a value that the printer has asked for, and no command.
  [[nodiscard]] virtual bool awaits_value() const { return false; }
  /// The job is over: gives out the paper that was fed, and warns of what was drawn but never printed.
  virtual void finish() = 0;
  /// Forgets all that is not kept in flash memory.
  virtual void power_on() = 0;
};

}  // namespace dotproof
