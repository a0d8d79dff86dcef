#pragma once

#include "harness/inspect/symbols/codewords/codewords.hpp"
#include "harness/inspect/symbols/sampler.hpp"
#include "reports/record/record.hpp"

namespace dotproof::inspect {

/// A two-dimensional symbol that has been read. What is not known is left out of its grade.
struct ModuleSurvey {
  cv::Mat_<cv::Point2d> centres;  ///< Of its modules, in dots.
  double module = 0;
  std::optional<Codewords> codewords{};
  std::optional<cv::Size2d> pitch{};       ///< Across and down, where they should be equal.
  std::optional<double> grid_deviation{};  ///< In modules.
  std::vector<std::string> not_measured{};
};

/// The indicative grade after ISO/IEC 15415.
reports::Grade grade_modules(const Sampler& darkness, double contrast, const ModuleSurvey& survey);

}  // namespace dotproof::inspect
