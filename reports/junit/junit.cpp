#include "reports/junit/junit.hpp"

#include <fmt/format.h>

#include <map>
#include <ostream>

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

/// As Maven Surefire writes them, which CI systems know.
std::string other_attempts(const CaseRecord& record) {
  std::string xml;
  for (const CaseRecord& attempt : record.attempts) {
    if (attempt.verdict != Verdict::inconclusive && attempt.findings.empty()) continue;
    const bool is_error = attempt.verdict == Verdict::inconclusive;
    xml += fmt::format("<{}{} type=\"{}\" message=\"{}: {}\"/>", record.is_flaky() ? "flaky" : "rerun",
                       is_error ? "Error" : "Failure", name_of(attempt.verdict), escaped(attempt.station),
                       escaped(is_error ? attempt.reason : summary(attempt.findings.front())));
  }
  return xml;
}

std::string counts(const Tally& tally) {
  const int failures = tally.count(Verdict::fail);
  const int errors = tally.count(Verdict::inconclusive);
  return fmt::format("tests=\"{}\" failures=\"{}\" errors=\"{}\" skipped=\"{}\"", tally.cases(), failures, errors,
                     static_cast<int>(tally.cases()) - failures - errors - tally.count(Verdict::pass));
}

}  // namespace

void write_junit(std::ostream& out, const RunSource& run) {
  Tally whole;
  std::map<std::string, std::pair<Tally, std::string>> suites;
  const auto add = [&](const CaseRecord& record) {
    auto& [tally, xml] = suites[record.station];
    whole.add(record);
    tally.add(record);
    xml += fmt::format("  <testcase classname=\"{}\" name=\"{}\" time=\"{:.3f}\">{}{}</testcase>\n",
                       escaped(record.station), escaped(record.id), record.seconds, outcome(record),
                       other_attempts(record));
  };
  run.for_each_case(add);
  std::vector<StationRecord> stations = run.header.stations;
  if (stations.empty()) stations.emplace_back().name = "(no station)";
  if (run.tally.cases() < run.tally.planned) {
    // A CI system sees only what is listed, and must not take half a run for a good one.
    CaseRecord rest;
    rest.id = "(rest of the run)";
    rest.station = stations.back().name;
    rest.reason = fmt::format("{} cases were not run", run.tally.planned - run.tally.cases());
    add(rest);
  }
  out << fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"dotproof\" {}>\n", counts(whole));
  for (const StationRecord& station : stations) {
    const auto& [tally, xml] = suites[station.name];
    out << fmt::format(" <testsuite name=\"{}{}\" {} timestamp=\"{}\">\n", escaped(station.name),
                       station.is_virtual ? " (virtual printer)" : "", counts(tally), escaped(run.header.started));
    out << fmt::format(
        "  <properties><property name=\"model\" value=\"{}\"/><property name=\"firmware\" value=\"{}\"/>"
        "<property name=\"virtual\" value=\"{}\"/></properties>\n",
        escaped(station.model), escaped(station.identity.firmware), station.is_virtual);
    out << xml << " </testsuite>\n";
  }
  out << "</testsuites>\n";
}

}  // namespace dotproof::reports
