#include "harness/run/station/health_check.hpp"

#include <fmt/core.h>

#include "harness/inspect/judgement.hpp"
#include "harness/run/frame.hpp"

namespace dotproof::run {
namespace {

using reports::Finding;

// In dots.
constexpr int band_rows = 96;
constexpr int grille_rows = 24;
constexpr int widest_streak = 4;  // Of the ink that one heater or one stall takes, with the heat of its neighbours.

/// Weak heat loses these first.
Bitmap grille(int width) {
  Bitmap lines({width, grille_rows});
  for (int x = 0; x < width / 2; x += 8) lines.fill({x, 0, 1, grille_rows});
  for (int y = 0; y < grille_rows; y += 8) lines.fill({width / 2, y, width / 2, 1});
  return lines;
}

std::string health_sheet(const Model& model) {
  if (model.language == Language::slcs) {
    constexpr int grille_width = 240;
    const std::string lines =
        std::string{'L', 'D', 48, 0, '\xd0', 0, grille_width / 8, 0, grille_rows, 0} + grille(grille_width).rows();
    return fmt::format("SL290,24\r\nT48,44,2,1,1,0,0,N,N,'Station test'\r\nBD0,100,{},{},O\r\n{}P1\r\n", model.width,
                       100 + band_rows, lines);
  }
  const std::string heading = "Station test: every heater\n";
  if (model.dialect == Dialect::citizen) return heading + "This mode has no image of\na known size, so no band.\n";
  const int width = model.width / 8 * 8;
  return heading + raster(Bitmap({width, band_rows}, true)) + "\x1bJ\x18" + raster(grille(width)) + "\n";
}

/// The kinds that lost ink can cause. It cannot move an element, add ink, or change what a barcode says.
bool may_come_of_lost_ink(const Finding& finding) {
  constexpr std::array<std::string_view, 6> kinds{"missing",    "wrong-text", "wrong-style",
                                                  "unreadable", "resized",    "low-grade"};
  return std::ranges::count(kinds, finding.kind) > 0;
}

bool is_explained_by(const Finding& finding, const Finding& defect) {
  // Weak print loses the fine lines that it is aligned by.
  if (defect.kind == "density") return may_come_of_lost_ink(finding) || finding.kind == "shifted";
  if (!may_come_of_lost_ink(finding)) return false;
  const Box box = inspect::from_array(finding.box);
  const bool is_column = defect.kind == "head";
  const Box streak = is_column ? Box{defect.box[0], box.y, 1, box.height} : Box{box.x, defect.box[1], box.width, 1};
  const bool is_narrow = (is_column ? box.width : box.height) <= widest_streak;
  return !(streak.grown(1) & box).empty() && (is_narrow || finding.kind != "missing");
}

bool has_defect(const reports::StationRecord& station, const std::string& kind) {
  return std::ranges::count(station.defects, kind, &Finding::kind) > 0;
}

}  // namespace

suite::Case health_case(const Model& model) {
  suite::Case each;
  each.id = each.place = "doctor/head";
  each.title = "Every heater prints";
  each.language = model.language;
  each.steps = {{health_sheet(model)}};
  return each;
}

bool is_of_hardware(const Finding& finding) {
  return finding.kind == "head" || finding.kind == "feed" || finding.kind == "density";
}

bool calls_for_health_check(const reports::CaseRecord& record, const reports::StationRecord& station) {
  return record.verdict == reports::Verdict::fail && std::ranges::any_of(record.findings, [&](const Finding& finding) {
           return is_of_hardware(finding) && !has_defect(station, finding.kind);
         });
}

void excuse(reports::CaseRecord& record, const reports::StationRecord& station) {
  if (record.verdict != reports::Verdict::fail || record.station != station.name || record.findings.empty()) return;
  // A label may lie anywhere under the head and a stall anywhere on it, so the case's own sheets say where they are.
  const auto defect_behind = [&](const Finding& finding) -> const Finding* {
    for (const Finding& own : record.findings) {
      const bool is_confirmed = is_of_hardware(own) && has_defect(station, own.kind);
      if (is_confirmed && own.sheet == finding.sheet && (&own == &finding || is_explained_by(finding, own)))
        return &*std::ranges::find(station.defects, own.kind, &Finding::kind);
    }
    const auto found = std::ranges::find_if(station.defects, [&](const Finding& defect) {
      return defect.kind != "feed" && is_explained_by(finding, defect);
    });
    return found == station.defects.end() ? nullptr : &*found;
  };
  if (!std::ranges::all_of(record.findings, defect_behind)) return;
  record.verdict = reports::Verdict::inconclusive;
  record.reason = fmt::format("the printer's hardware is at fault. On the health sheet, {}",
                              defect_behind(record.findings.front())->message);
  for (reports::SheetRecord& sheet : record.sheets) {
    if (sheet.verdict != reports::Verdict::fail) continue;
    sheet.verdict = reports::Verdict::inconclusive;
    sheet.reason = record.reason;
  }
}

}  // namespace dotproof::run
