#pragma once

#include "harness/farm/bus.hpp"
#include "harness/run/station/bench.hpp"

namespace dotproof::farm {

struct AgentSetup {
  std::vector<run::Station> stations;
  std::string name;             ///< By default the host's. Each station is known as STATION@NAME.
  std::filesystem::path spool;  ///< By default one among the temporary files.
  run::Surroundings surroundings;
  /// Told of each result that the server has taken. It is called from any thread.
  std::function<void(const reports::CaseRecord&)> progress;
};

/// Offers the stations, and works for the runs that call for their models, until the program is interrupted. It waits
/// for a server that is lost. Throws InputError, LockedError, and BusError if the server does not let it in at first.
void serve(AgentSetup setup, const Server& server);

}  // namespace dotproof::farm
