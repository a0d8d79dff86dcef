#include "harness/run/schedule/shift.hpp"

#include <fmt/core.h>

#include "harness/run/archive/durable.hpp"
#include "harness/run/case_run.hpp"
#include "harness/run/station/health_check.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

// Printed, and not yet judged. It bounds the memory, and the paper that a defect spoils before it is noticed.
constexpr int most_in_flight = 2;
// Firmware that only looks like bad hardware must not double the paper that a run takes.
constexpr std::size_t most_health_sheets = 3;
constexpr unsigned last_tag_index = 16383;
// A station that passes each health check, and breaks off each case, is no better than one that is down.
constexpr int most_broken_in_a_row = 3;
constexpr rig::Millis idle_pause{25};

class Shift {
 public:
  Shift(const Station& station, const Surroundings& surroundings, const ShiftTerms& terms, Desk& desk, Judges& judges)
      : station_(station),
        terms_(terms),
        desk_(desk),
        judges_(judges),
        bench_(station, surroundings),
        record_(terms.record),
        paper_used_(terms.paper_used) {}

  void work() {
    std::exception_ptr failure;
    try {
      if (!std::exchange(record_.set_aside, "").empty()) desk_.update(record_);
      flash();
      if (record_.set_aside.empty() && (terms_.shares || station_.flash)) check_health();
      while (step()) {
      }
    } catch (...) {
      failure = std::current_exception();
    }
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [this] { return in_flight_ == 0; });
    if (failure || failure_) std::rethrow_exception(failure ? failure : failure_);
    for (const Task& task : again_) desk_.give_back(task);
    desk_.show(record_.set_aside.empty() ? "done" : "set aside: " + record_.set_aside);
  }

 private:
  struct Judged {
    Task task;
    reports::CaseRecord record;
  };

  /// False at the end of the shift.
  bool step() {
    std::unique_lock lock(mutex_);
    if (failure_) return false;
    if (!to_follow_up_.empty()) {
      Judged judged = std::move(to_follow_up_.front());
      to_follow_up_.pop_front();
      lock.unlock();
      follow_up(judged.task, judged.record);
      return true;
    }
    const bool takes_more = record_.set_aside.empty() && !terms_.must_stop();
    const int in_flight = in_flight_;
    if (!takes_more && in_flight == 0) return false;
    if (takes_more && in_flight < most_in_flight) {
      lock.unlock();
      if (const std::optional<Task> task = next_task()) {
        attempt(*task);
        return true;
      }
      if (in_flight == 0 && desk_.is_finished()) return false;
      lock.lock();
    }
    changed_.wait_for(lock, idle_pause, [&] { return in_flight_ != in_flight; });
    return true;
  }

  std::optional<Task> next_task() {
    if (again_.empty()) return desk_.take();
    Task task = std::move(again_.front());
    again_.pop_front();
    return task;
  }

  void attempt(Task task) {
    const Tag tag{(terms_.run_number + task.tag_offset++) % run_numbers, static_cast<unsigned>(task.number - 1), 0};
    const auto run = std::make_shared<CaseRun>(*task.each, station_, tag, task.number);
    if (!has_paper_for(*run)) {
      again_.push_back(task);
      return set_aside(fmt::format("its paper budget is used up, at {:.2f} m", paper_used_));
    }
    desk_.show(task.each->id);
    print(*run);
    note_identity();
    if (run->trouble() != CaseRun::Trouble::none || !record_.set_aside.empty()) return recover(task, *run);
    broken_in_a_row_ = 0;
    const std::scoped_lock lock(mutex_);
    judges_.add([this, task, run] { judge(task, *run); });
    ++in_flight_;
  }

  [[nodiscard]] bool has_paper_for(const CaseRun& run) const {
    const std::optional<double> budget = station_.paper_metres ? station_.paper_metres : terms_.policy.paper_metres;
    return !budget || paper_used_ + run.paper_metres() <= *budget;
  }

  void print(CaseRun& run) {
    run.print(bench_, terms_.folder);
    paper_used_ += run.paper_metres();
  }

  /// On a judge's thread. A failure that may call for more printing goes back to the station's.
  void judge(const Task& task, CaseRun& run) noexcept {
    std::optional<Judged> open;
    std::exception_ptr failure;
    try {
      reports::CaseRecord record = run.judge();
      const bool may_be_hardware =
          terms_.policy.checks_hardware && std::ranges::any_of(record.findings, is_of_hardware);
      if (record.verdict == Verdict::fail && (may_be_hardware || task.failed_tries < terms_.policy.failure_retries)) {
        record.is_provisional = true;
        open = Judged{task, record};
      }
      deliver(task, record);
    } catch (...) {
      failure = std::current_exception();
    }
    const std::scoped_lock lock(mutex_);
    if (failure) failure_ = failure;
    if (open) to_follow_up_.push_back(std::move(*open));
    --in_flight_;
    changed_.notify_all();
  }

  /// It may be the interruption that has left a case undecided, so a resumed run takes that again.
  void deliver(const Task& task, const reports::CaseRecord& record) {
    const bool is_undecided = record.verdict == Verdict::inconclusive || record.verdict == Verdict::skipped;
    rig::interrupted() && is_undecided ? desk_.give_back(task) : desk_.enter(record);
  }

  void follow_up(Task& task, reports::CaseRecord& record) {
    if (terms_.must_stop()) return again_.push_back(task);
    if (terms_.policy.checks_hardware && calls_for_health_check(record, record_)) print_health_sheet();
    excuse(record, record_);
    const bool is_excused = record.verdict != Verdict::fail;
    if (is_excused && terms_.shares) set_aside(record.reason);
    record.is_provisional = is_excused ? terms_.shares : task.failed_tries++ < terms_.policy.failure_retries;
    desk_.enter(record);
    if (record.is_provisional) again_.push_back(task);
  }

  void print_health_sheet() {
    const std::size_t printed = record_.health_checks.size();
    CaseRun run(health_case(station_.model), station_,
                {terms_.run_number, last_tag_index - static_cast<unsigned>(printed), 0}, 0);
    if (printed >= most_health_sheets || !has_paper_for(run)) return;
    desk_.show("a health sheet");
    print(run);
    const reports::CaseRecord& health = record_.health_checks.emplace_back(run.judge());
    const std::vector<reports::Finding> known = record_.defects;
    std::ranges::copy_if(health.findings, std::back_inserter(record_.defects), [&](const reports::Finding& finding) {
      return is_of_hardware(finding) && std::ranges::count(known, finding.kind, &reports::Finding::kind) == 0;
    });
    desk_.add_health_check(health);
    desk_.update(record_);
  }

  /// After an attempt that the rig has spoilt. It is on record before the health check, which may take minutes.
  void recover(Task task, CaseRun& run) {
    reports::CaseRecord record = run.judge();
    if (!record_.set_aside.empty()) {
      record.verdict = Verdict::inconclusive;
      record.reason = record_.set_aside;
    }
    if (rig::interrupted() || record.verdict != Verdict::inconclusive) return deliver(task, record);
    record.is_provisional = true;
    desk_.enter(record);
    if (record_.set_aside.empty()) {
      bench_.notify(fmt::format("{}: {}; a health check follows", record.id, record.reason));
      check_health();
    }
    const bool is_sick = !record_.set_aside.empty();
    // A case that takes down one station after another must not take down them all.
    if (!is_sick || run.trouble() == CaseRun::Trouble::broke_off) ++task.broken_tries;
    if (task.broken_tries <= terms_.policy.retries || terms_.must_stop()) return again_.push_back(task);
    if (!is_sick && ++broken_in_a_row_ >= most_broken_in_a_row && terms_.policy.retries > 0) {
      set_aside(fmt::format("{} cases in a row broke off, the last because {}", broken_in_a_row_, record.reason));
      if (terms_.shares) {
        task.broken_tries = terms_.policy.retries;
        return again_.push_back(task);
      }
    }
    record.is_provisional = false;
    desk_.enter(record);
  }

  void check_health() {
    desk_.show("a health check");
    std::string cause;
    for (int round = 0; round <= terms_.policy.retries; ++round) {
      for (const auto end = rig::Clock::now() + bench_.printer().patience();
           round > 0 && rig::Clock::now() < end && !terms_.must_stop();)
        std::this_thread::sleep_for(idle_pause);
      if (terms_.must_stop()) return;
      try {
        bench_.check_health(own_file("station.log"));
        return note_identity();
      } catch (const rig::RigError& error) {
        cause = error.what();
      }
    }
    set_aside(cause);
  }

  /// Once in a run, and not again when that is resumed.
  void flash() {
    const std::filesystem::path done = own_file("flashed");
    if (std::error_code ignored; !station_.flash || std::filesystem::exists(done, ignored)) return;
    desk_.show("flashing");
    try {
      bench_.flash(own_file("station.log"));
      write_durably(done, [](std::ostream& out) { out << start_record().started << '\n'; });
    } catch (const rig::RigError& error) {
      set_aside(fmt::format("it could not be flashed: {}", error.what()));
    }
  }

  void note_identity() {
    const reports::Identity& now = bench_.identity();
    if (const std::string change = change_of_printer(record_.identity, now); !change.empty()) return set_aside(change);
    if (now == record_.identity || !record_.identity.firmware.empty() || now == reports::Identity{}) return;
    record_.identity = now;
    desk_.update(record_);
  }

  void set_aside(const std::string& reason) {
    if (!record_.set_aside.empty()) return;
    record_.set_aside = reason;
    bench_.notify("is set aside: " + reason);
    desk_.update(record_);
  }

  [[nodiscard]] std::filesystem::path own_file(const char* name) const {
    return terms_.folder / "evidence" / folder_name_for(station_.name) / name;
  }

  const Station& station_;
  const ShiftTerms& terms_;
  Desk& desk_;
  Judges& judges_;
  Bench bench_;
  reports::StationRecord record_;
  double paper_used_;
  int broken_in_a_row_ = 0;
  std::deque<Task> again_;

  // What the judges' threads touch.
  std::mutex mutex_;
  std::condition_variable changed_;
  int in_flight_ = 0;
  std::deque<Judged> to_follow_up_;
  std::exception_ptr failure_;
};

}  // namespace

std::string change_of_printer(const reports::Identity& before, const reports::Identity& now) {
  const auto differs = [&](const std::string reports::Identity::*field) {
    return !(before.*field).empty() && !(now.*field).empty() && before.*field != now.*field;
  };
  if (differs(&reports::Identity::firmware))
    return fmt::format("its firmware has changed from {} to {}", before.firmware, now.firmware);
  if (differs(&reports::Identity::serial_number) || differs(&reports::Identity::model))
    return fmt::format("its printer has changed from {} to {}", before.text(), now.text());
  return "";
}

void work_shift(const Station& station, const Surroundings& surroundings, const ShiftTerms& terms, Desk& desk,
                Judges& judges) {
  Shift(station, surroundings, terms, desk, judges).work();
}

}  // namespace dotproof::run
