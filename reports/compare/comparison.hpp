#pragma once

#include "reports/record/conformance.hpp"

namespace dotproof::reports {

/// A run, and what its reader calls it.
struct NamedRun {
  std::string name;
  RunRecord record;
};

/// Printers side by side. It points into the runs that it is made from.
struct Comparison {
  struct Column {
    std::string label;
    std::size_t run = 0;
    Printer printer;
    std::optional<std::size_t> earlier{};  ///< The nearest column to the left that has the same model.
  };

  /// One open point of a case, and what each column measured there.
  struct Measure {
    std::string topic;
    std::vector<std::string> values;
    bool differs = false;  ///< By more than a capture errs.
  };

  struct Row {
    std::string id;
    std::vector<const CaseRecord*> cells;  ///< Nothing where a printer was not given the case.
    std::vector<std::string> commands{};
    std::vector<Measure> measures{};
    std::vector<std::string> changes{};  ///< For each column: "regression", "fix" or nothing.
    bool disagrees = false;              ///< One printer fails it, and another does not.

    [[nodiscard]] bool differs_on_open_points() const;
    /// Whether fewer than two printers have a verdict on it, or one is inconclusive.
    [[nodiscard]] bool is_undecided() const;
  };

  std::vector<Column> columns;
  std::vector<Row> rows;

  /// Fail if the printers differ. Otherwise inconclusive if a case is, if a run is not complete, or if no case is in
  /// two.
  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] int count_changes(std::string_view change) const;
  bool all_runs_complete = true;
};

/// Throws std::runtime_error if a record is at odds with itself.
Comparison compare(const std::vector<NamedRun>& runs);

/// Whether two measures of an open point are further apart than captures of one print are.
bool measures_differ(std::string_view a, std::string_view b);

/// A row for each case, and two columns for each printer.
std::string to_csv(const Comparison& comparison);

}  // namespace dotproof::reports
