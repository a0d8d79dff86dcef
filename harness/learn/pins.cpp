#include "harness/learn/pins.hpp"

#include "harness/inspect/inspect.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::learn {
namespace {

// Each sheet takes an inspection for each answer, so a point is left alone after so many.
constexpr int enough_votes = 3;
constexpr int most_sheets = 12;

}  // namespace

void PinLearner::study(std::string_view job, std::size_t sheet, const cv::Mat1b& capture) {
  for (const auto& [point, answers] : open_points()) {
    Votes& votes = votes_[point];
    const auto is_enough = [](const auto& entry) { return entry.second >= enough_votes; };
    if (!model_.answer(point).empty() || votes.sheets >= most_sheets || std::ranges::any_of(votes.by_answer, is_enough))
      continue;
    std::vector<std::shared_ptr<const Sheet>> sheets;
    for (const std::string& answer : answers) {
      Model model = model_;
      model.settled[point] = answer;
      const Printout printout = render(job, model);
      if (sheet < printout.sheets.size()) sheets.push_back(printout.sheets[sheet]);
    }
    if (sheets.size() < answers.size() || sheets.front()->bitmap == sheets.back()->bitmap) continue;
    ++votes.sheets;
    std::vector<std::string> standing;
    for (std::size_t i = 0; i < answers.size(); ++i) {
      const auto expected = inspect::Expectation::of_sheet(*sheets[i], model_.language);
      const reports::Verdict verdict = inspect::inspect_capture(expected, capture).record.verdict;
      if (verdict != reports::Verdict::fail) standing.push_back(verdict == reports::Verdict::pass ? answers[i] : "");
    }
    if (standing.size() == 1 && !standing[0].empty()) ++votes.by_answer[standing[0]];
  }
}

std::map<std::string, std::string> PinLearner::settled() const {
  std::map<std::string, std::string> answers;
  for (const auto& [point, votes] : votes_) {
    if (votes.by_answer.size() == 1) answers[point] = votes.by_answer.begin()->first;
  }
  return answers;
}

}  // namespace dotproof::learn
