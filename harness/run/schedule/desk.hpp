#pragma once

#include <memory>

#include "harness/suite/case.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

/// One case for one printer.
struct Task {
  std::size_t number = 0;  ///< Its place in the plan, from 1.
  std::shared_ptr<const suite::Case> each;
  int broken_tries = 0;  ///< Attempts that the rig has broken off.
  int failed_tries = 0;
  /// Added to the run's number in the tag, so that the paper of an earlier attempt is not taken for a copy too many.
  unsigned tag_offset = 0;
};

/// Where one station gets its work and leaves its results: a queue in this process, or one on a server.
/// enter() may come from any thread.
class Desk {
 public:
  Desk() = default;
  Desk(const Desk&) = delete;
  Desk& operator=(const Desk&) = delete;
  Desk(Desk&&) = delete;
  Desk& operator=(Desk&&) = delete;
  virtual ~Desk() = default;

  /// Nothing if there is none just now.
  virtual std::optional<Task> take() = 0;
  /// No more will come.
  virtual bool is_finished() = 0;
  /// Ends the task, unless the record is provisional.
  virtual void enter(const reports::CaseRecord& record) = 0;
  virtual void give_back(const Task& task) = 0;
  /// But for its health checks, which come one by one.
  virtual void update(const reports::StationRecord& station) = 0;
  virtual void add_health_check(const reports::CaseRecord& check) = 0;
  /// What the station is doing, for whoever watches.
  virtual void show(const std::string& activity) = 0;
};

}  // namespace dotproof::run
