#pragma once

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/rectified.hpp"

// Defects that follow the head or the feed, and no command.
namespace dotproof::inspect {

/// Finds columns and rows that are light wherever print crosses them: a dead heater, or a stall of the feed. Their
/// neighbours' heat half fills such a line, so it takes the whole of it to show it. `foreseen` is how dark each dot
/// should look, or 0 where that is not known. Takes the dots of dead heaters out of `missing`, which has its extent.
void judge_light_lines(const Sheet& sheet, const Layer& foreseen, const Rectified& view, const Layer& missing,
                       Judgement& judgement);

/// Where ink is lacking and all of the print is pale or thin, names that as the cause.
void judge_density(const Sheet& sheet, const Rectified& view, Judgement& judgement);

}  // namespace dotproof::inspect
