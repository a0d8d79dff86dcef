#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "reference/printout/printout.hpp"
#include "reports/record/record.hpp"

namespace dotproof::run {

struct CheckRequest {
  std::filesystem::path expected;  ///< A job, or a PNG of one pixel a dot.
  std::vector<std::filesystem::path> captures;
  std::string model;             ///< Needed for a job.
  std::filesystem::path folder;  ///< For the pictures and reports; may be empty.
  bool single_file = false;
};

struct CheckResult {
  reports::CaseRecord record;
  std::vector<Diagnostic> diagnostics;  ///< Of the job.
};

/// Judges captures that already exist. A lone sheet is judged against every capture; several are paired with the
/// captures in order. Throws InputError before anything is written.
CheckResult check(const CheckRequest& request);

}  // namespace dotproof::run
