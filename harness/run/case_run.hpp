#pragma once

#include "harness/run/script.hpp"
#include "harness/run/station/bench.hpp"

namespace dotproof::run {

/// The script of a case for one station, or why the case is skipped there.
struct Prepared {
  suite::Case sent;  ///< With all that the station adds to its `finally`.
  Script script;
  std::optional<std::string> reason_to_skip;
};

/// Throws InputError if the case states something that the reference contradicts.
Prepared prepare(const suite::Case& each, const Station& station, Tag tag);

/// Prints, captures and judges one case, and keeps its evidence under `folder`.
reports::CaseRecord run_case(const suite::Case& each, Bench& bench, const std::filesystem::path& folder, Tag tag);

}  // namespace dotproof::run
