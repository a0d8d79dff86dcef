#pragma once

#include <set>

#include "reference/interpreter/action.hpp"
#include "reference/interpreter/splitter.hpp"

namespace dotproof {

/// The version that a model tells.
inline std::string firmware_of(const Model& model) {
  const auto own = model.replies.find("firmware");
  return own == model.replies.end() ? "1.00" : own->second;
}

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
  [[nodiscard]] virtual Readiness readiness() const = 0;
  /// False in a mode in which a query that waits its turn would get no answer, or would be kept as data.
  [[nodiscard]] virtual bool answers_queries() const { return true; }
  /// The context's troubles have changed from `before`.
  virtual void notice_troubles(const std::set<Action>& /*before*/) {}
  /// Carries out a real-time command. True if it empties the receive buffer. Throws Rejection.
  virtual bool interrupt(const Command& /*command*/) { return false; }
  /// The job is over: gives out the paper that was fed, and warns of what was drawn but never printed.
  virtual void finish() = 0;
  /// Forgets all that is not kept in flash memory.
  virtual void power_on() = 0;
};

}  // namespace dotproof
