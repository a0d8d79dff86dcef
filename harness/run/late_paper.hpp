#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "reports/record/record.hpp"

namespace dotproof::run {

struct JudgeRequest {
  std::filesystem::path folder;
  std::vector<std::filesystem::path> images;  ///< Or folders of them.
  /// The case that pages without a tag are of, in order: its id, after "STATION:" if several have it.
  std::string case_id{};
  bool leading_edge_up = false;
};

struct JudgeResult {
  reports::RunRecord run;
  std::vector<std::string> notes;  ///< On each page or sheet that was of no use.
};

/// Judges the paper that a run is waiting for, and brings its reports up to date. `progress` is told of each case
/// that has got some. Throws InputError, with nothing changed, if the run or an image cannot be read.
JudgeResult judge_late_paper(const JudgeRequest& request,
                             const std::function<void(const reports::CaseRecord&)>& progress);

}  // namespace dotproof::run
