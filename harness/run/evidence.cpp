#include "harness/run/evidence.hpp"

#include <fmt/core.h>

#include <cctype>

#include "harness/inspect/judgement.hpp"
#include "harness/inspect/pictures.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {

namespace fs = std::filesystem;

std::string file_name_for(std::string_view text) {
  constexpr std::size_t longest = 80;
  std::string name(text.substr(0, longest));
  for (char& character : name) {
    if (std::isalnum(static_cast<unsigned char>(character)) == 0 && character != '-') character = '_';
  }
  return name.empty() ? "_" : name;
}

std::string folder_name_for(std::string_view text) {
  const std::string name = file_name_for(text);
  return name == text ? name : fmt::format("{}-{:06x}", name, hashed(text) & 0xffffffU);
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

Evidence::Evidence(fs::path run_folder, const reports::CaseRecord& record)
    : Evidence(std::move(run_folder), fs::path(folder_name_for(record.station)) /
                                          fmt::format("{:04}-{}", record.number, file_name_for(record.id))) {}

Evidence Evidence::of(const fs::path& run_folder, const reports::CaseRecord& record) {
  Evidence evidence(run_folder, "");
  evidence.name_ = fs::path(record.job_file).lexically_normal().parent_path();
  if (!evidence.name_.generic_string().starts_with("evidence/") || !kept_file(run_folder, record.job_file))
    throw InputError(fmt::format("{}: the files of {} are not in its folder", run_folder.string(), record.id));
  return evidence;
}

std::string Evidence::moved_here(const std::string& path) const {
  return path.empty() ? path : (name_ / fs::path(path).filename()).generic_string();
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
  record.area = inspect::to_array(inspection.shown.empty() ? expected.bounds() : inspection.shown);
  const inspect::Pictures pictures = inspect::pictures_of(inspection);
  if (!pictures.aligned.empty()) record.aligned_image = keep(name + "-aligned.png", rig::encode_png(pictures.aligned));
  if (!pictures.diff.empty()) record.diff_image = keep(name + "-diff.png", rig::encode_png(pictures.diff));
  return record;
}

std::string sheet_name(std::size_t number) {
  return fmt::format("sheet-{:04}", number);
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
