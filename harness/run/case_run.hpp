#pragma once

#include "harness/run/bench.hpp"
#include "harness/run/script.hpp"

namespace dotproof::run {

/// The script of a case for one station, or why the case is skipped there.
struct Prepared {
  Script script;
  std::optional<std::string> reason_to_skip;
};

/// Throws InputError if the case states something that the reference contradicts.
Prepared prepare(const suite::Case& each, const Station& station, Tag tag);

/// Prints, captures and judges one case, and keeps its evidence under `folder`.
reports::CaseRecord run_case(const suite::Case& each, const Station& station, Bench& bench,
                             const std::filesystem::path& folder, Tag tag);

/// What a command does that neither paper nor a reply shows to the rig; empty for any other event.
std::string unseen_effect(const Event& event);

}  // namespace dotproof::run
