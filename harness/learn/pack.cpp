#include "harness/learn/pack.hpp"

#include <fmt/core.h>

#include "harness/learn/proof.hpp"
#include "harness/run/evidence.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/yaml.hpp"
#include "reference/interpreter/interpreter.hpp"
#include "reference/model/font_pack.hpp"
#include "reference/text/charset.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::learn {
namespace {

namespace fs = std::filesystem;
using reports::Verdict;

const reports::StationRecord& station_of(const reports::RunRecord& run, const fs::path& folder,
                                         const std::string& name) {
  std::vector<std::string> names;
  names.reserve(run.stations.size());
  for (const reports::StationRecord& station : run.stations) names.push_back(station.name);
  if (name.empty() && names.size() == 1) return run.stations.front();
  if (const std::optional<std::size_t> index = find_name(name, names)) return run.stations[*index];
  throw InputError(fmt::format("{}: choose one of its stations with --station: {}", folder.string(), join(names)));
}

fs::path required_file(const fs::path& folder, const std::string& kept) {
  const std::optional<fs::path> path = run::kept_file(folder, kept);
  if (!path)
    throw InputError(fmt::format("{}: results.json names a file outside the run, or a lost one: {}", folder.string(),
                                 printable(kept)));
  return *path;
}

}  // namespace

void Pack::study_captures(const fs::path& job, const std::vector<fs::path>& captures) {
  const std::string bytes = read_file(job);
  const Printout printout = render(bytes, model_);
  if (captures.size() > printout.sheets.size()) {
    throw InputError(fmt::format("{}: prints {} sheets on {}, but there are {} captures", job.string(),
                                 printout.sheets.size(), model_.name, captures.size()));
  }
  for (std::size_t i = 0; i < captures.size(); ++i) study(bytes, *printout.sheets[i], i, captures[i]);
}

void Pack::study_run(const fs::path& folder, const std::string& station) {
  const reports::RunRecord run = run::read_run(folder);
  const reports::StationRecord& own = station_of(run, folder, station);
  if (own.model != model_.name)
    throw InputError(fmt::format("{}: was run on {}, not on {}", folder.string(), own.model, model_.name));
  const std::string identity = own.identity.text();
  printer_ = fmt::format("{}{}at station {}, run of {}", identity, identity.empty() ? "" : ", ", own.name, run.started);
  is_virtual_ = own.is_virtual;
  for (const reports::CaseRecord& record : run.cases) {
    if (record.station != own.name || record.job_file.empty() || record.sheets.empty() ||
        !record.operator_steps.empty())
      continue;
    const std::string job = read_file(required_file(folder, record.job_file));
    const Printout printout = render(job, model_);
    for (const reports::SheetRecord& sheet : record.sheets) {
      const std::size_t index = sheet.number - 1;
      if (!sheet.capture_image.empty() && index < printout.sheets.size())
        study(job, *printout.sheets[index], index, required_file(folder, sheet.capture_image));
    }
  }
}

void Pack::study(std::string_view job, const Sheet& sheet, std::size_t index, const fs::path& capture) {
  const std::string file = read_file(capture);
  const cv::Mat1b image = rig::decode_image(file, capture.string());
  const inspect::Inspection inspection =
      inspect::inspect_capture(inspect::Expectation::of_sheet(sheet, model_.language), image);
  if (!inspection.view || inspection.record.verdict == Verdict::inconclusive) {
    notes_.push_back(
        fmt::format("left out {}: {}", capture.string(),
                    inspection.findings.empty() ? inspection.record.reason : summary(inspection.findings[0])));
    return;
  }
  for (const reports::Finding& finding : inspection.findings)
    notes_.push_back(fmt::format("look closely at {}: {}", capture.string(), summary(finding)));
  glyphs_.study(sheet, *inspection.view, inspection.findings);
  if (inspection.findings.empty()) pins_.study(job, index, image);
  captures_.push_back(fmt::format("{}, {:.1f} pixels a dot, FNV-1a {:016x}", capture.string(),
                                  inspection.record.pixels_per_dot, hashed(file)));
}

std::string Pack::header(const fs::path& folder) const {
  const std::string parent = model_.path.empty() ? model_.name : "./" + fs::proximate(model_.path, folder).string();
  const reports::RunRecord now = run::start_record();
  std::string text = fmt::format(
      "format: 1\nname: {}\ntitle: {}\nextends: {}\nlearned:\n  date: {}\n  tool: dotproof {}\n  printer: {}\n"
      "  virtual: {}\n  # Look at proof.png, and put your name here if every glyph is right.\n  approved_by: \"\"\n"
      "  captures:\n",
      yaml_quoted(model_.name), yaml_quoted(model_.title), yaml_quoted(parent), yaml_quoted(now.started),
      now.tool_version, yaml_quoted(printer_), is_virtual_);
  for (const std::string& capture : captures_) text += fmt::format("    - {}\n", yaml_quoted(capture));
  return text;
}

Pack::Summary Pack::write(const fs::path& folder) const {
  Summary summary{{}, notes_};
  std::string settled;
  for (const auto& [point, answer] : pins_.settled()) {
    settled += fmt::format("  {}: {}\n", point, answer);
    summary.learned.push_back(fmt::format("{}: {}", point, answer));
  }
  std::string glyphs;
  std::map<std::string, RecoveredFont> fonts = glyphs_.fonts();
  std::erase_if(fonts, [this](const auto& font) { return !model_.fonts.contains(font.first); });
  for (const auto& [name, font] : fonts) {
    std::string doubtful;
    for (const char32_t code : font.doubtful) doubtful += " " + to_utf8(code);
    if (!doubtful.empty())
      summary.notes.push_back(fmt::format("left out{} of font {}: their prints disagree", doubtful, name));
    if (font.plain.empty() && font.bold.empty()) continue;
    glyphs += write_glyphs(name, as_learned(font));
    summary.learned.push_back(fmt::format("font {}: {} plain and {} bold glyphs, {}", name, font.plain.size(),
                                          font.bold.size(), font.is_exact ? "exact" : "rough"));
  }
  if (summary.learned.empty()) return summary;
  require_no_pack(folder);
  write_file(folder / "proof.png", rig::encode_png(proof_sheet(fonts)));
  write_file(folder / "pack.yaml", header(folder) + (settled.empty() ? "" : "settled:\n" + settled) +
                                       (glyphs.empty() ? "" : "glyphs:\n" + glyphs));
  return summary;
}

void require_no_pack(const fs::path& folder) {
  for (const char* name : {"pack.yaml", "proof.png"}) {
    std::error_code ignored;
    if (fs::exists(folder / name, ignored))
      throw InputError(fmt::format("{}: is there already, and is not overwritten", (folder / name).string()));
  }
}

}  // namespace dotproof::learn
