#pragma once

#include "harness/run/schedule/desk.hpp"
#include "harness/run/schedule/judges.hpp"
#include "harness/run/station/bench.hpp"

namespace dotproof::run {

/// How far a station goes with a case, and with a run.
struct Policy {
  int retries = 0;          ///< After trouble with the rig. A health check is also tried so many more times.
  int failure_retries = 0;  ///< After a failure, to tell a flaky one.
  std::optional<double> paper_metres{};  ///< The most that one station may use in a run.
  bool checks_hardware = true;           ///< Whether a finding of hardware makes it print a health sheet.
};

struct ShiftTerms {
  std::filesystem::path folder;  ///< For the evidence.
  unsigned run_number = 0;
  Policy policy;
  bool shares = false;            ///< Other stations can take its cases.
  reports::StationRecord record;  ///< As far as the run has it.
  double paper_used = 0;
  std::function<bool()> must_stop;
};

/// Takes one station through the work at its desk, until there is no more, it is set aside, or it must stop.
void work_shift(const Station& station, const Surroundings& surroundings, const ShiftTerms& terms, Desk& desk,
                Judges& judges);

/// Why a printer that says `now` is not the one that said `before`; empty if it may be.
std::string change_of_printer(const reports::Identity& before, const reports::Identity& now);

}  // namespace dotproof::run
