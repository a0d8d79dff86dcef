#pragma once

#include "harness/run/station/bench.hpp"

namespace dotproof::run {

enum class Sent {
  whole,
  twice,       ///< A wrong reply was made sure of, so each sheet has left the printer two times.
  not_whole,   ///< It was skipped on the way, or the printer hung on it.
  broken_off,  ///< By trouble with the rig, or with an outcome that a second attempt did not confirm.
  not_at_all,  ///< The station was not ready.
};

/// Takes the printer through a script, and judges all but its paper. Unless that was done whole, the record has its
/// final verdict. No failure rests on one attempt: a hang or a wrong reply must show again in a second.
Sent send(const Script& script, Bench& bench, reports::CaseRecord& record);

/// The first of its actions that `is_offered` refuses.
std::optional<std::string> step_without_operator(const Script& script,
                                                 const std::function<bool(const std::string&)>& is_offered);

/// What an operator is asked after the script, for the commands that the case covers.
std::vector<Request> confirmations_of(const Script& script, const std::vector<std::string>& covers);

/// What a command does that neither paper nor a reply shows to the rig; empty for any other event.
std::string unseen_effect(const Event& event);

bool is_covered(const Source& source, const std::vector<std::string>& covers);

}  // namespace dotproof::run
