#include <fmt/format.h>

#include <ostream>

#include "reports/html/page.hpp"
#include "reports/html/report.hpp"
#include "reports/record/conformance.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::reports {
namespace {

// Beyond this, the cases under one remark are counted. report.html has them all.
constexpr std::size_t most_named_cases = 4;

Html text(std::string_view plain) {
  return Html::text(plain);
}

Html fact(std::string_view name, const std::string& value) {
  return value.empty() ? Html() : Html::part("fact", {{"name", text(name)}, {"value", text(value)}});
}

Html paragraphs(std::string_view part, const std::vector<std::string>& lines) {
  Html html;
  for (const std::string& line : lines) html += Html::part(part, {{"text", text(line)}});
  return html;
}

Html row(const std::vector<std::string>& cells, std::string_view kind = "cell") {
  return Html::part("row", {{"cells", paragraphs(kind, cells)}});
}

Html table(std::string_view heading, std::string_view style, const std::vector<std::string>& columns,
           const Html& rows) {
  if (rows.markup().empty()) return {};
  return Html::part(
      "table",
      {{"heading", text(heading)}, {"style", text(style)}, {"head", row(columns, "head cell")}, {"rows", rows}});
}

Html device_facts(const RunHeader& run, const Conformance& result) {
  Html facts = fact("Judged as", result.printer.model());
  for (const StationRecord* station : result.printer.stations) {
    const std::string identity = station->identity.text();
    facts += fact("Device", identity.empty() ? "It has not told what it is" : identity);
    facts += fact("Station", fmt::format("{}: printer {}, capture {}", station->name,
                                         station->printer.empty() ? "unknown" : station->printer, station->capture));
    facts += fact("Simulated faults", fmt::format("{}", fmt::join(station->faults, ", ")));
    facts += fact("Set aside", station->set_aside);
    for (const Finding& defect : station->defects) facts += fact("Hardware", defect.message);
  }
  const std::vector<std::string>& files = run.selection.suites;
  std::vector<std::string> names;
  for (const auto& suite : result.suites) names.push_back(suite.first);
  facts +=
      fact("Suites", fmt::format("{}: {}", files.empty() ? "Built in" : fmt::format("From {}", fmt::join(files, ", ")),
                                 fmt::join(names, ", ")));
  facts += fact("Digest of the suites", run.selection.digest);
  facts += fact("Started", run.started);
  facts += fact("Tool", "dotproof " + run.tool_version);
  for (const std::string& note : run.notes) facts += fact("Since then", note);
  return facts;
}

Html command_table(const Conformance& result) {
  std::vector<std::string> columns{"Command", "Result"};
  for (const Verdict verdict : verdicts_by_urgency) columns.emplace_back(name_of(verdict));
  Html rows;
  for (auto [command, tally] : result.commands) {
    tally.planned = tally.cases();
    const Verdict whole = tally.verdict();
    std::vector<std::string> counts;
    counts.reserve(verdicts_by_urgency.size());
    for (const Verdict verdict : verdicts_by_urgency)
      counts.push_back(tally.count(verdict) == 0 ? "" : std::to_string(tally.count(verdict)));
    rows += Html::part("command row", {{"command", text(command)},
                                       {"verdict", text(name_of(whole))},
                                       {"result", text(whole == Verdict::skipped ? "not tested" : name_of(whole))},
                                       {"counts", paragraphs("cell", counts)}});
  }
  return table("Command by command", "counts", columns, rows);
}

Html notes_table(std::string_view heading, const Conformance::Notes& notes, bool names_all) {
  Html rows;
  for (const auto& [what, ids] : notes) {
    const bool is_named = names_all || ids.size() <= most_named_cases;
    rows += row({what, is_named ? fmt::format("{}", fmt::join(ids, ", ")) : fmt::format("{} cases", ids.size())});
  }
  return table(heading, "remarks", {"What", "Cases"}, rows);
}

Html waiver_table(const RunHeader& run, const Conformance& result) {
  Html rows;
  for (const Waiver& waiver : run.waivers) {
    if (waiver.model != result.printer.model()) continue;
    rows += row({fmt::format("{}", fmt::join(waiver.cases, ", ")), waiver.reason, firmware_range(waiver),
                 waiver.expires, waiver.state == "unneeded" ? "no longer needed" : waiver.state});
  }
  return table("Waivers", "", {"Cases", "Reason", "Firmware", "Expires", "State"}, rows);
}

Html statement_of(const RunHeader& run, const Conformance& result) {
  const Conformance::Outcome outcome = result.outcome();
  const int waived = result.tally.count(Verdict::waived);
  std::vector<std::string> notices;
  if (result.printer.is_virtual())
    notices.emplace_back(
        "Virtual printer. The printer, its paper and its scanner are simulated. This says nothing about any real "
        "printer.");
  for (const Waiver& waiver : run.waivers) {
    if (const std::string warning = warning_about(waiver); !warning.empty() && waiver.model == result.printer.model())
      notices.push_back(warning);
  }
  Html tables = notes_table("Failed", result.failed, true);
  tables += notes_table("Waived", result.waived, true);
  tables += waiver_table(run, result);
  tables += notes_table("Inconclusive", result.undecided, false);
  tables += notes_table("Flaky", result.flaky, true);
  tables += command_table(result);
  tables += notes_table("Skipped", result.skipped, true);
  tables += notes_table("Open in the manuals: measured, never failed", result.open, false);
  tables += notes_table("Not verified", result.unverified, false);
  constexpr std::array<std::string_view, 3> looks{"pass", "fail", "inconclusive"};
  return Html::part(
      "statement",
      {{"printer", text(result.printer.name)},
       {"look", text(looks.at(static_cast<std::size_t>(outcome)))},
       {"outcome", text(name_of(outcome))},
       {"waived", text(waived == 0 ? "" : fmt::format(", with {} waived case{}", waived, waived == 1 ? "" : "s"))},
       {"tally", text(result.tally.text())},
       {"gaps", result.gaps.empty() ? Html() : Html::part("gaps", {{"items", paragraphs("item", result.gaps)}})},
       {"notices", paragraphs("notice", notices)},
       {"facts", device_facts(run, result)},
       {"tables", tables}});
}

}  // namespace

void write_statement(std::ostream& out, const RunSource& run) {
  out << Html::part("statement start", {{"style", Html::assets({"page.css", "statement.css"})}}).markup();
  for (const Conformance& result : assess(run)) out << statement_of(run.header, result).markup();
  out << Html::part("statement end", {}).markup();
}

}  // namespace dotproof::reports
