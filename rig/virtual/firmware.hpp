#pragma once

#include <string_view>
#include <vector>

#include "reference/interpreter/interpreter.hpp"
#include "rig/virtual/faults.hpp"

namespace dotproof::rig {

/// The glyphs and barcode encodings of the virtual printer. Neither the reference nor inspection has this font.
Choices virtual_choices();
/// In a run the printer does no more than its manual promises, so that a suite for another model shows the difference.
Choices strict_choices(std::optional<Mutation> mutation);

/// The virtual printer's firmware: the reference's interpreter with a maker's own choices, and with faults.
class Firmware {
 public:
  Firmware(const Model& model, std::vector<Fault> faults, Choices choices = virtual_choices());

  /// Each returns what has happened since the last call.
  Printout feed(std::string_view bytes);
  Printout finish();
  Printout undergo(Action action);
  /// The job has gone so far beyond its limits that the rest of it is skipped.
  [[nodiscard]] bool has_stopped() const { return interpreter_.has_stopped(); }
  /// Of the head, against a sound one's. It never changes.
  [[nodiscard]] double heat() const;

 private:
  void pass_on(bool at_end);
  Printout take();

  std::vector<Fault> faults_;
  Splitter splitter_;
  Interpreter interpreter_;
  bool is_hung_ = false;
};

}  // namespace dotproof::rig
