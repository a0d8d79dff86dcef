#include "harness/run/runner.hpp"

#include <fmt/core.h>

#include <atomic>
#include <future>
#include <random>

#include "harness/run/tag.hpp"
#include "reference/input/error.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::run {
namespace {

constexpr rig::Millis report_poll{200};

/// The tasks of one printer, for all of its stations.
struct Backlog {
  std::mutex mutex;
  std::deque<Task> waiting;
  std::size_t open = 0;  ///< Those, and the ones that a station has.
};

class LocalDesk final : public Desk {
 public:
  LocalDesk(Backlog& backlog, Recorder& recorder, std::function<void(const std::string&)> show)
      : backlog_(backlog), recorder_(recorder), show_(std::move(show)) {}

  std::optional<Task> take() override {
    const std::scoped_lock lock(backlog_.mutex);
    if (backlog_.waiting.empty()) return std::nullopt;
    Task task = std::move(backlog_.waiting.front());
    backlog_.waiting.pop_front();
    return task;
  }

  bool is_finished() override {
    const std::scoped_lock lock(backlog_.mutex);
    return backlog_.open == 0;
  }

  void enter(const reports::CaseRecord& record) override {
    recorder_.enter(record);
    const std::scoped_lock lock(backlog_.mutex);
    if (!record.is_provisional) --backlog_.open;
  }

  void give_back(const Task& task) override {
    const std::scoped_lock lock(backlog_.mutex);
    backlog_.waiting.push_front(task);
  }

  void update(const reports::StationRecord& station) override { recorder_.update(station); }
  void add_health_check(const reports::CaseRecord& check) override { recorder_.add_health_check(check); }
  void show(const std::string& activity) override { show_(activity); }

 private:
  Backlog& backlog_;
  Recorder& recorder_;
  std::function<void(const std::string&)> show_;
};

/// A printer that cannot be reached now is held to its firmware when it comes back.
void require_same_printers(const Plan& plan, const Roster& roster, const reports::RunHeader& earlier,
                           const std::vector<bool>& is_decided) {
  std::set<std::size_t> with_work;
  for (const PlannedCase& planned : roster.cases) {
    if (!is_decided.at(planned.number))
      with_work.insert(roster.printers[planned.printer].begin(), roster.printers[planned.printer].end());
  }
  for (const std::size_t index : with_work) {
    const Station& station = plan.stations[index];
    const reports::StationRecord* const before = earlier.station(station.name);
    if (before == nullptr || before->identity == reports::Identity{}) continue;
    std::string change;
    try {
      change = change_of_printer(before->identity, ask_identity(station, plan.surroundings));
    } catch (const rig::RigError&) {
      continue;
    }
    if (!change.empty())
      throw InputError(fmt::format("{}: cannot be resumed on {}: {}", plan.folder.string(), station.name, change));
  }
}

class Conductor {
 public:
  Conductor(const Plan& plan, const Roster& roster, Recorder& recorder)
      : plan_(plan),
        roster_(roster),
        recorder_(recorder),
        header_(recorder.header()),
        paper_used_(recorder.paper_used()),
        backlogs_(roster.printers.size()) {
    // No record tells which cases were being printed when a run was killed.
    const unsigned tag_offset = recorder.is_resumed() ? std::random_device()() % run_numbers : 0;
    for (const PlannedCase& planned : roster.cases) {
      if (recorder.is_decided(planned.number)) continue;
      backlogs_[planned.printer].waiting.push_back(
          {planned.number, {std::shared_ptr<void>(), planned.each}, 0, 0, tag_offset});
      ++backlogs_[planned.printer].open;
    }
  }

  void run() {
    std::vector<std::future<void>> groups;
    stop_on_failure([&] {
      for (const std::vector<std::size_t>& group : groups_taking_turns(plan_.stations)) {
        groups.push_back(std::async(std::launch::async, [this, group] {
          stop_on_failure([&] { std::ranges::for_each(group, [this](std::size_t index) { work(index); }); });
        }));
      }
      for (const std::future<void>& group : groups) {
        while (group.wait_for(report_poll) != std::future_status::ready) recorder_.refresh_reports();
      }
    });
    for (std::future<void>& group : groups) group.get();
    if (!rig::interrupted()) leave_the_rest();
  }

