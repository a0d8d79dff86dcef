#pragma once

#include <string>
#include <vector>

#include "harness/suite/case.hpp"

namespace dotproof::run {

/// Bytes that are sent in one go, after which the printer is waited for.
struct Passage {
  std::string bytes;
  std::size_t reset_length = 0;  ///< Of the reset that it starts with, if any.
  std::vector<Action> actions{};
  bool ends_paper = false;  ///< What follows it starts afresh.
};

/// A receipt must be cut to be captured. The reset first drops any text that the case left unprinted.
std::string closing_cut(const Model& model);

/// One for each step of the case, and one for its `finally`. Receipts that the case leaves uncut are cut.
std::vector<Passage> passages_of(const suite::Case& each, const Model& model);

/// What the reference makes of each passage, on one printer. Offsets count from the start of the first.
/// With `note_uses`, the printouts list the uses of all but the resets.
std::vector<Printout> rehearse(const std::vector<Passage>& passages, const Model& model, bool note_uses = false);

/// For each passage, whether a printer can be asked for its status after it.
std::vector<bool> ends_ready(const std::vector<Passage>& passages, const Model& model);

Printout joined(std::vector<Printout> printouts);

}  // namespace dotproof::run
