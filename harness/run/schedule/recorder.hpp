#pragma once

#include <filesystem>
#include <map>
#include <mutex>

#include "harness/run/archive/journal.hpp"
#include "harness/run/archive/run_folder.hpp"
#include "harness/suite/case.hpp"

namespace dotproof::run {

/// Called as each case is decided, with the run so far. The calls come from any thread, but one at a time.
using Progress = std::function<void(const reports::Tally&, const reports::CaseRecord&)>;

/// A case of the plan.
struct PlannedCase {
  std::size_t number;
  const suite::Case* each;
  std::size_t printer;  ///< The index of the station, or of the pool, that it is for.
};

/// How a run has ended.
struct Ending {
  reports::RunHeader header;
  reports::Tally tally;
  std::size_t undecided = 0;  ///< The cases that a resumed run would take.
};

/// Keeps the record of a run as its results come in, from stations here or on other hosts. Thread-safe.
class Recorder {
 public:
  /// Begins a run with this header, or with `resume` carries on the one in the folder, which must have its fingerprint.
  /// `admit` may refuse that one too, by throwing. Nothing is changed before. Throws InputError and LockedError.
  Recorder(const std::filesystem::path& folder, const reports::RunHeader& header, bool resume,
           reports::ReportOptions options, Progress progress,
           const std::function<void(const reports::RunHeader&, const std::vector<bool>& is_decided)>& admit);

  [[nodiscard]] bool is_resumed() const { return is_resumed_; }
  [[nodiscard]] reports::RunHeader header() const;
  [[nodiscard]] std::optional<reports::StationRecord> station(const std::string& name) const;
  [[nodiscard]] std::optional<reports::CaseRecord> find(std::size_t number) const;
  [[nodiscard]] bool is_decided(std::size_t number) const;
  /// By station.
  [[nodiscard]] std::map<std::string, double> paper_used() const;

  /// The first record of a case that is not provisional decides it. All others are kept as its attempts.
  void enter(reports::CaseRecord record);
  /// Gives a case that has no record an inconclusive one, which a resumed run takes again.
  void leave(const PlannedCase& planned, const std::string& station, const std::string& reason);
  void update(reports::StationRecord station);
  void add_health_check(const reports::CaseRecord& check);

  /// Rewrites the reports, unless that would take more than a small share of the run's time.
  void refresh_reports();
  Ending close(const std::vector<PlannedCase>& plan);

 private:
  void put(reports::CaseRecord& record);

  std::filesystem::path folder_;
  rig::Lock lock_;
  reports::ReportOptions options_;
  Progress progress_;
  mutable std::mutex mutex_;
  bool is_resumed_;
  Journal journal_;
  bool has_news_ = true;
  rig::Clock::time_point next_report_{};
};

}  // namespace dotproof::run