 private:
  void stop_on_failure(const std::function<void()>& work) {
    try {
      work();
    } catch (...) {
      has_failed_ = true;
      throw;
    }
  }

  void work(std::size_t index) {
    const Station& station = plan_.stations[index];
    const auto has_it = [index](const std::vector<std::size_t>& pool) { return std::ranges::count(pool, index) > 0; };
    const auto pool = std::ranges::find_if(roster_.printers, has_it);
    const auto& watch = plan_.surroundings.watch;
    LocalDesk desk(backlogs_[pool - roster_.printers.begin()], recorder_, [&](const std::string& activity) {
      if (watch) watch(station.name, activity);
    });
    const auto must_stop = [this] { return has_failed_ || rig::interrupted(); };
    if (desk.is_finished() || must_stop()) return desk.show("done");
    const auto used = paper_used_.find(station.name);
    work_shift(station, plan_.surroundings,
               {plan_.folder, header_.run_number, plan_.policy, pool->size() > 1, header_.stations.at(index),
                used == paper_used_.end() ? 0 : used->second, must_stop},
               desk, judges_);
  }

  void leave_the_rest() {
    const reports::RunHeader now = recorder_.header();
    for (const PlannedCase& planned : roster_.cases) {
      const std::vector<std::size_t>& pool = roster_.printers[planned.printer];
      const reports::StationRecord& station = now.stations.at(pool.front());
      recorder_.leave(planned, station.name,
                      fmt::format("not run, as {} was set aside: {}", pool.size() > 1 ? "each station" : "the station",
                                  station.set_aside));
    }
  }

  const Plan& plan_;
  const Roster& roster_;
  Recorder& recorder_;
  reports::RunHeader header_;
  std::map<std::string, double> paper_used_;
  std::vector<Backlog> backlogs_;
  std::atomic<bool> has_failed_ = false;
  Judges judges_;
};

}  // namespace

std::vector<std::vector<std::size_t>> groups_taking_turns(const std::vector<Station>& stations) {
  std::vector<std::size_t> group_of(stations.size());
  std::map<std::string, std::size_t> first_user;
  for (std::size_t i = 0; i < stations.size(); ++i) {
    group_of[i] = i;
    std::vector<std::string> devices =
        stations[i].address ? stations[i].address->lock_names() : std::vector<std::string>();
    if (const std::optional<rig::CaptureAddress>& capture = stations[i].capture) {
      // One program may serve many scanners, which its arguments choose.
      devices.push_back("capture " +
                        (capture->kind == rig::CaptureAddress::Kind::command ? capture->uri : capture->device));
    }
    for (const std::string& device : devices) {
      const std::size_t other = group_of[first_user.try_emplace(device, i).first->second];
      std::replace(group_of.begin(), group_of.begin() + static_cast<std::ptrdiff_t>(i) + 1, std::size_t{group_of[i]},
                   other);
    }
  }
  std::vector<std::vector<std::size_t>> groups(stations.size());
  for (std::size_t i = 0; i < stations.size(); ++i) groups[group_of[i]].push_back(i);
  std::erase(groups, std::vector<std::size_t>());
  return groups;
}

std::vector<rig::Lock> lock_printers(const std::vector<Station>& stations) {
  std::vector<rig::Lock> locks;
  std::set<std::string> names;
  for (const Station& station : stations) {
    if (!station.address) continue;
    for (const std::string& name : station.address->lock_names()) {
      if (names.insert(name).second)
        locks.emplace_back(name, fmt::format("{}: {}", station.name, station.address->uri));
    }
  }
  return locks;
}

Ending conduct(const Plan& plan, const Progress& progress) {
  const Roster roster(plan);
  const reports::RunHeader header = roster.header(plan);
  const std::vector<rig::Lock> printers = lock_printers(plan.stations);
  Recorder recorder(plan.folder, header, plan.resume, plan.report, progress,
                    [&](const reports::RunHeader& earlier, const std::vector<bool>& is_decided) {
                      require_same_printers(plan, roster, earlier, is_decided);
                    });
  return see_through(plan, roster, recorder, [&] { Conductor(plan, roster, recorder).run(); });
}

reports::RunRecord execute(const Plan& plan, const Progress& progress) {
  conduct(plan, progress);
  return read_run(plan.folder);
}

}  // namespace dotproof::run
