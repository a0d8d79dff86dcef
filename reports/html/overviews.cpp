#include "reports/html/overviews.hpp"

#include <fmt/format.h>

#include "reports/html/page.hpp"
#include "reports/html/page_json.hpp"
#include "reports/html/pictures.hpp"
#include "reports/record/markup.hpp"

namespace dotproof::reports {
namespace {

template <typename T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

Overview with_page(const std::string& title, const Json& json, const Html& script) {
  Html page =
      Html::part("page start", {{"title", Html::text(title)}, {"style", Html::assets({"page.css", "viewer.css"})}});
  page += Html::part("page end", {{"json", Html::data(page_json(json))}, {"script", script}});
  return {page.markup(), dump(json, true) + "\n"};
}

Json compared_cell(CaseRecord record, const RunFiles& files) {
  fill_in_areas(record, files.read);
  Json sheets = Json::array();
  for (const SheetRecord& sheet : record.sheets)
    sheets.push_back({{"area", sheet.area}, {"image", files.publish(sheet.aligned_image)}});
  return {{"verdict", name_of(record.verdict)},
          {"problem", record.findings.empty() ? record.reason : summary(record.findings.front())},
          {"sheets", sheets}};
}

Json compared_case(const Comparison& comparison, const Comparison::Row& row, const std::vector<RunFiles>& runs) {
  Json json{{"id", row.id},
            {"title", ""},
            {"commands", row.commands},
            {"disagrees", row.disagrees},
            {"differs_on_open_points", row.differs_on_open_points()},
            {"changes", row.changes},
            {"cells", Json::array()},
            {"measures", Json::array()}};
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const CaseRecord* const cell = row.cells[i];
    json["cells"].push_back(cell == nullptr ? Json() : compared_cell(*cell, runs.at(comparison.columns[i].run)));
    if (cell != nullptr) json["title"] = cell->title;
  }
  for (const Comparison::Measure& measure : row.measures)
    json["measures"].push_back({{"topic", measure.topic}, {"values", measure.values}, {"differs", measure.differs}});
  return json;
}

Json trend_json(const Trend& trend) {
  Json json{{"printer", trend.printer},
            {"model", trend.model},
            {"virtual", trend.is_virtual},
            {"runs", Json::array()},
            {"cases", Json::array()}};
  for (const Trend::Run& run : trend.runs) {
    json["runs"].push_back({{"name", run.name},
                            {"started", run.started},
                            {"firmware", run.firmware},
                            {"verdict", name_of(run.tally.verdict())},
                            {"tally", run.tally.text()},
                            {"partial", run.is_partial},
                            {"pass_rate", or_null(run.pass_rate())},
                            {"barcodes", run.barcodes},
                            {"mean_grade", run.barcodes > 0 ? Json(run.grade_sum / run.barcodes) : Json()},
                            {"lowest_grade", run.barcodes > 0 ? Json(run.lowest_grade) : Json()}});
  }
  for (const auto& [id, course] : trend.cases) {
    if (!course.first_failure) continue;
    std::vector<std::string_view> verdicts(trend.runs.size());
    for (std::size_t i = 0; i < course.verdicts.size(); ++i) {
      if (const std::optional<Verdict> verdict = course.verdicts[i]) verdicts[i] = name_of(*verdict);
    }
    json["cases"].push_back({{"id", id},
                             {"verdicts", verdicts},
                             {"first_failure", or_null(course.first_failure)},
                             {"failing_since", or_null(course.failing_since)},
                             {"flaky", course.is_flaky}});
  }
  return json;
}

}  // namespace

std::string summary(const Comparison& comparison) {
  const auto count = [&comparison](const auto& wanted) { return std::ranges::count_if(comparison.rows, wanted); };
  const auto differing =
      count([](const Comparison::Row& row) { return row.disagrees || row.differs_on_open_points(); });
  std::vector<std::string> parts;
  const auto add = [&parts](long long number, std::string_view one, std::string_view many) {
    if (number > 0) parts.push_back(fmt::format("{} {}", number, number == 1 ? one : many));
  };
  add(comparison.count_changes("regression"), "regression", "regressions");
  add(comparison.count_changes("fix"), "fix", "fixes");
  add(count(&Comparison::Row::differs_on_open_points), "on an open point", "on open points");
  const auto undecided = count([](const Comparison::Row& row) { return row.is_undecided() && !row.disagrees; });
  return fmt::format("{} of {} cases differ{}{}{}", differing, comparison.rows.size(), parts.empty() ? "" : ": ",
                     fmt::join(parts, ", "), undecided > 0 ? fmt::format("; {} could not be compared", undecided) : "");
}

Overview overview_of(const Comparison& comparison, const std::vector<RunFiles>& runs) {
  const Verdict verdict = comparison.verdict();
  Json json{{"format", 1},
            {"outcome", verdict == Verdict::fail   ? "differ"
                        : verdict == Verdict::pass ? "agree"
                                                   : "inconclusive"},
            {"summary", summary(comparison)},
            {"complete", comparison.all_runs_complete},
            {"printers", Json::array()},
            {"cases", Json::array()}};
  for (const Comparison::Column& column : comparison.columns) {
    json["printers"].push_back({{"label", column.label},
                                {"model", column.printer.model()},
                                {"firmware", column.printer.firmware()},
                                {"virtual", column.printer.is_virtual()},
                                {"earlier", or_null(column.earlier)}});
  }
  for (const Comparison::Row& row : comparison.rows) json["cases"].push_back(compared_case(comparison, row, runs));
  return with_page(summary(comparison), json, Html::assets({"dom.js", "viewer.js", "compare.js"}));
}

Overview overview_of(const History& history, const std::string& runs_folder) {
  Json json{{"format", 1}, {"runs_url", url_of(runs_folder)}, {"printers", Json::array()}};
  for (const Trend& trend : history.trends()) json["printers"].push_back(trend_json(trend));
  return with_page("history", json, Html::assets({"dom.js", "history.js"}));
}

}  // namespace dotproof::reports
