#include "harness/run/rejudge.hpp"

#include <fmt/core.h>

#include "harness/run/archive/manifest.hpp"
#include "harness/run/conclusion.hpp"
#include "harness/run/paper/paper_check.hpp"
#include "harness/run/printed_case.hpp"
#include "reference/input/error.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

reports::CaseRecord judged_anew(const PrintedCase& printed, const Evidence& evidence) {
  const Script script = printed.script(evidence);
  reports::CaseRecord record = printed.record;
  if (printed.has_every_sheet) {
    PaperCheck check(script, evidence, record);
    for (const Piece& piece : printed.pieces)
      check.take({rig::read_image(evidence.path_of(piece.image)), piece.leading_edge_up}, piece.image);
    check.finish(printed.capture_trouble);
  } else {
    Pile(script, evidence, printed.pieces).enter("it was on none of the pages", record);
  }
  conclude(script, record);
  return record;
}

}  // namespace

reports::RunRecord judge_again(
    const std::filesystem::path& folder, const std::filesystem::path& out, const std::optional<Model>& model,
    const std::function<void(const reports::CaseRecord&, const reports::CaseRecord&)>& progress) {
  require_unchanged(folder);
  reports::RunRecord run = read_run(folder);
  if (model && std::ranges::count(run.stations, model->name, &reports::StationRecord::model) == 0)
    throw InputError(fmt::format("{}: has no station of the model {}", folder.string(), model->name));
  const rig::Lock lock = lock_folder(out);
  if (holds_evidence(out)) prepare_output(out);
  copy_run(folder, out);
  // Until it is closed, the copy must not pass for a run that has been judged again.
  for (const char* name : {"results.json", "junit.xml", "report.html", "statement.html", "journal.jsonl"})
    std::filesystem::remove(out / name);
  int without_evidence = 0;
  for (reports::CaseRecord& record : run.cases) {
    if (record.sheets.empty() && record.job_file.empty()) continue;
    if (record.job_file.empty() || !PrintedCase::is_kept(Evidence::of(out, record))) {
      without_evidence += record.sheets.empty() ? 0 : 1;
      continue;
    }
    const Evidence evidence = Evidence::of(out, record);
    PrintedCase printed = PrintedCase::load(evidence);
    if (!printed.has_every_sheet && printed.pieces.empty()) continue;
    if (model && model->name == printed.model.name) printed.model = *model;
    const reports::CaseRecord before = record;
    replace_verdict(run, record, judged_anew(printed, evidence));
    printed.save(evidence);
    progress(before, record);
  }
  const reports::RunRecord now = start_record();
  run.notes.push_back(fmt::format(
      "judged again on {} with dotproof {}{}", now.started.substr(0, 10), now.tool_version,
      without_evidence > 0 ? fmt::format(", but for {} cases that lack the evidence", without_evidence) : ""));
  run.waivers = close_run(out, run.source());
  return run;
}

}  // namespace dotproof::run
