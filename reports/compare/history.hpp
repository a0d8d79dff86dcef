#pragma once

#include <map>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// How one printer has fared from run to run.
struct Trend {
  struct Run {
    std::string name;
    std::string started;
    std::string firmware;
    Tally tally{};
    bool is_partial = false;  ///< Filtered, a shard, or not complete.
    int barcodes = 0;         ///< That have a grade.
    double grade_sum = 0;
    double lowest_grade = 4;

    /// The share of passes among the cases that passed, failed or were waived.
    [[nodiscard]] std::optional<double> pass_rate() const;
  };

  struct Case {
    std::vector<std::optional<Verdict>> verdicts;  ///< For each run.
    std::optional<std::size_t> first_failure;
    std::optional<std::size_t> failing_since;  ///< The first of the failures that no pass has followed.
    /// It has failed and then passed, within a run or with the same firmware.
    bool is_flaky = false;
    std::string failed_with;  ///< The firmware of its last failure.
  };

  std::string printer;
  std::string model;
  bool is_virtual = false;
  std::vector<Run> runs{};
  std::map<std::string, Case> cases{};
};

class History {
 public:
  /// Runs come in the order in which they started. Throws std::runtime_error if a record is at odds with itself.
  void add(const std::string& name, const RunRecord& run);
  [[nodiscard]] const std::vector<Trend>& trends() const { return trends_; }

 private:
  std::vector<Trend> trends_;
};

}  // namespace dotproof::reports
