#pragma once

#include "harness/farm/protocol.hpp"
#include "harness/run/schedule/plan.hpp"

namespace dotproof::farm {

struct Patience {
  /// For a station of a model, while no agent offers one that is sound.
  std::chrono::seconds wait{30};
  /// For a word from the agent that has a case, after which the case goes to another.
  std::chrono::seconds lease{30};
};

/// A stand-in for all the stations of a model, for a plan.
run::Station any_station_of(Model model);

/// The offers of the agents that are alive, by the server's clock and ours.
bool is_alive(const Offer& offer);

/// Queues the cases of a plan that has a stand-in for each model, and gathers the results into its folder.
/// Throws as run::conduct() does.
run::Ending conduct(const run::Plan& plan, const Bus& bus, Patience patience, const run::Progress& progress);

}  // namespace dotproof::farm
