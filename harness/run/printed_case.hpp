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

  void save(const Evidence& evidence) const;
  /// Throws InputError.
  static PrintedCase load(const Evidence& evidence);
};

}  // namespace dotproof::run
