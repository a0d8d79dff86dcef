#include <fmt/chrono.h>

#include "harness/cli/console.hpp"
#include "harness/cli/planning.hpp"
#include "harness/run/archive/durable.hpp"
#include "harness/run/archive/manifest.hpp"
#include "harness/run/archive/upkeep.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reports/record/conformance.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::cli {
namespace {

void waive_anew(const std::filesystem::path& file, reports::RunRecord& record) {
  run::WaiverScope scope;
  for (const reports::StationRecord& station : record.stations) scope.models.push_back(station.model);
  for (const reports::CaseRecord& each : record.cases) scope.case_ids.push_back(each.id);
  record.waivers = load_waivers(file, scope);
  for (reports::CaseRecord& each : record.cases) reports::apply_waivers(record, each);
  record.waivers = reports::review_waivers(record.source());
  record.notes.push_back(
      fmt::format("the waivers of {} were applied on {}", file.string(), run::start_record().started.substr(0, 10)));
}

int write_single_page(const ReportOptions& options, const reports::RunRecord& record) {
  std::vector<std::string> ids;
  ids.reserve(record.cases.size());
  for (const reports::CaseRecord& each : record.cases) ids.push_back(each.id);
  const std::vector<std::string> cases = require_cases(options.cases, ids);
  const bool is_page = options.out.extension() == ".html" || options.out.extension() == ".htm";
  const std::filesystem::path page = is_page ? options.out : options.out / "report.html";
  if (std::error_code ignored; exists(page, ignored))
    throw InputError(fmt::format("{}: is there already, and is not overwritten; choose another --out", page.string()));
  run::write_durably(page, [&](std::ostream& out) {
    reports::write_report(out, record.source(), run::kept_files(options.folder), {true, cases});
  });
  say("report: " + page.string());
  return exit_status(record.verdict());
}

}  // namespace

int report(const ReportOptions& options) {
  const rig::Lock lock = run::lock_folder(options.out.empty() ? options.folder : options.out);
  reports::RunRecord record = run::read_run(options.folder);
  options.out.empty() ? run::require_changeable(options.folder) : run::require_unchanged(options.folder);
  if (!options.waivers.empty()) waive_anew(options.waivers, record);
  if (options.single_file && !options.out.empty()) return write_single_page(options, record);
  const std::filesystem::path& folder = options.out.empty() ? options.folder : options.out;
  if (!options.out.empty()) {
    if (run::holds_evidence(folder)) run::prepare_output(folder);
    run::copy_run(options.folder, folder);
  }
  if (!options.waivers.empty()) run::keep_input(folder, "waivers.yaml", read_file(options.waivers));
  record.waivers = run::close_run(folder, record.source(), {options.single_file});
  for (const reports::Conformance& result : reports::assess(record.source()))
    say(fmt::format("{}: {}", result.printer.name, name_of(result.outcome())));
  return show_outcome(record, folder);
}

int verify(const KeyOptions& options) {
  const run::Verification result = run::verify(options.folder, options.key);
  for (const std::string& path : result.changed) say("changed: " + path);
  for (const std::string& path : result.missing) say("missing: " + path);
  for (const std::string& path : result.added) say("added: " + path);
  if (!result.fault.empty()) say(result.fault);
  if (!result.is_sound()) {
    say(fmt::format("{}: does not verify", options.folder.string()));
    return failed;
  }
  say(fmt::format("{}: all {} files are as they were sealed", options.folder.string(), result.files));
  if (result.signer.empty()) {
    say("It is not signed, so whoever changed a file could also have sealed it anew.");
  } else {
    say(fmt::format("It is signed by {}{}", result.signer,
                    options.key.empty() ? "; only --key shows whose key that is." : ", the key that you gave."));
  }
  return all_well;
}

int sign(const KeyOptions& options) {
  const rig::Lock lock = run::lock_folder(options.folder);
  say(fmt::format("{}: signed by {}", options.folder.string(), run::sign(options.folder, options.key)));
  return all_well;
}

int merge(const RunsOptions& options) {
  const reports::RunRecord record = run::merge_runs(options.folders, options.out);
  for (const std::string& note : record.notes) say(note);
  return show_outcome(record, options.out);
}

int prune(const PruneOptions& options) {
  if (!options.keep && !options.days) throw InputError("prune needs --keep, --older-than or both");
  const std::vector<std::filesystem::path> runs = run::find_runs(options.folder, complain);
  const std::string oldest =
      fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr) - 86400L * options.days.value_or(0)));
  const auto megabytes = [](std::uintmax_t bytes) { return static_cast<double>(bytes) / 1e6; };
  std::uintmax_t freed = 0;
  for (std::size_t i = 0; i + options.keep.value_or(0) < runs.size(); ++i) {
    try {
      if (options.days && run::read_results(runs[i], [](const reports::CaseRecord&) {}).started >= oldest) continue;
      const std::uintmax_t bytes = run::prune_run(runs[i], options.all, options.dry_run);
      if (bytes > 0) say(fmt::format("{}: {:.1f} MB", runs[i].string(), megabytes(bytes)));
      freed += bytes;
    } catch (const std::runtime_error& error) {
      complain(fmt::format("left alone: {}", error.what()));
    }
  }
  say(fmt::format("{:.1f} MB {} freed", megabytes(freed), options.dry_run ? "would be" : "were"));
  return all_well;
}

}  // namespace dotproof::cli
