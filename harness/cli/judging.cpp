#include <fmt/core.h>

#include <iostream>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "reports/record/json.hpp"

namespace dotproof::cli {
namespace {

constexpr std::size_t findings_of_a_check = 20;

void show_sheet(const reports::CaseRecord& record, const reports::SheetRecord& sheet,
                const std::filesystem::path& capture) {
  say(fmt::format("{}: {}{}{}", capture.string(), name_of(sheet.verdict), sheet.reason.empty() ? "" : ": ",
                  sheet.reason));
  std::vector<reports::Finding> findings = record.findings;
  std::erase_if(findings, [&sheet](const reports::Finding& finding) { return finding.sheet != sheet.number; });
  show_findings(findings, findings_of_a_check);
  for (const reports::Reading& symbol : sheet.symbols)
    say(fmt::format("    decoded {}: {}", symbol.symbology, symbol.data));
  if (sheet.verdict == reports::Verdict::fail || sheet.verdict == reports::Verdict::inconclusive) return;
  say(fmt::format("    at {:.1f} pixels a dot it could have shown {}", sheet.pixels_per_dot, sheet.sensitivity));
  for (const std::string& what : sheet.unverified) say("    not verified: " + what);
  for (const std::string& what : sheet.observations) say("    open: " + what);
}

}  // namespace

int check(const run::CheckRequest& request, bool as_json) {
  const run::CheckResult result = run::check(request);
  const reports::CaseRecord& record = result.record;
  show_diagnostics(request.expected.string(), result.diagnostics);
  if (as_json) {
    std::cout << reports::check_to_json(record);
    return exit_status(record.verdict);
  }
  for (std::size_t i = 0; i < record.sheets.size(); ++i) show_sheet(record, record.sheets[i], request.captures[i]);
  if (record.sheets.size() > 1 || record.verdict != record.sheets.front().verdict) {
    say(fmt::format("verdict: {}{}{}", name_of(record.verdict), record.reason.empty() ? "" : ": ", record.reason));
  }
  if (!request.folder.empty()) say("report: " + (request.folder / "report.html").string());
  return exit_status(record.verdict);
}

}  // namespace dotproof::cli
