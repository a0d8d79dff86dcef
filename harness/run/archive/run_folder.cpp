#include "harness/run/archive/run_folder.hpp"

#include <fmt/chrono.h>

#include <algorithm>
#include <fstream>
#include <mutex>

#include "harness/run/archive/digest.hpp"
#include "harness/run/archive/durable.hpp"
#include "harness/run/archive/journal.hpp"
#include "harness/run/archive/manifest.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reports/junit/junit.hpp"
#include "reports/record/json.hpp"
#include "reports/record/json_value.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::run {

namespace fs = std::filesystem;

bool holds_evidence(const fs::path& folder) {
  std::error_code ignored;
  const std::array names{"results.json",  "junit.xml",      "report.html",     "evidence",
                         "printout.json", "sheet-0001.png", Journal::file_name};
  return std::ranges::any_of(names, [&](const char* name) { return fs::exists(folder / name, ignored); });
}

void prepare_output(const fs::path& folder) {
  if (holds_evidence(folder)) {
    throw InputError(
        fmt::format("{}: already holds results, which are never overwritten; choose another --out", folder.string()));
  }
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) throw InputError(fmt::format("{}: cannot be made a folder: {}", folder.string(), error.message()));
}

rig::Lock lock_folder(const fs::path& folder) {
  std::error_code ignored;
  return {"folder " + fs::weakly_canonical(fs::absolute(folder, ignored) / "results.json", ignored).string(),
          folder.string()};
}

reports::RunRecord start_record() {
  reports::RunRecord run;
  run.tool_version = DOTPROOF_VERSION;
  run.started = fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr)));
  return run;
}

reports::RunHeader read_results(const fs::path& folder, const reports::CaseVisitor& visit) {
  const fs::path file = folder / "results.json";
  std::ifstream in(file, std::ios::binary);
  if (!in) throw InputError(fmt::format("{}: cannot be opened: {}", file.string(), rig::system_cause()));
  try {
    return reports::read_json(in, visit);
  } catch (const std::runtime_error& error) {
    throw InputError(fmt::format("{}: is not the record of a run: {}", file.string(), error.what()));
  }
}

reports::RunHeader read_cases(const fs::path& folder, const reports::CaseVisitor& visit) {
  if (std::error_code ignored; !fs::exists(folder / Journal::file_name, ignored)) return read_results(folder, visit);
  const Journal journal = Journal::inspect(folder);
  journal.source(journal.header()).for_each_case(visit);
  return journal.header();
}

reports::RunRecord read_run(const fs::path& folder) {
  reports::RunRecord run;
  static_cast<reports::RunHeader&>(run) =
      read_cases(folder, [&run](const reports::CaseRecord& record) { run.cases.push_back(record); });
  for (const reports::CaseRecord& record : run.cases) {
    if (run.station(record.station) != nullptr) continue;
    throw InputError(fmt::format("{}: the record has no station \"{}\", which case {} names", folder.string(),
                                 record.station, record.id));
  }
  return run;
}

std::optional<fs::path> kept_file(const fs::path& folder, const std::string& kept) {
  if (kept.empty() || kept.find('\0') != std::string::npos) return std::nullopt;
  fs::path path = folder;
  std::error_code ignored;
  for (const fs::path& part : fs::path(kept)) {
    if (part == ".." || part.is_absolute() || fs::is_symlink(path /= part, ignored)) return std::nullopt;
  }
  return fs::is_regular_file(path, ignored) ? std::optional(path) : std::nullopt;
}

reports::KeptFiles kept_files(const fs::path& folder) {
  return [folder](const std::string& kept) {
    const std::optional<fs::path> file = kept_file(folder, kept);
    return file ? std::optional(read_file(*file)) : std::nullopt;
  };
}

void keep_input(const fs::path& folder, const fs::path& name, std::string_view bytes) {
  static std::mutex mutex;
  const std::scoped_lock lock(mutex);
  fs::path file = folder / "inputs" / name;
  std::error_code ignored;
  for (int number = 2; fs::exists(file, ignored); ++number) {
    if (read_file(file) == bytes) return;
    file.replace_filename(fmt::format("{}.{}{}", name.stem().string(), number, name.extension().string()));
  }
  write_durably(file, [bytes](std::ostream& out) { out << bytes; });
}

std::string packed_model(const Model& model) {
  return reports::dump({{"format", 1}, {"name", model.name}, {"files", model.texts}}, true) + "\n";
}

std::string packed_model_name(std::string_view packed) {
  return fmt::format("models/{}.json", sha256(packed).substr(0, 16));
}

void copy_run(const fs::path& from, const fs::path& to) {
  std::error_code error;
  const fs::path way =
      fs::weakly_canonical(fs::absolute(to), error).lexically_relative(fs::weakly_canonical(fs::absolute(from), error));
  if (way.empty() || *way.begin() != "..")
    throw InputError(fmt::format("{}: lies within {}; choose another --out", to.string(), from.string()));
  fs::create_directories(to, error);
  if (!error) fs::copy(from, to, fs::copy_options::recursive | fs::copy_options::skip_symlinks, error);
  if (error)
    throw InputError(fmt::format("{}: cannot be copied to {}: {}", from.string(), to.string(), error.message()));
  for (const char* name : {manifest_name, signature_name, public_key_name}) fs::remove(to / name, error);
}

std::vector<reports::Waiver> write_reports(const fs::path& folder, const reports::RunSource& run,
                                           const reports::ReportOptions& options) {
  reports::RunHeader header = run.header;
  header.waivers = reports::review_waivers(run);
  const reports::RunSource reviewed{header, run.tally, run.for_each_case};
  write_durably(folder / "results.json", [&](std::ostream& out) { reports::write_json(out, reviewed); });
  write_durably(folder / "junit.xml", [&](std::ostream& out) { reports::write_junit(out, reviewed); });
  write_durably(folder / "statement.html", [&](std::ostream& out) { reports::write_statement(out, reviewed); });
  write_durably(folder / "report.html",
                [&](std::ostream& out) { reports::write_report(out, reviewed, kept_files(folder), options); });
  return header.waivers;
}

std::vector<reports::Waiver> close_run(const fs::path& folder, const reports::RunSource& run,
                                       const reports::ReportOptions& options) {
  std::error_code ignored;
  // If this is cut short, a run without a manifest can be closed again, and one with a stale manifest cannot.
  fs::remove(folder / manifest_name, ignored);
  std::vector<reports::Waiver> waivers = write_reports(folder, run, options);
  fs::remove(folder / Journal::file_name, ignored);
  seal(folder);
  return waivers;
}

}  // namespace dotproof::run
