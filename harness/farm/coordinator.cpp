#include "harness/farm/coordinator.hpp"

#include <fmt/core.h>

#include "harness/farm/gathering.hpp"
#include "harness/run/archive/digest.hpp"
#include "reference/input/error.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::farm {
namespace {

constexpr rig::Millis results_wait{250};
constexpr rig::Millis results_lease{3000};
constexpr std::chrono::minutes longest_outage{10};
// A case whose result is lost or damaged each time must not use up the paper.
constexpr int most_postings = 3;

class Coordinator {
 public:
  Coordinator(const run::Plan& plan, const run::Roster& roster, run::Recorder& recorder, const Bus& bus,
              Patience patience)
      : plan_(plan),
        roster_(roster),
        recorder_(recorder),
        bus_(bus),
        patience_(patience),
        unpacker_(plan.folder / "incoming"),
        gathering_(plan.folder, roster, recorder),
        pools_(roster.names.size()) {
    const reports::RunHeader header = recorder.header();
    const std::string id =
        run::sha256(fmt::format("{} {} {}", header.fingerprint, header.started, header.run_number)).substr(0, 16);
    call_ = {id, unique_id(), header.started, header.run_number, plan.policy, patience.lease, roster.names};
    for (const run::PlannedCase& planned : roster.cases) pools_[planned.printer].open.push_back({&planned});
  }

  void run() {
    rig::Clock::time_point next_round;
    rig::Clock::time_point last_contact = rig::Clock::now();
    for (bool is_lost = false; !rig::interrupted();) {
      try {
        if (rig::Clock::now() >= next_round) {
          if (!look_around()) return close_queues();
          next_round = rig::Clock::now() + heartbeat;
        }
        gather_one();
        last_contact = rig::Clock::now();
        if (std::exchange(is_lost, false)) say("the server is back");
      } catch (const BusError& error) {
        if (!std::exchange(is_lost, true)) say(fmt::format("{}; waiting for it", error.what()));
        if (rig::Clock::now() - last_contact > longest_outage) return say("the server has stayed away");
        // No agent can be heard meanwhile, so none is to blame.
        for (Pool& pool : pools_) pool.last_offered = rig::Clock::now();
        heard_.clear();
        results_.reset();
        next_round = {};
        std::this_thread::sleep_for(results_wait);
      }
    }
    // The queues stay for --resume, with the results that are still on their way.
    try {
      withdraw(bus_, call_);
    } catch (const BusError& error) {
      say(error.what());
    }
  }

 private:
  struct Open {
    const run::PlannedCase* planned;
    int postings = 0;
  };
  struct Pool {
    std::vector<Open> open;
    rig::Clock::time_point last_offered = rig::Clock::now();
  };

  void say(const std::string& what) const {
    if (plan_.surroundings.notify) plan_.surroundings.notify(what);
  }

  /// False when no case is left.
  bool look_around() {
    for (Pool& pool : pools_)
      std::erase_if(pool.open, [this](const Open& open) { return recorder_.is_decided(open.planned->number); });
    if (std::ranges::all_of(pools_, [](const Pool& pool) { return pool.open.empty(); })) return false;
    if (!results_) {
      bus_.make_stream(call_.stream());
      for (std::size_t i = 0; i < pools_.size(); ++i)
        bus_.make_queue(call_.stream(), Call::work_queue(i), call_.lease, false);
      bus_.make_queue(call_.stream(), results_queue, results_lease, true);
      results_ = bus_.queue(call_.stream(), results_queue);
    }
    note_offers();
    for (std::size_t i = 0; i < pools_.size(); ++i) tend(i);
    post(bus_, call_);
    recorder_.refresh_reports();
    return true;
  }

  /// An agent is alive while its entry changes, whatever the clocks say.
  void note_offers() {
    const rig::Clock::time_point now = rig::Clock::now();
    for (const Offer& offer : read_offers(bus_)) {
      const auto [heard, is_new] =
          heard_.try_emplace(offer.agent, offer.revision, is_alive(offer) ? now : rig::Clock::time_point());
      if (heard->second.first != offer.revision) heard->second = {offer.revision, now};
      const bool is_there = now - heard->second.second < longest_silence;
      for (const Offer::Station& station : offer.stations) {
        const auto model = std::ranges::find(call_.models, station.record.model);
        if (model == call_.models.end()) continue;
        const bool is_set_aside = station.set_aside_in == call_.sitting;
        if (is_there && !is_set_aside) pools_[model - call_.models.begin()].last_offered = now;
        if (plan_.surroundings.watch)
          plan_.surroundings.watch(station.record.name, !is_there      ? "silent"
                                                        : is_set_aside ? "set aside: " + station.trouble
                                                                       : station.activity);
      }
    }
  }

