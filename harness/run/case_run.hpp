#pragma once

#include "harness/run/paper/paper_check.hpp"
#include "harness/run/printed_case.hpp"
#include "harness/run/station/bench.hpp"

namespace dotproof::run {

/// The script of a case for one station, or why the case is skipped there.
struct Prepared {
  suite::Case sent;  ///< With all that the station adds to its `finally`.
  Script script;
  std::optional<std::string> reason_to_skip;
};

/// Throws InputError if the case states something that the reference contradicts.
Prepared prepare(const suite::Case& each, const Station& station, Tag tag);

/// The record of a case on which nothing has been done.
reports::CaseRecord untried_record(const suite::Case& each, const std::string& station, std::size_t number);

/// One attempt at a case. Only print() needs the bench, so that the next case can be printed while this one is judged.
class CaseRun {
 public:
  enum class Trouble {
    none,
    not_ready,  ///< The station could not begin, so the case had no part in it.
    broke_off,
  };

  /// `number` is the case's place in the plan.
  CaseRun(const suite::Case& each, const Station& station, Tag tag, std::size_t number);

  /// How much print() would use.
  [[nodiscard]] double paper_metres() const;
  /// Sends the job and captures its paper. The evidence is kept under `folder`.
  void print(Bench& bench, const std::filesystem::path& folder);
  /// With the rig, during print().
  [[nodiscard]] Trouble trouble() const { return trouble_; }
  reports::CaseRecord judge();

 private:
  void capture(Bench& bench);
  void take_every_sheet(rig::CaptureDevice& scanner);
  void check_captures();

  const Station& station_;
  Tag tag_;
  Prepared prepared_;
  reports::CaseRecord record_;
  Trouble trouble_ = Trouble::none;
  int times_sent_ = 1;
  rig::Clock::duration spent_{};
  std::unique_ptr<Evidence> evidence_;
  // These are there once the job has been sent whole.
  std::unique_ptr<PrintedCase> printed_;
  std::unique_ptr<PaperCheck> check_;
  std::vector<rig::Capture> unchecked_;
  std::unique_ptr<Pile> pile_;
  std::string why_no_more_paper_;
};

/// Prints, captures and judges one case.
reports::CaseRecord run_case(const suite::Case& each, Bench& bench, const std::filesystem::path& folder, Tag tag);

}  // namespace dotproof::run
