#pragma once

#include "harness/run/paper/pile.hpp"

namespace dotproof::run {

/// All that is needed to judge a case's paper later, whatever has become of its suite and its model file. It is kept
/// as printed.json among the case's evidence.
struct PrintedCase {
  suite::Case sent;
  Model model;
  Tag tag;
  reports::CaseRecord record;  ///< As it stood before any paper was looked at.
  std::vector<Piece> pieces;
  bool has_every_sheet = false;   ///< The pieces are all that left the printer, in order.
  std::string capture_trouble{};  ///< Why such a device stopped.

  void save(const Evidence& evidence) const;
  static bool is_kept(const Evidence& evidence);
  // These throw InputError.
  static PrintedCase load(const Evidence& evidence);
  /// It must give the bytes that were sent.
  [[nodiscard]] Script script(const Evidence& evidence) const;
};

/// Gives a case of the run the outcome of a new look at its paper, as its station's defects and the waivers leave it.
void replace_verdict(const reports::RunHeader& run, reports::CaseRecord& record, reports::CaseRecord judged);

}  // namespace dotproof::run
