#pragma once

#include <functional>
#include <iosfwd>

#include "reports/record/record.hpp"

namespace dotproof::reports {

/// The bytes of a file of the run, by its path in the record. Nothing if it is not there.
using KeptFiles = std::function<std::optional<std::string>(const std::string&)>;

struct ReportOptions {
  /// The page holds its pictures, and links to no file. Otherwise it belongs in the run's folder.
  bool single_file = false;
  /// Unless empty, only these are shown; * stands for any text.
  std::vector<std::string> cases{};
};

/// report.html.
void write_report(std::ostream& out, const RunSource& run, const KeptFiles& files, const ReportOptions& options = {});

/// statement.html, which has no script and is laid out for paper.
void write_statement(std::ostream& out, const RunSource& run);

}  // namespace dotproof::reports
