#include <fmt/core.h>

#include <iostream>

#include "harness/cli/console.hpp"
#include "harness/cli/planning.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/farm/agent.hpp"
#include "harness/farm/coordinator.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "reports/record/json_value.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

/// A name that an agent gives is never taken for a path.
std::vector<std::string> offered_models(const farm::Bus& bus, const std::string& server) {
  std::set<std::string> names;
  for (const farm::Offer& offer : farm::read_offers(bus)) {
    for (const farm::Offer::Station& station : offer.stations) {
      if (!farm::is_alive(offer)) continue;
      if (std::ranges::count(built_in_models(), station.record.model) == 0)
        throw InputError(fmt::format("{} offers {}, which is not built in; name each model or its file with --model",
                                     station.record.name, station.record.model));
      names.insert(station.record.model);
    }
  }
  if (names.empty()) throw farm::BusError(server + ": no agent offers a station");
  return {names.begin(), names.end()};
}

std::string health_of(const farm::Offer& offer, const farm::Offer::Station& station) {
  if (!farm::is_alive(offer)) return "silent";
  return station.trouble.empty() ? "sound" : "sick";
}

}  // namespace

int serve_farm(const FarmOptions& options) {
  std::mutex mutex;
  farm::AgentSetup setup{run::load_rig(options.rig), options.name, options.spool, surroundings(true),
                         [&mutex](const reports::CaseRecord& record) {
                           const std::scoped_lock lock(mutex);
                           show_case("", record, true);
                         }};
  rig::catch_interruption();
  farm::serve(std::move(setup), options.server);
  return all_well;
}

int run_on_farm(const FarmOptions& options) {
  const farm::Server& server = options.server;
  const farm::Bus bus(server);
  std::vector<std::string> command{"dotproof", "farm", "run", "--server", server.shown()};
  std::vector<run::Station> stations;
  for (const std::string& name : options.models.empty() ? offered_models(bus, server.shown()) : options.models) {
    run::Station station = farm::any_station_of(load_model(name));
    if (std::ranges::count(stations, station.name, &run::Station::name) > 0)
      throw InputError(fmt::format("--model: {} is given twice", station.model.name));
    stations.push_back(std::move(station));
    command.insert(command.end(), {"--model", name});
  }
  run::Plan plan = plan_for(options.plan, std::move(stations), std::move(command));
  plan.shares = true;
  plan.surroundings.notify = complain;
  const run::Progress progress = show_progress(plan, true);
  rig::catch_interruption();
  return show_outcome(
      farm::conduct(plan, bus, {std::chrono::seconds(options.wait), std::chrono::seconds(options.lease)}, progress),
      plan.folder);
}

int show_farm(const FarmOptions& options) {
  const farm::Bus bus(options.server);
  reports::Json stations = reports::Json::array();
  std::vector<std::array<std::string, 5>> rows{{"STATION", "MODEL", "FIRMWARE", "HEALTH", "DOING"}};
  bool all_sound = true;
  for (const farm::Offer& offer : farm::read_offers(bus)) {
    const auto silence =
        std::chrono::duration_cast<std::chrono::seconds>(std::chrono::system_clock::now() - offer.written).count();
    for (const farm::Offer::Station& station : offer.stations) {
      const reports::StationRecord& record = station.record;
      const std::string health = health_of(offer, station);
      all_sound = all_sound && health == "sound";
      rows.push_back({record.name, record.model + (record.is_virtual ? " (virtual)" : ""), record.identity.firmware,
                      health,
                      health == "silent" ? fmt::format("not heard of for {} s", silence)
                      : health == "sick" ? station.trouble
                                         : station.activity});
      stations.push_back({{"name", record.name},
                          {"agent", offer.agent},
                          {"model", record.model},
                          {"virtual", record.is_virtual},
                          {"firmware", record.identity.firmware},
                          {"health", health},
                          {"trouble", station.trouble},
                          {"activity", station.activity},
                          {"silent_seconds", silence}});
    }
  }
  if (options.as_json) {
    std::cout << reports::dump({{"format", 1}, {"stations", stations}}, true) << '\n';
  } else if (stations.empty()) {
    say("No agent offers a station.");
  } else {
    std::array<std::size_t, 4> widths{};
    for (const auto& row : rows) {
      for (std::size_t i = 0; i < widths.size(); ++i) widths.at(i) = std::max(widths.at(i), row.at(i).size());
    }
    for (const auto& row : rows)
      say(fmt::format("{:<{}}  {:<{}}  {:<{}}  {:<{}}  {}", row[0], widths[0], row[1], widths[1], row[2], widths[2],
                      row[3], widths[3], row[4]));
  }
  return all_sound && !stations.empty() ? all_well : inconclusive;
}

}  // namespace dotproof::cli
