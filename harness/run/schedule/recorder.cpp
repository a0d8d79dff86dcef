#include "harness/run/schedule/recorder.hpp"

#include <fmt/core.h>

#include "harness/run/archive/durable.hpp"
#include "harness/run/archive/manifest.hpp"
#include "harness/run/case_run.hpp"
#include "harness/run/station/health_check.hpp"
#include "reference/input/error.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::run {
namespace {

// Rewriting the reports after every case would take time in the square of their number.
constexpr int report_time_share = 30;
constexpr std::chrono::seconds least_report_interval{5};

Journal open_journal(const std::filesystem::path& folder, const reports::RunHeader& header, bool resume,
                     const std::function<void(const reports::RunHeader&, const std::vector<bool>&)>& admit) {
  if (!resume) {
    prepare_output(folder);
    return Journal::create(folder, header);
  }
  std::vector<bool> is_decided(std::max(header.planned_cases, header.selection.cases_in_all_shards) + 1);
  const auto note = [&is_decided](const reports::CaseRecord& record) {
    if (record.number < is_decided.size()) is_decided[record.number] = !record.is_provisional;
  };
  const reports::RunHeader earlier = read_cases(folder, note);
  if (earlier.fingerprint != header.fingerprint || earlier.planned_cases != header.planned_cases) {
    const bool suites_differ = earlier.selection.digest != header.selection.digest;
    throw InputError(fmt::format("{}: is a run of other cases or stations, and cannot be resumed with these{}",
                                 folder.string(), suites_differ ? ": the suites have changed" : ""));
  }
  require_changeable(folder);
  admit(earlier, is_decided);
  std::filesystem::remove(folder / manifest_name);
  return Journal::resume(folder);
}

void make_evidence_durable(const std::filesystem::path& folder, const reports::CaseRecord& record) {
  if (!record.job_file.empty()) make_durable(folder, std::filesystem::path(record.job_file).parent_path());
}

/// One that was never begun is none, and one that is entered again replaces itself.
void add_attempt(reports::CaseRecord& record, reports::CaseRecord attempt) {
  if (attempt.job_file.empty() || attempt.job_file == record.job_file) return;
  attempt.attempts.clear();
  attempt.is_provisional = false;
  attempt.awaits_paper = false;
  record.attempts.push_back(std::move(attempt));
}

/// Trouble with the rig does not undo a failure that an earlier attempt has shown.
void let_failure_stand(reports::CaseRecord& record) {
  if (record.verdict != reports::Verdict::inconclusive && record.verdict != reports::Verdict::skipped) return;
  const auto failed = std::ranges::find_if(record.attempts, &reports::CaseRecord::has_ever_failed);
  if (failed == record.attempts.end()) return;
  reports::CaseRecord failure = *failed;
  record.attempts.erase(failed);
  failure.attempts = record.attempts;
  failure.is_provisional = record.is_provisional;
  add_attempt(failure, record);
  record = std::move(failure);
}

}  // namespace

Recorder::Recorder(const std::filesystem::path& folder, const reports::RunHeader& header, bool resume,
                   reports::ReportOptions options, Progress progress,
                   const std::function<void(const reports::RunHeader&, const std::vector<bool>&)>& admit)
    : folder_(folder),
      lock_(lock_folder(folder)),
      options_(std::move(options)),
      progress_(std::move(progress)),
      is_resumed_(resume && holds_evidence(folder)),
      journal_(open_journal(folder, header, is_resumed_, admit)) {
  if (!is_resumed_ || header.waivers.empty()) return;
  reports::RunHeader changed = journal_.header();
  changed.waivers = header.waivers;
  journal_.put(changed);
  journal_.source(changed).for_each_case([this](reports::CaseRecord record) {
    if (record.has_ever_failed()) put(record);
  });
}

reports::RunHeader Recorder::header() const {
  const std::scoped_lock lock(mutex_);
  return journal_.header();
}

std::optional<reports::StationRecord> Recorder::station(const std::string& name) const {
  const std::scoped_lock lock(mutex_);
  const reports::StationRecord* const known = journal_.header().station(name);
  return known == nullptr ? std::nullopt : std::optional(*known);
}

