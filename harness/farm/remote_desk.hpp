#pragma once

#include <atomic>
#include <map>
#include <mutex>

#include "harness/farm/parcel.hpp"
#include "harness/farm/protocol.hpp"

namespace dotproof::farm {

/// One station's desk in one run. Its evidence waits in `spool` only until the server has it.
class RemoteDesk final : public run::Desk {
 public:
  struct Surroundings {
    std::function<bool()> must_stop;
    std::function<void(const std::string&)> show;
    std::function<void(const reports::CaseRecord&)> sent;
  };

  /// Throws BusError.
  RemoteDesk(const Bus& bus, Call call, std::size_t model, const run::Station& station, std::filesystem::path spool,
             Surroundings around);

  std::optional<run::Task> take() override;
  bool is_finished() override;
  void enter(const reports::CaseRecord& record) override;
  void give_back(const run::Task& task) override;
  void update(const reports::StationRecord& station) override;
  void add_health_check(const reports::CaseRecord& check) override;
  void show(const std::string& activity) override { around_.show(activity); }

  /// As it was last told, with the health checks.
  [[nodiscard]] const std::optional<reports::StationRecord>& station() const { return station_record_; }
  [[nodiscard]] double paper_used() const;

 private:
  bool send_case(const std::string& kind, const reports::CaseRecord& record);
  /// False if it had to stop before the server could be reached.
  bool send(const Parcel& parcel);
  std::optional<Delivery> release(std::size_t number);
  void renew_leases(const std::stop_token& stop);

  const Bus& bus_;
  Call call_;
  std::string queue_name_;
  Queue queue_;
  const run::Station& station_;
  std::filesystem::path spool_;
  Surroundings around_;
  std::optional<reports::StationRecord> station_record_;

  mutable std::mutex mutex_;
  std::map<std::size_t, Delivery> held_;
  double paper_used_ = 0;
  std::atomic<bool> has_sent_model_ = false;
  std::jthread keeper_;
};

}  // namespace dotproof::farm
