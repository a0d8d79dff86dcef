#include "harness/farm/agent.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <array>

#include "harness/farm/remote_desk.hpp"
#include "harness/run/archive/durable.hpp"
#include "harness/run/runner.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::farm {
namespace {

constexpr std::chrono::minutes idle_check_interval{5};
constexpr rig::Millis idle_pause{200};
constexpr int most_agents_on_a_host = 100;

void pause_for(rig::Clock::duration time) {
  for (const auto end = rig::Clock::now() + time; rig::Clock::now() < end && !rig::interrupted();)
    std::this_thread::sleep_for(idle_pause / 4);
}

/// A second agent on a host that is given no name takes the host's with a number.
rig::Lock claim_name(std::string& name) {
  const auto claim = [](const std::string& wanted) { return rig::Lock("agent " + wanted, "the name " + wanted); };
  if (!name.empty()) return claim(name);
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  for (int number = 1;; ++number) {
    name = number == 1 ? host.data() : fmt::format("{}-{}", host.data(), number);
    try {
      return claim(name);
    } catch (const rig::LockedError&) {
      if (number == most_agents_on_a_host) throw;
    }
  }
}

/// A folder of our own, which is removed with all that is in it.
class Spool {
 public:
  explicit Spool(const std::filesystem::path& within) {
    std::error_code ignored;
    create_directories(within, ignored);
    path_ = (within / "dotproof-agent-XXXXXX").string();
    if (mkdtemp(path_.data()) == nullptr) run::fail_to_write(within);
  }
  Spool(const Spool&) = delete;
  Spool& operator=(const Spool&) = delete;
  Spool(Spool&&) = delete;
  Spool& operator=(Spool&&) = delete;
  ~Spool() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  [[nodiscard]] std::filesystem::path path() const { return path_; }

 private:
  std::string path_;
};

class Agent {
 public:
  Agent(const AgentSetup& setup, const Bus& bus)
      : setup_(setup),
        bus_(bus),
        spool_(setup.spool.empty() ? std::filesystem::temp_directory_path() : setup.spool),
        offer_{setup.name},
        parts_(setup.stations.size()) {
    for (const run::Station& station : setup.stations) offer_.stations.push_back({station.record(), "starting"});
  }

  void serve() {
    post(bus_, offer_);
    say(fmt::format("{} offers {} station{}", setup_.name, parts_.size(), parts_.size() == 1 ? "" : "s"));
    std::vector<std::jthread> groups;
    for (const std::vector<std::size_t>& group : run::groups_taking_turns(setup_.stations))
      groups.emplace_back([this, group] { tend(group); });
    for (std::string trouble; !rig::interrupted(); pause_for(heartbeat)) {
      try {
        std::vector<Call> calls = read_calls(bus_);
        post(bus_, current_offer());
        if (!std::exchange(trouble, "").empty()) say("the server is back");
        const std::scoped_lock lock(mutex_);
        calls_ = std::move(calls);
      } catch (const BusError& error) {
        if (std::exchange(trouble, error.what()).empty()) say(trouble + "; waiting for it");
      }
    }
    groups.clear();
    try {
      withdraw(bus_, offer_);
    } catch (const BusError& error) {
      say(error.what());
    }
  }

 private:
  /// What one station has done in one run.
  struct Part {
    reports::StationRecord record;
    double paper_used = 0;
    std::string set_aside_in{};
    rig::Clock::time_point last_called{};
  };

  void say(const std::string& what) const {
    if (setup_.surroundings.notify) setup_.surroundings.notify(what);
  }

  Offer current_offer() {
    const std::scoped_lock lock(mutex_);
    return offer_;
  }

  std::vector<Call> current_calls() {
    const std::scoped_lock lock(mutex_);
    return calls_;
  }

  void change(std::size_t index, const std::function<void(Offer::Station&)>& how) {
    const std::scoped_lock lock(mutex_);
    how(offer_.stations[index]);
  }

