#include "harness/run/evidence.hpp"

#include <fmt/chrono.h>

#include <cctype>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reports/html/report.hpp"
#include "reports/junit/junit.hpp"
#include "reports/record/json.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {

namespace fs = std::filesystem;

bool holds_evidence(const fs::path& folder) {
  std::error_code ignored;
  const std::array names{"results.json", "junit.xml", "report.html", "evidence", "printout.json", "sheet-0001.png"};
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

reports::RunRecord read_run(const fs::path& folder) {
  const fs::path file = folder / "results.json";
  const std::string text = read_file(file);
  try {
    return reports::run_from_json(text);
  } catch (const std::runtime_error& error) {
    throw InputError(fmt::format("{}: is not the record of a run: {}", file.string(), error.what()));
  }
}

std::string file_name_for(std::string_view text) {
  constexpr std::size_t longest = 80;
  std::string name(text.substr(0, longest));
  for (char& character : name) {
    if (std::isalnum(static_cast<unsigned char>(character)) == 0 && character != '-') character = '_';
  }
  return name.empty() ? "_" : name;
}

std::string ending_for(const fs::path& file) {
  return file_name_for(lower_case(file.extension().string())).substr(1);
}

Evidence::Evidence(fs::path run_folder, const fs::path& name)
    : run_folder_(std::move(run_folder)), name_("evidence" / name) {
  std::error_code ignored;
  for (int attempt = 2; fs::exists(run_folder_ / name_, ignored); ++attempt)
    name_ = fmt::format("evidence/{}.{}", name.string(), attempt);
}

Evidence Evidence::of(const fs::path& run_folder, const reports::CaseRecord& record) {
  Evidence evidence(run_folder, "");
  evidence.name_ = fs::path(record.job_file).lexically_normal().parent_path();
  if (!evidence.name_.generic_string().starts_with("evidence/"))
    throw InputError(fmt::format("{}: the files of {} are not in its folder", run_folder.string(), record.id));
  return evidence;
}

std::string Evidence::keep_numbered(const std::string& stem, std::string_view png) const {
  std::error_code ignored;
  for (int number = 1;; ++number) {
    const std::string file = fmt::format("{}-{:04}.png", stem, number);
    if (!fs::exists(folder() / file, ignored)) return keep(file, png);
  }
}

std::string Evidence::keep(const std::string& file, std::string_view bytes) const {
  write_file(run_folder_ / name_ / file, bytes);
  return (name_ / file).generic_string();
}

reports::SheetRecord Evidence::keep(int number, const Bitmap& expected, const inspect::Inspection& inspection) const {
  reports::SheetRecord record = inspection.record;
  record.number = number;
  const std::string name = sheet_name(number);
  record.expected_image =
      keep(name + "-expected.png",
           rig::encode_png(inspection.shown.empty() ? expected : expected.cropped(inspection.shown)));
  if (!inspection.aligned.empty())
    record.aligned_image = keep(name + "-aligned.png", rig::encode_png(inspection.aligned));
  if (!inspection.diff.empty()) record.diff_image = keep(name + "-diff.png", rig::encode_png(inspection.diff));
  return record;
}

std::string sheet_name(std::size_t number) {
  return fmt::format("sheet-{:04}", number);
}

void write_reports(const fs::path& folder, const reports::RunRecord& run) {
  write_file(folder / "results.json", reports::to_json(run));
  write_file(folder / "junit.xml", reports::to_junit(run));
  write_file(folder / "report.html", reports::to_html(run));
}

reports::RunRecord start_record() {
  reports::RunRecord run;
  run.tool_version = DOTPROOF_VERSION;
  run.started = fmt::format("{:%Y-%m-%dT%H:%M:%SZ}", fmt::gmtime(std::time(nullptr)));
  return run;
}

void give_up(reports::CaseRecord& record, std::string reason) {
  record.verdict = reports::combined(record.verdict, reports::Verdict::inconclusive);
  record.reason = std::move(reason);
}

void add_sheet(reports::CaseRecord& record, reports::SheetRecord sheet, std::vector<reports::Finding> findings) {
  for (reports::Finding& finding : findings) {
    finding.sheet = sheet.number;
    record.findings.push_back(std::move(finding));
  }
  record.verdict = reports::combined(record.verdict, sheet.verdict);
  if (record.reason.empty()) record.reason = sheet.reason;
  record.sheets.push_back(std::move(sheet));
}

}  // namespace dotproof::run
