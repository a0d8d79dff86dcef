#include "harness/farm/remote_desk.hpp"

#include <fmt/core.h>

#include <random>

#include "harness/run/case_run.hpp"
#include "reference/input/error.hpp"
#include "reports/record/json_value.hpp"

namespace dotproof::farm {
namespace {

constexpr rig::Millis fetch_wait{300};
constexpr rig::Millis retry_pause{200};
// A case that agent after agent has died on is given up, with that reason, before the queue drops it.
constexpr int most_handouts = 8;
static_assert(most_handouts < most_deliveries);

}  // namespace

RemoteDesk::RemoteDesk(const Bus& bus, Call call, std::size_t model, const run::Station& station,
                       std::filesystem::path spool, Surroundings around)
    : bus_(bus),
      call_(std::move(call)),
      queue_name_(Call::work_queue(model)),
      queue_(bus.queue(call_.stream(), queue_name_)),
      station_(station),
      spool_(std::move(spool)),
      around_(std::move(around)),
      keeper_([this](const std::stop_token& stop) { renew_leases(stop); }) {}

void RemoteDesk::renew_leases(const std::stop_token& stop) {
  std::condition_variable_any never;
  std::unique_lock lock(mutex_);
  while (
      !never.wait_for(lock, stop, std::max(call_.lease / 4, retry_pause), [&stop] { return stop.stop_requested(); })) {
    for (const auto& held : held_) held.second.keep();
  }
}

std::optional<run::Task> RemoteDesk::take() {
  std::optional<Delivery> delivery;
  run::Task task;
  try {
    delivery = queue_.fetch(fetch_wait);
    if (!delivery) return std::nullopt;
    task = read_task(bus_, call_, delivery->bytes());
  } catch (const BusError&) {
    if (delivery && delivery->count() > most_handouts) delivery->ack();
    std::this_thread::sleep_for(retry_pause);
    return std::nullopt;
  } catch (const std::exception&) {
    // The run finds that the case is lost, and queues it again.
    if (delivery) delivery->ack();
    return std::nullopt;
  }
  if (const std::scoped_lock lock(mutex_); !held_.insert_or_assign(task.number, *delivery).second) return std::nullopt;
  // One delivery more may be a restart of the server, which is no fault of the case's.
  task.broken_tries = std::max(delivery->count() - 2, 0);
  // No station knows what another has printed of the case.
  task.tag_offset = std::random_device()() % run::run_numbers;
  reports::CaseRecord refusal = run::untried_record(*task.each, station_.name, task.number);
  try {
    run::prepare(*task.each, station_, {});
    if (delivery->count() <= most_handouts) return task;
    run::give_up(refusal, fmt::format("it was handed out {} times, and no result came", most_handouts));
  } catch (const InputError& error) {
    run::give_up(refusal, error.what());
  }
  enter(refusal);
  return std::nullopt;
}

bool RemoteDesk::is_finished() {
  try {
    return bus_.backlog(call_.stream(), queue_name_) == 0;
  } catch (const BusError&) {
    return true;
  }
}

void RemoteDesk::enter(const reports::CaseRecord& record) {
  const bool is_sent = send_case("case", record);
  if (record.is_provisional) return;
  // Only once the result is stored, so that a death in between doubles the case and never loses it.
  if (const std::optional<Delivery> delivery = release(record.number); delivery && is_sent) delivery->ack();
  if (is_sent) around_.sent(record);
}

void RemoteDesk::give_back(const run::Task& task) {
  if (const std::optional<Delivery> delivery = release(task.number)) delivery->give_back();
}

void RemoteDesk::update(const reports::StationRecord& station) {
  station_record_ = station;
  send({"station", reports::dump(reports::json_of(station))});
}

void RemoteDesk::add_health_check(const reports::CaseRecord& check) {
  send_case("health", check);
}

double RemoteDesk::paper_used() const {
  const std::scoped_lock lock(mutex_);
  return paper_used_;
}

bool RemoteDesk::send_case(const std::string& kind, const reports::CaseRecord& record) {
  Parcel parcel{kind, reports::dump(reports::json_of(record))};
  if (record.job_file.empty()) return send(parcel);
  const std::filesystem::path folder = (spool_ / record.job_file).parent_path();
  std::error_code none;
  for (const auto& entry : std::filesystem::directory_iterator(folder, none))
    parcel.files[entry.path().filename()] = entry.path();
  const std::vector<std::pair<std::string, std::filesystem::path>> own(parcel.files.begin(), parcel.files.end());
  const std::filesystem::path model = spool_ / "inputs" / run::packed_model_name(run::packed_model(station_.model));
  const bool sends_model = !own.empty() && !has_sent_model_ && exists(model, none);
  if (sends_model) parcel.files["model.json"] = model;
  // A record that is entered again has sent its files before.
  if (const std::scoped_lock lock(mutex_); !own.empty()) paper_used_ += record.paper_metres;
  if (!send(parcel)) return false;
  if (sends_model) has_sent_model_ = true;
  // The empty folder stays, so that the next attempt takes another name.
  for (const auto& file : own) remove(file.second, none);
  return true;
}

bool RemoteDesk::send(const Parcel& parcel) {
  const auto publish = [this](const std::string& message, const std::string& id) {
    for (;; std::this_thread::sleep_for(retry_pause)) {
      try {
        return bus_.publish(call_.stream() + "." + results_queue, message, id);
      } catch (const BusError&) {
        if (around_.must_stop()) throw;
      }
    }
  };
  try {
    pack(parcel, bus_.chunk_size(), publish);
    return true;
  } catch (const BusError&) {
    return false;
  }
}

std::optional<Delivery> RemoteDesk::release(std::size_t number) {
  const std::scoped_lock lock(mutex_);
  const auto held = held_.extract(number);
  return held.empty() ? std::nullopt : std::optional(held.mapped());
}

}  // namespace dotproof::farm
