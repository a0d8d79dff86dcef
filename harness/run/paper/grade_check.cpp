#include "harness/run/paper/grade_check.hpp"

#include <fmt/core.h>

#include "harness/inspect/symbols/decode.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

/// The reading nearest to the element, among those that lie within its play.
const reports::Reading* reading_of_element(const Element& element, const std::vector<reports::Reading>& readings) {
  const Size play = element.play ? element.play->range : Size{};
  const Box reach = element.box.grown(std::max(play.width, play.height));
  const reports::Reading* nearest = nullptr;
  const auto distance = [&element](const reports::Reading& reading) {
    return std::abs(reading.box[0] - element.box.x) + std::abs(reading.box[1] - element.box.y);
  };
  for (const reports::Reading& reading : readings) {
    if ((reach & inspect::from_array(reading.box)).empty()) continue;
    if (nearest == nullptr || distance(reading) < distance(*nearest)) nearest = &reading;
  }
  return nearest;
}

std::string describe_shortfall(const reports::Reading& reading, const std::string& least) {
  const reports::Grade& grade = *reading.indicative_grade;
  std::vector<std::string> causes;
  for (const reports::GradeParameter& each : grade.parameters) {
    if (each.grade > least) causes.push_back(fmt::format("{} is {}", each.name, each.grade));
  }
  return fmt::format("the {} has the indicative grade {} ({:.1f}) after {}, and the case demands {}{}{}",
                     reading.symbology, grade.letter, grade.value, grade.standard, least, causes.empty() ? "" : ": ",
                     join(causes));
}

}  // namespace

void hold_to_grade(const std::string& least, const Sheet& sheet, inspect::Inspection& inspection) {
  using reports::Verdict;
  reports::SheetRecord& record = inspection.record;
  if (record.verdict == Verdict::inconclusive) return;
  std::string ungraded;
  for (const Element& element : sheet.elements) {
    if (!element.symbol || element.certainty == Certainty::open) continue;
    const std::string_view name = name_of(element.symbol->symbology);
    const reports::Reading* reading = reading_of_element(element, record.symbols);
    if (inspect::is_postal(element.symbol->symbology)) {
      note_once(record.unverified, fmt::format("the grade of the {}, to which neither standard applies", name));
    } else if (reading == nullptr || !reading->indicative_grade) {
      ungraded = name;
    } else if (reading->indicative_grade->letter > least) {
      reports::Finding finding{"low-grade", reading->box, element.source.command, element.source.offset};
      finding.message = describe_shortfall(*reading, least);
      inspection.findings.push_back(std::move(finding));
      record.verdict = Verdict::fail;
    }
  }
  if (ungraded.empty() || record.verdict == Verdict::fail) return;
  record.verdict = Verdict::inconclusive;
  record.reason = fmt::format("the case demands grade {}, but the {} could not be graded", least, ungraded);
}

}  // namespace dotproof::run