std::optional<reports::CaseRecord> Recorder::find(std::size_t number) const {
  const std::scoped_lock lock(mutex_);
  return journal_.find(number);
}

bool Recorder::is_decided(std::size_t number) const {
  const std::scoped_lock lock(mutex_);
  return journal_.is_decided(number);
}

std::map<std::string, double> Recorder::paper_used() const {
  const std::scoped_lock lock(mutex_);
  std::map<std::string, double> metres;
  const auto add = [&metres](const reports::CaseRecord& record) {
    metres[record.station] += record.paper_metres;
    for (const reports::CaseRecord& attempt : record.attempts) metres[attempt.station] += attempt.paper_metres;
  };
  journal_.source(journal_.header()).for_each_case(add);
  for (const reports::StationRecord& station : journal_.header().stations)
    std::ranges::for_each(station.health_checks, add);
  return metres;
}

void Recorder::put(reports::CaseRecord& record) {
  // Only a case that fails can be excused, so any waiver is first taken off.
  reports::apply_waivers({}, record);
  if (const reports::StationRecord* station = journal_.header().station(record.station)) excuse(record, *station);
  reports::apply_waivers(journal_.header(), record);
  journal_.put(record);
  has_news_ = true;
}

void Recorder::enter(reports::CaseRecord record) {
  make_evidence_durable(folder_, record);
  const std::scoped_lock lock(mutex_);
  if (std::optional<reports::CaseRecord> earlier = journal_.find(record.number)) {
    if (!earlier->is_provisional) {
      add_attempt(*earlier, std::move(record));
      return put(*earlier);
    }
    record.attempts = earlier->attempts;
    std::erase_if(record.attempts,
                  [&record](const reports::CaseRecord& each) { return each.job_file == record.job_file; });
    add_attempt(record, std::move(*earlier));
    let_failure_stand(record);
  }
  put(record);
  if (!record.is_provisional) progress_(journal_.tally(), record);
}

void Recorder::leave(const PlannedCase& planned, const std::string& station, const std::string& reason) {
  const std::scoped_lock lock(mutex_);
  if (journal_.has(planned.number)) return;
  reports::CaseRecord record = untried_record(*planned.each, station, planned.number);
  give_up(record, reason);
  record.is_provisional = true;
  put(record);
}

void Recorder::update(reports::StationRecord station) {
  const std::scoped_lock lock(mutex_);
  const reports::StationRecord* const known = journal_.header().station(station.name);
  const bool has_new_defects = station.defects.size() > (known == nullptr ? 0 : known->defects.size());
  station.health_checks = known == nullptr ? std::vector<reports::CaseRecord>() : known->health_checks;
  journal_.put(station);
  has_news_ = true;
  if (!has_new_defects) return;
  journal_.source(journal_.header()).for_each_case([&](reports::CaseRecord record) {
    if (record.station == station.name && record.has_ever_failed()) put(record);
  });
}

void Recorder::add_health_check(const reports::CaseRecord& check) {
  make_evidence_durable(folder_, check);
  const std::scoped_lock lock(mutex_);
  const reports::StationRecord* const known = journal_.header().station(check.station);
  if (known == nullptr) return;
  reports::StationRecord station = *known;
  station.health_checks.push_back(check);
  journal_.put(station);
}

void Recorder::refresh_reports() {
  const rig::Clock::time_point start = rig::Clock::now();
  std::unique_lock lock(mutex_);
  if (start < next_report_ || !std::exchange(has_news_, false)) return;
  const reports::RunHeader header = journal_.header();
  const reports::RunSource source = journal_.source(header);
  lock.unlock();
  write_reports(folder_, source);
  next_report_ =
      start + std::max<rig::Clock::duration>((rig::Clock::now() - start) * report_time_share, least_report_interval);
}

Ending Recorder::close(const std::vector<PlannedCase>& plan) {
  const std::scoped_lock lock(mutex_);
  Ending ending{journal_.header(), journal_.tally()};
  ending.undecided =
      std::ranges::count_if(plan, [this](const PlannedCase& each) { return !journal_.is_decided(each.number); });
  ending.header.waivers = close_run(folder_, journal_.source(journal_.header()), options_);
  return ending;
}

}  // namespace dotproof::run
