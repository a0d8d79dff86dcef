#pragma once

#include "harness/farm/bus.hpp"
#include "harness/run/schedule/shift.hpp"

// What agents and runs tell each other, but for results. Entries that cannot be read are left out.
namespace dotproof::farm {

inline constexpr const char* results_queue = "results";
inline constexpr std::chrono::seconds heartbeat{1};
/// An agent that has not been heard of for so long is taken for dead.
inline constexpr std::chrono::seconds longest_silence{15};

/// What an agent says of itself.
struct Offer {
  struct Station {
    reports::StationRecord record;  ///< Its name, model and identity.
    std::string activity{};
    std::string trouble{};       ///< What its last health check found.
    std::string set_aside_in{};  ///< The sitting of a run.
  };

  std::string agent;
  std::vector<Station> stations{};
  std::uint64_t revision = 0;
  std::chrono::system_clock::time_point written{};
};

void post(const Bus& bus, const Offer& offer);
void withdraw(const Bus& bus, const Offer& offer);
std::vector<Offer> read_offers(const Bus& bus);

/// What a run that has work says of itself.
struct Call {
  std::string id;       ///< Letters and digits.
  std::string sitting;  ///< Another each time that the run is resumed.
  std::string started;
  unsigned run_number = 0;
  run::Policy policy{};
  rig::Millis lease{};
  std::vector<std::string> models{};

  [[nodiscard]] std::string stream() const { return "dotproof-" + id; }
  /// For the model of this index.
  static std::string work_queue(std::size_t model) { return "work-" + std::to_string(model); }
};

void post(const Bus& bus, const Call& call);
void withdraw(const Bus& bus, const Call& call);
/// The oldest first.
std::vector<Call> read_calls(const Bus& bus);

void post_task(const Bus& bus, const Call& call, std::size_t model, std::size_t number, const suite::Case& each);
/// Throws BusError, or another std::exception if it is no task.
run::Task read_task(const Bus& bus, const Call& call, std::string_view message);

/// Letters and digits that no other call gives, on any host.
std::string unique_id();

}  // namespace dotproof::farm
