#include "reports/compare/history.hpp"

#include <algorithm>

#include "reports/record/conformance.hpp"

namespace dotproof::reports {
namespace {

void add_grades(const CaseRecord& record, Trend::Run& run) {
  for (const SheetRecord& sheet : record.sheets) {
    for (const Reading& symbol : sheet.symbols) {
      if (!symbol.indicative_grade) continue;
      ++run.barcodes;
      run.grade_sum += symbol.indicative_grade->value;
      run.lowest_grade = std::min(run.lowest_grade, symbol.indicative_grade->value);
    }
  }
}

void follow_case(const CaseRecord& record, Trend& trend) {
  const std::size_t now = trend.runs.size() - 1;
  Trend::Run& run = trend.runs.back();
  run.tally.add(record);
  add_grades(record, run);
  Trend::Case& course = trend.cases[record.id];
  course.verdicts.resize(now);
  course.verdicts.emplace_back(record.verdict);
  if (record.has_ever_failed()) {
    course.first_failure = course.first_failure.value_or(now);
    course.failing_since = course.failing_since.value_or(now);
    course.failed_with = run.firmware;
  }
  if (record.verdict != Verdict::pass && record.verdict != Verdict::observed) return;
  course.is_flaky = course.is_flaky || (course.failing_since && course.failed_with == run.firmware);
  course.failing_since.reset();
}

}  // namespace

std::optional<double> Trend::Run::pass_rate() const {
  const int judged = tally.count(Verdict::pass) + tally.count(Verdict::fail) + tally.count(Verdict::waived);
  return judged == 0 ? std::nullopt : std::optional(1.0 * tally.count(Verdict::pass) / judged);
}

void History::add(const std::string& name, const RunRecord& run) {
  const Printers printers(run);
  const bool is_partial = !run.complete() || !run.selection.filters.empty() || run.selection.shards > 1;
  std::vector<std::size_t> own;
  for (const Printer& printer : printers.all()) {
    const auto is_its = [&printer](const Trend& trend) {
      return trend.printer == printer.name && trend.model == printer.model() &&
             trend.is_virtual == printer.is_virtual();
    };
    own.push_back(std::ranges::find_if(trends_, is_its) - trends_.begin());
    if (own.back() == trends_.size()) trends_.push_back({printer.name, printer.model(), printer.is_virtual()});
    trends_[own.back()].runs.push_back({name, run.started, printer.firmware(), {}, is_partial});
  }
  for (const CaseRecord& record : run.cases) follow_case(record, trends_[own[printers.index_of(record)]]);
  for (const std::size_t index : own) {
    Tally& tally = trends_[index].runs.back().tally;
    tally.planned = tally.cases();
  }
}

}  // namespace dotproof::reports
