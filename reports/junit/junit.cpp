#include "reports/junit/junit.hpp"

#include <fmt/format.h>

#include "reports/record/markup.hpp"

namespace dotproof::reports {
namespace {

std::string outcome(const CaseRecord& record) {
  if (record.verdict == Verdict::pass) return "";
  if (record.verdict == Verdict::inconclusive)
    return fmt::format("<error type=\"inconclusive\" message=\"{}\"/>", escaped(record.reason));
  if (record.verdict != Verdict::fail) {
    return fmt::format("<skipped message=\"{}{}{}\"/>", name_of(record.verdict), record.reason.empty() ? "" : ": ",
                       escaped(record.reason));
  }
  std::string lines;
  for (const Finding& finding : record.findings) lines += summary(finding) + "\n";
  const Finding first = record.findings.empty() ? Finding{} : record.findings.front();
  return fmt::format("<failure type=\"{}\" message=\"{}\">{}</failure>", escaped(first.kind), escaped(summary(first)),
                     escaped(lines));
}

std::string counts(const RunRecord& run) {
  const int failures = run.count(Verdict::fail);
  const int errors = run.count(Verdict::inconclusive);
  return fmt::format("tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\"", run.cases.size(), failures, errors,
                     std::ssize(run.cases) - failures - errors - run.count(Verdict::pass));
}

std::string suite(const RunRecord& run, const StationRecord& station) {
  RunRecord own = run;
  std::erase_if(own.cases, [&station](const CaseRecord& record) { return record.station != station.name; });
  std::string xml = fmt::format(" <testsuite name=\"{}{}\" {} timestamp=\"{}\">\n", escaped(station.name),
                                station.is_virtual ? " (virtual printer)" : "", counts(own), escaped(run.started));
  xml += fmt::format(
      "  <properties><property name=\"model\" value=\"{}\"/><property name=\"virtual\" value=\"{}\"/></properties>\n",
      escaped(station.model), station.is_virtual);
  for (const CaseRecord& record : own.cases) {
    xml += fmt::format("  <testcase classname=\"{}\" name=\"{}\" time=\"{:.3f}\">{}</testcase>\n",
                       escaped(station.name), escaped(record.id), record.seconds, outcome(record));
  }
  return xml + " </testsuite>\n";
}

}  // namespace

std::string to_junit(const RunRecord& run) {
  RunRecord shown = run;
  if (!run.complete() && !run.stations.empty()) {
    // A CI system sees only what is listed, and must not take half a run for a good one.
    CaseRecord& rest = shown.cases.emplace_back();
    rest.id = "(rest of the run)";
    rest.station = run.stations.back().name;
    rest.reason = fmt::format("{} cases were not run", run.planned_cases - run.cases.size());
  }
  std::string xml =
      fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"dotproof\" {}>\n", counts(shown));
  for (const StationRecord& station : shown.stations) xml += suite(shown, station);
  return xml + "</testsuites>\n";
}

}  // namespace dotproof::reports