  /// An agent stores a result before it lets go of the case. So if the server has neither, the case is not queued.
  void tend(std::size_t index) {
    Pool& pool = pools_[index];
    if (pool.open.empty()) return;
    const bool is_empty = bus_.backlog(call_.stream(), Call::work_queue(index)) == 0;
    if (bus_.backlog(call_.stream(), results_queue) > 0) return;
    if (rig::Clock::now() - pool.last_offered > patience_.wait) {
      const std::string reason =
          fmt::format("no sound station offers {}, after {} s", call_.models[index], patience_.wait.count());
      say(reason);
      for (const Open& open : std::exchange(pool.open, {})) leave(*open.planned, "not run: " + reason);
    }
    if (!is_empty) return;
    for (Open& open : pool.open) {
      if (++open.postings > most_postings) {
        leave(*open.planned, fmt::format("it was queued {} times, and no result came whole", most_postings));
      } else {
        post_task(bus_, call_, index, open.planned->number, *open.planned->each);
      }
    }
    std::erase_if(pool.open, [](const Open& open) { return open.postings > most_postings; });
  }

  void leave(const run::PlannedCase& planned, const std::string& reason) {
    reports::StationRecord nobody = plan_.stations[planned.printer].record();
    if (!recorder_.station(nobody.name)) {
      nobody.pool = nobody.model;
      nobody.is_virtual = false;
      nobody.printer = nobody.capture = "none";
      recorder_.update(nobody);
    }
    recorder_.leave(planned, nobody.name, reason);
  }

  void gather_one() {
    const std::optional<Delivery> delivery = results_.value().fetch(results_wait);
    if (!delivery) return;
    try {
      unpacker_.add(delivery->bytes(), [this](const Parcel& parcel) { gathering_.take(parcel); });
    } catch (const InputError&) {
      throw;
    } catch (const std::exception& error) {
      say(fmt::format("a result is left out: {}", error.what()));
    }
    delivery->ack();
  }

  void close_queues() {
    unpacker_.clear();
    try {
      withdraw(bus_, call_);
      if (results_) bus_.delete_stream(call_.stream());
    } catch (const BusError& error) {
      say(error.what());
    }
  }

  const run::Plan& plan_;
  const run::Roster& roster_;
  run::Recorder& recorder_;
  const Bus& bus_;
  Patience patience_;
  Call call_;
  Unpacker unpacker_;
  Gathering gathering_;
  std::vector<Pool> pools_;
  std::optional<Queue> results_;
  std::map<std::string, std::pair<std::uint64_t, rig::Clock::time_point>>
      heard_;  // By agent: its revision, and since when.
};

}  // namespace

run::Station any_station_of(Model model) {
  return {"no station of " + model.name, std::move(model), std::nullopt, {}};
}

bool is_alive(const Offer& offer) {
  return std::chrono::system_clock::now() - offer.written < longest_silence;
}

run::Ending conduct(const run::Plan& plan, const Bus& bus, Patience patience, const run::Progress& progress) {
  const run::Roster roster(plan);
  reports::RunHeader header = roster.header(plan);
  header.stations.clear();
  const auto require_same_printers = [&](const reports::RunHeader& earlier, const std::vector<bool>& /*is_decided*/) {
    for (const Offer& offer : read_offers(bus)) {
      for (const Offer::Station& now : offer.stations) {
        const reports::StationRecord* const before = earlier.station(now.record.name);
        const std::string change =
            before == nullptr ? "" : run::change_of_printer(before->identity, now.record.identity);
        if (!change.empty())
          throw InputError(
              fmt::format("{}: cannot be resumed on {}: {}", plan.folder.string(), now.record.name, change));
      }
    }
  };
  run::Recorder recorder(plan.folder, header, plan.resume, plan.report, progress, require_same_printers);
  return run::see_through(plan, roster, recorder, [&] { Coordinator(plan, roster, recorder, bus, patience).run(); });
}

}  // namespace dotproof::farm
