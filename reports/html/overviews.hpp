#pragma once

#include "reports/compare/comparison.hpp"
#include "reports/compare/history.hpp"
#include "reports/html/report.hpp"

// What is made from several runs: a page, and the same as JSON for scripts.
namespace dotproof::reports {

struct Overview {
  std::string html;
  std::string json;
};

/// How a comparison gets at the files of one of its runs.
struct RunFiles {
  KeptFiles read;
  /// Makes a picture available to the page, and gives its URL. Empty if it is not there.
  std::function<std::string(const std::string&)> publish;
};

Overview overview_of(const Comparison& comparison, const std::vector<RunFiles>& runs);

/// `runs_folder` is the path from the page to where the runs' names start from.
Overview overview_of(const History& history, const std::string& runs_folder);

/// "3 of 120 cases differ: 2 regressions, 1 fix"
std::string summary(const Comparison& comparison);

}  // namespace dotproof::reports
