#include "harness/doctor/health.hpp"

#include <fmt/core.h>

#include "harness/inspect/quality.hpp"
#include "harness/run/station/health_check.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::doctor {
namespace {

using reports::Verdict;

constexpr double single_dots_resolved = 2.5;  // Pixels a dot.

suite::Case link_case(const Model& model) {
  suite::Case each;
  each.id = each.place = "doctor/link";
  each.title = "The printer is ready";
  each.language = model.language;
  each.steps = {{""}};
  return each;
}

void read_sheet(const reports::CaseRecord& record, const Model& model, std::vector<Point>& points) {
  const reports::SheetRecord sheet = record.sheets.empty() ? reports::SheetRecord{} : record.sheets.front();
  const auto judged = [](bool is_good) { return is_good ? Verdict::pass : Verdict::inconclusive; };
  if (sheet.pixels_per_dot > 0) {
    points.push_back(
        {"resolution", judged(!inspect::too_coarse(sheet.pixels_per_dot)),
         fmt::format("{:.2f} pixels a dot{}", sheet.pixels_per_dot,
                     sheet.pixels_per_dot < single_dots_resolved ? "; 2.5 would show smaller faults" : "")});
  }
  if (sheet.blur_dots > 0) {
    points.push_back({"focus", judged(sheet.blur_dots <= inspect::most_blur_dots),
                      fmt::format("edges are spread over {:.2f} dots, and the limit is {}", sheet.blur_dots,
                                  inspect::most_blur_dots)});
  }
  if (sheet.verdict == Verdict::inconclusive) {
    points.push_back({"print", Verdict::inconclusive, record.reason});
    return;
  }
  for (const reports::Finding& finding : record.findings)
    points.push_back({run::is_of_hardware(finding) ? finding.kind : "print", Verdict::fail, reports::summary(finding)});
  if (model.dialect == Dialect::citizen) {
    points.push_back({"head", Verdict::skipped, "CITIZEN mode has no exact dots; test the head in EPSON mode"});
  } else if (record.findings.empty()) {
    points.push_back(
        {"head", Verdict::pass, "a solid band shows no dead heater and no stall, and lines of one dot print"});
  }
}

}  // namespace

std::vector<Point> test_station(const run::Station& station, const run::Surroundings& surroundings,
                                const std::filesystem::path& folder) {
  const Model& model = station.model;
  run::Plan plan{{station}, {link_case(model), run::health_case(model)}, true, folder};
  plan.policy.checks_hardware = false;
  plan.surroundings = surroundings;
  const reports::RunRecord run = run::execute(plan, [](const auto&, const auto&) {});
  if (!run.complete()) return {{"link", Verdict::inconclusive, "the test was interrupted"}};
  if (run.cases[0].verdict == Verdict::inconclusive) return {{"link", Verdict::inconclusive, run.cases[0].reason}};
  const reports::StationRecord& own = run.stations[0];
  const bool replies = !station.address || station.address->replies;
  std::vector<Point> points{
      {"link", Verdict::pass, own.printer + (replies ? " answers, and is ready" : " takes bytes, and cannot answer")}};
  if (const std::string identity = own.identity.text(); !identity.empty())
    points.push_back({"printer", Verdict::observed, fmt::format("{}; it is judged as {}", identity, model.title)});
  read_sheet(run.cases[1], model, points);
  return points;
}

}  // namespace dotproof::doctor
