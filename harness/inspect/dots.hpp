#pragma once

#include "harness/inspect/expectation.hpp"
#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"

namespace dotproof::inspect {

/// What a capture's resolution and alignment let the comparison of dots see.
struct Sensitivity {
  int least_dots = 0;  ///< In a cluster that counts as a defect; fewer may be dust or a void.
  /// How far a part of the print is sought from its place, in thirds of a dot.
  Size slack_thirds;
  Size smallest_move{};  ///< In dots; 0 if the sheet has no two parts to measure against each other.

  static Sensitivity of(const Alignment& alignment, Expectation::Paper paper);
  [[nodiscard]] std::string describe() const;
};

/// Compares every dot of the sheet, and some way around it, that is on the paper and that no other judge has claimed.
void judge_dots(const Sheet& sheet, Expectation::Paper paper, const Rectified& view, const Sensitivity& sensitivity,
                Judgement& judgement);

}  // namespace dotproof::inspect
