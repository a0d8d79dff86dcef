#pragma once

#include "harness/inspect/text/characters.hpp"

namespace dotproof::inspect {

/// Whether the run is underlined just where it should be, and how thickly.
void judge_underline(const ReadRun& read, double blur_dots, Judgement& judgement);

/// Bold has no fixed weight, so it is judged against plain text of the same font and size on the same sheet.
void judge_weights(const std::vector<ReadRun>& runs, Judgement& judgement);

}  // namespace dotproof::inspect
