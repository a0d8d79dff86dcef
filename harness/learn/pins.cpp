#include "harness/learn/pins.hpp"

#include <opencv2/imgproc.hpp>

#include "harness/inspect/inspect.hpp"
#include "harness/inspect/text/dot_model.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::learn {
namespace {

// Each sheet takes an inspection for each answer, so a point is left alone after so many.
constexpr int enough_votes = 3;
constexpr int most_sheets = 12;
constexpr double clear_lead = 0.5;  // The share of the next answer's misfit that the best may have.

/// Around the dots that are in question; infinite if the sheet does not pass. An edge that is one dot off does pass.
double misfit_of(const inspect::Expectation& expected, const Bitmap& in_question, const cv::Mat1b& capture) {
  const inspect::Inspection inspection = inspect::inspect_capture(expected, capture);
  if (!inspection.view || inspection.record.verdict != reports::Verdict::pass)
    return std::numeric_limits<double>::infinity();
  const Box area = expected.bounds();
  const inspect::Layer judged{inspect::morphed(inspect::Layer::of(in_question).cut(area), cv::MORPH_DILATE, {5, 5}),
                              area};
  for (const Element& element : expected.sheet.elements) {
    if (element.certainty != Certainty::exact) judged.fill(element.box.grown(3), 0);
  }
  return inspect::DotModel(inspection.view->blur_dots)
      .misfit({inspect::Layer::of(expected.sheet.bitmap).pixels,
               inspect::sample_dots(inspection.view->darkness, area, {}), judged.pixels});
}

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
    Bitmap difference = sheets.front()->bitmap;
    difference.draw(sheets.back()->bitmap, {}, Paint::toggle);
    std::multimap<double, std::string> by_misfit;
    for (std::size_t i = 0; i < answers.size(); ++i)
      by_misfit.emplace(misfit_of(inspect::Expectation::of_sheet(*sheets[i], model_.language), difference, capture),
                        answers[i]);
    if (by_misfit.begin()->first < clear_lead * std::next(by_misfit.begin())->first)
      ++votes.by_answer[by_misfit.begin()->second];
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
