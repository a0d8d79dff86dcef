#include "reports/html/report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "reports/html/page.hpp"

namespace dotproof::reports {
namespace {

Html text(std::string_view plain) {
  return Html::text(plain);
}

Html badge(Verdict verdict) {
  return Html::part("badge", {{"verdict", text(name_of(verdict))}});
}

std::string anchor(const CaseRecord& record) {
  return record.station + "/" + record.id;
}

Html fact(std::string_view name, const Html& value) {
  return value.markup().empty() ? Html() : Html::part("fact", {{"name", text(name)}, {"value", value}});
}

Html lines(const std::vector<std::string>& items) {
  Html html;
  for (const std::string& item : items) html += Html::part("line", {{"text", text(item)}});
  return html;
}

Html picture(std::string_view caption, const std::string& path) {
  return path.empty() ? Html() : Html::part("picture", {{"caption", text(caption)}, {"path", Html::link(path)}});
}

Html file_link(const std::string& path) {
  return path.empty() ? Html() : Html::part("link", {{"target", Html::link(path)}, {"text", text(path)}});
}

std::vector<std::string> measures_of(const Reading& symbol) {
  std::vector<std::string> measures;
  if (symbol.module_dots) measures.push_back(fmt::format("module {:.2f} dots", *symbol.module_dots));
  if (symbol.ratio) measures.push_back(fmt::format("ratio {:.2f} to 1", *symbol.ratio));
  if (symbol.height_dots) measures.push_back(fmt::format("height {:.0f} dots", *symbol.height_dots));
  if (symbol.quiet_zone_modules)
    measures.push_back(fmt::format("quiet zone {:.1f} modules", *symbol.quiet_zone_modules));
  return measures;
}

Html grade_cell(const Grade& grade) {
  std::vector<std::string> details;
  for (const GradeParameter& each : grade.parameters) {
    details.push_back(
        fmt::format("{}{}: {}", each.name, each.value ? fmt::format(" {:.2f}", *each.value) : "", each.grade));
  }
  if (!grade.not_measured.empty())
    details.push_back(fmt::format("not measured: {}", fmt::join(grade.not_measured, ", ")));
  return Html::part("grade", {{"letter", text(grade.letter)},
                              {"value", text(fmt::format("{:.1f}", grade.value))},
                              {"standard", text(grade.standard)},
                              {"details", lines(details)}});
}

Html symbols_table(const std::vector<Reading>& symbols) {
  Html rows;
  for (const Reading& symbol : symbols) {
    rows +=
        Html::part("symbol", {{"symbology", text(symbol.symbology)},
                              {"how", text(symbol.read_by == "modules" ? "by its modules" : "decoded")},
                              {"measures", lines(measures_of(symbol))},
                              {"grade", symbol.indicative_grade ? grade_cell(*symbol.indicative_grade) : text("none")},
                              {"data", text(symbol.data)}});
  }
  return symbols.empty() ? Html() : Html::part("symbols", {{"rows", rows}});
}

Html sheet_section(const SheetRecord& sheet) {
  Html pictures = picture("Expected", sheet.expected_image);
  pictures += sheet.aligned_image.empty() ? picture("Captured", sheet.capture_image)
                                          : picture("Captured, aligned", sheet.aligned_image);
  pictures += picture("Difference", sheet.diff_image);
  Html facts = fact("Why not judged", text(sheet.reason));
  if (!sheet.sensitivity.empty())
    facts += fact("Could have shown",
                  text(fmt::format("{} (at {:.1f} pixels a dot)", sheet.sensitivity, sheet.pixels_per_dot)));
  facts += fact("Not verified", lines(sheet.unverified));
  facts += fact("Open points", lines(sheet.observations));
  facts += fact("Raw capture", file_link(sheet.capture_image));
  return Html::part("sheet", {{"number", text(std::to_string(sheet.number))},
                              {"badge", badge(sheet.verdict)},
                              {"pictures", pictures},
                              {"symbols", symbols_table(sheet.symbols)},
                              {"facts", facts}});
}

Html findings_table(const std::vector<Finding>& findings) {
  Html rows;
  for (const Finding& finding : findings) {
    const std::string byte = finding.offset ? fmt::format(" at byte {}", *finding.offset) : "";
    const std::string box = finding.box[2] > 0 ? fmt::format(": {}, {}; {} by {}", finding.box[0], finding.box[1],
                                                             finding.box[2], finding.box[3])
                                               : "";
    rows +=
        Html::part("finding", {{"kind", text(finding.kind)},
                               {"command", text(blame(finding))},
                               {"byte", text(byte)},
                               {"place", text(finding.sheet > 0 ? fmt::format("sheet {}{}", finding.sheet, box) : "")},
                               {"message", text(finding.message)}});
  }
  return findings.empty() ? Html() : Html::part("findings", {{"rows", rows}});
}

Html case_section(const CaseRecord& record, bool name_station, bool open) {
  Html facts = fact("Reason", text(record.reason));
  facts += fact("Observed", lines(record.observations));
  facts += fact("Not verified", lines(record.unverified));
  facts += fact("Source", text(record.source));
  facts += fact("Covers", text(fmt::format("{}", fmt::join(record.covers, ", "))));
  facts += fact("Bytes sent", file_link(record.job_file));
  facts += fact("Traffic", file_link(record.traffic_file));
  facts += fact("Operator", lines(record.operator_steps));
  if (!record.expected_reply.empty() || !record.reply.empty()) {
    facts += fact("Reply", text(fmt::format("{} (expected {})", record.reply.empty() ? "none" : record.reply,
                                            record.expected_reply.empty() ? "none" : record.expected_reply)));
  }
  Html sheets;
  for (const SheetRecord& sheet : record.sheets) sheets += sheet_section(sheet);
  return Html::part("case", {{"anchor", Html::link(anchor(record))},
                             {"open", text(open ? "open" : "")},
                             {"badge", badge(record.verdict)},
                             {"id", text(name_station ? fmt::format("{}: {}", record.station, record.id) : record.id)},
                             {"title", text(record.title)},
                             {"findings", findings_table(record.findings)},
                             {"facts", facts},
                             {"sheets", sheets}});
}

Html failures_by_command(const RunRecord& run) {
  std::map<std::string, Html> cases;
  for (const CaseRecord& record : run.cases) {
    if (record.findings.empty()) continue;
    // Later findings are often consequences of the first.
    const Finding& first = record.findings.front();
    cases[first.command.empty() ? first.kind : blame(first)] +=
        Html::part("case link", {{"anchor", Html::link(anchor(record))}, {"id", text(record.id)}});
  }
  Html facts;
  for (const auto& [command, links] : cases) facts += fact(command, links);
  return cases.empty() ? Html() : Html::part("failures", {{"facts", facts}});
}

}  // namespace

std::string to_html(const RunRecord& run) {
  Html stations;
  Html notices;
  for (const StationRecord& station : run.stations) {
    const std::string faults =
        station.faults.empty() ? "" : fmt::format(", with the faults {}", fmt::join(station.faults, ", "));
    const std::string identity = station.identity.text();
    stations += fact(station.name, text(fmt::format("{}{}{}{}", station.model,
                                                    station.printer.empty() ? "" : " at " + station.printer, faults,
                                                    identity.empty() ? "" : "; it says that it is " + identity)));
    for (const Finding& defect : station.defects) stations += fact("Hardware of " + station.name, text(defect.message));
    if (station.is_virtual) notices += Html::part("virtual", {{"station", text(station.name)}});
  }
  if (!run.complete()) notices += Html::part("incomplete", {});
  Html cases;
  for (const Verdict verdict : verdicts_by_urgency) {
    const bool open = verdict == Verdict::fail || verdict == Verdict::inconclusive || run.cases.size() == 1;
    for (const CaseRecord& record : run.cases) {
      if (record.verdict == verdict) cases += case_section(record, run.stations.size() > 1, open);
    }
  }
  return Html::part("page", {{"verdict", text(name_of(run.verdict()))},
                             {"badge", badge(run.verdict())},
                             {"tally", text(run.tally())},
                             {"style", Html::style_sheet()},
                             {"notices", notices},
                             {"stations", stations},
                             {"started", text(run.started)},
                             {"version", text(run.tool_version)},
                             {"failures", failures_by_command(run)},
                             {"cases", cases}})
      .markup();
}

}  // namespace dotproof::reports