  void tend(const std::vector<std::size_t>& group) {
    for (rig::Clock::time_point next_check; !rig::interrupted(); pause_for(2 * idle_pause)) {
      const bool is_due = rig::Clock::now() >= next_check;
      if (is_due) next_check = rig::Clock::now() + idle_check_interval;
      for (const std::size_t index : group) {
        try {
          if (is_due) look_at_printer(index);
          for (const Call& call : current_calls()) answer(index, call);
          forget_old_runs(index);
        } catch (const BusError&) {
          pause_for(heartbeat);
        } catch (const std::exception& error) {
          say(fmt::format("{}: {}", setup_.stations[index].name, error.what()));
        }
      }
    }
  }

  void look_at_printer(std::size_t index) {
    reports::Identity identity;
    std::string trouble;
    try {
      identity = run::ask_identity(setup_.stations[index], setup_.surroundings);
    } catch (const rig::RigError& error) {
      trouble = error.what();
    }
    change(index, [&](Offer::Station& station) {
      station.record.identity = identity;
      station.trouble = trouble;
      station.activity = "idle";
    });
  }

  void answer(std::size_t index, const Call& call) {
    const run::Station& station = setup_.stations[index];
    const auto model =
        static_cast<std::size_t>(std::ranges::find(call.models, station.model.name) - call.models.begin());
    if (model == call.models.size() || rig::interrupted()) return;
    Part& part = parts_[index].try_emplace(call.id, Part{station.record()}).first->second;
    part.last_called = rig::Clock::now();
    if (part.set_aside_in == call.sitting || bus_.backlog(call.stream(), Call::work_queue(model)) == 0) return;
    const auto must_stop = [&] {
      return rig::interrupted() || std::ranges::count(current_calls(), call.sitting, &Call::sitting) == 0;
    };
    const auto show = [&](const std::string& activity) {
      change(index, [&](Offer::Station& own) { own.activity = activity; });
    };
    RemoteDesk desk(bus_, call, model, station, folder_for(index, call.id), {must_stop, show, setup_.progress});
    part.record.set_aside.clear();
    desk.update(part.record);
    try {
      run::work_shift(
          station, setup_.surroundings,
          {folder_for(index, call.id), call.run_number, call.policy, true, part.record, part.paper_used, must_stop},
          desk, judges_);
    } catch (const std::exception& error) {
      // Such as a full disk. The leases of its cases run out, and other stations take them.
      part.record = desk.station().value_or(part.record);
      part.record.set_aside = error.what();
      desk.update(part.record);
      say(fmt::format("{}: is set aside: {}", station.name, error.what()));
    }
    part.record = desk.station().value_or(part.record);
    part.paper_used += desk.paper_used();
    part.last_called = rig::Clock::now();
    if (!part.record.set_aside.empty()) part.set_aside_in = call.sitting;
    change(index, [&](Offer::Station& own) {
      own = {own.record, "idle", part.record.set_aside, part.set_aside_in};
      own.record.identity = part.record.identity;
    });
  }

  /// A run that is resumed within a day finds its printers flashed, and its paper counted.
  void forget_old_runs(std::size_t index) {
    std::erase_if(parts_[index], [&](const auto& part) {
      if (rig::Clock::now() - part.second.last_called < std::chrono::hours(24)) return false;
      std::filesystem::remove_all(folder_for(index, part.first));
      return true;
    });
  }

  [[nodiscard]] std::filesystem::path folder_for(std::size_t index, const std::string& run) const {
    return spool_.path() / fmt::format("{}-{}", run, index);
  }

  const AgentSetup& setup_;
  const Bus& bus_;
  Spool spool_;
  std::mutex mutex_;
  Offer offer_;
  std::vector<Call> calls_;
  std::vector<std::map<std::string, Part>> parts_;  // For each station, by run. Only the station's thread has them.
  run::Judges judges_;
};

}  // namespace

void serve(AgentSetup setup, const Server& server) {
  const rig::Lock name = claim_name(setup.name);
  const std::vector<rig::Lock> printers = run::lock_printers(setup.stations);
  for (run::Station& station : setup.stations) station.name += "@" + setup.name;
  const Bus bus(server);
  Agent(setup, bus).serve();
}

}  // namespace dotproof::farm
