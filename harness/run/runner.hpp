#pragma once

#include "harness/run/schedule/plan.hpp"
#include "harness/suite/suite.hpp"

namespace dotproof::run {

/// Runs the plan on all of its stations at once, and keeps the reports in its folder up to date. Throws InputError,
/// before any paper is used or any file written, if the plan cannot be run, and LockedError if another run has one of
/// its printers. Once it has begun, it throws std::runtime_error if it cannot go on, as when the disk is full.
Ending conduct(const Plan& plan, const Progress& progress);

/// That, for a run that is small enough to have all of its cases in memory.
reports::RunRecord execute(const Plan& plan, const Progress& progress);

/// The indexes of the stations, in groups that have a printer or a capture device in common and so must take turns.
std::vector<std::vector<std::size_t>> groups_taking_turns(const std::vector<Station>& stations);

/// Throws LockedError.
std::vector<rig::Lock> lock_printers(const std::vector<Station>& stations);

}  // namespace dotproof::run
