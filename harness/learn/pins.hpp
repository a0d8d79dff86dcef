#pragma once

#include <map>
#include <opencv2/core/mat.hpp>
#include <string>

#include "reference/model/model.hpp"

namespace dotproof::learn {

/// Finds out which answer a good printer gives to each point that its model leaves open.
class PinLearner {
 public:
  explicit PinLearner(Model model) : model_(std::move(model)) {}

  /// Judges the capture of one sheet of the job under each answer that would print it differently.
  void study(std::string_view job, std::size_t sheet, const cv::Mat1b& capture);

  /// The points for which some capture clearly favours one answer, and none favours another.
  [[nodiscard]] std::map<std::string, std::string> settled() const;

 private:
  struct Votes {
    int sheets = 0;
    std::map<std::string, int> by_answer;
  };

  Model model_;
  std::map<std::string, Votes> votes_;
};

}  // namespace dotproof::learn
