#include "reports/html/report.hpp"

#include <fmt/format.h>

#include <ostream>

#include "reports/html/page.hpp"
#include "reports/html/page_json.hpp"
#include "reports/html/pictures.hpp"
#include "reports/record/conformance.hpp"
#include "reports/record/markup.hpp"
#include "reports/record/waivers.hpp"

namespace dotproof::reports {
namespace {

// What ticket systems and mail commonly take, once the pictures have grown by a third in the page.
constexpr std::size_t single_file_bytes = 14U << 20U;

bool needs_a_reader(const CaseRecord& record) {
  return record.has_ever_failed() || record.verdict == Verdict::inconclusive || record.is_flaky();
}

/// Writes each case as a script element of its own, which the page parses only when the case is opened.
class CaseWriter {
 public:
  CaseWriter(std::ostream& out, const KeptFiles& files, const ReportOptions& options)
      : out_(out), files_(files), options_(options) {}

  void write(const CaseRecord& record, bool is_health_check = false) {
    const bool with_pictures = needs_a_reader(record) || !options_.cases.empty() || embedded_ < single_file_bytes;
    const Html element = Html::part("data", {{"id", Html::text(fmt::format("case-{}", count_))},
                                             {"json", Html::data(page_json(details(record, with_pictures)))}});
    out_ << element.markup();
    const std::string problem = record.findings.empty() ? record.reason : record.findings.front().message;
    index_ += count_++ == 0 ? "" : ",";
    index_ += page_json({{"id", record.id},
                         {"station", record.station},
                         {"verdict", name_of(record.verdict)},
                         {"title", record.title},
                         {"commands", commands_of(record)},
                         {"blame", blame(record)},
                         {"problem", problem},
                         {"flaky", record.is_flaky()},
                         {"health", is_health_check}});
  }

  [[nodiscard]] std::string index() const { return "[" + index_ + "]"; }

 private:
  Json details(CaseRecord record, bool with_pictures) {
    fill_in_areas(record, files_);
    const Json listing = Json::parse(files_(record.listing_file).value_or("[]"), nullptr, false);
    for (std::string* path : record.paths()) {
      if (!options_.single_file) *path = url_of(*path);
    }
    if (options_.single_file) embed(record, with_pictures);
    const std::vector<CaseRecord> attempts = std::exchange(record.attempts, {});
    Json json = json_of(record);
    json["listing"] = listing.is_array() ? listing : Json::array();
    for (const CaseRecord& attempt : attempts) json["attempts"].push_back(details(attempt, with_pictures));
    return json;
  }

  void embed(CaseRecord& record, bool with_pictures) {
    record.job_file = record.traffic_file = record.listing_file = "";
    for (SheetRecord& sheet : record.sheets) {
      // The raw capture is many times as large as the rest, and is needed only where it could not be aligned.
      if (!sheet.aligned_image.empty() || !sheet.capture_image.ends_with(".png")) sheet.capture_image.clear();
      for (std::string* path : {&sheet.expected_image, &sheet.capture_image, &sheet.aligned_image, &sheet.diff_image}) {
        const std::optional<std::string> png = with_pictures ? files_(*path) : std::nullopt;
        embedded_ += png ? png->size() : 0;
        *path = png ? png_url(*png) : "";
      }
    }
  }

  std::ostream& out_;
  const KeptFiles& files_;
  const ReportOptions& options_;
  std::size_t count_ = 0;
  std::size_t embedded_ = 0;
  std::string index_;
};

Json overview(const RunSource& run, const ReportOptions& options) {
  Json json = json_of(run.header);
  json["verdict"] = name_of(run.tally.verdict());
  json["tally"] = run.tally.text();
  json["not_run"] = run.tally.planned - std::min(run.tally.cases(), run.tally.planned);
  json["single_file"] = options.single_file;
  json["excerpt"] = options.cases;
  json["warnings"] = Json::array();
  for (const Waiver& waiver : run.header.waivers) {
    if (const std::string warning = warning_about(waiver); !warning.empty()) json["warnings"].push_back(warning);
  }
  return json;
}

}  // namespace

void write_report(std::ostream& out, const RunSource& run, const KeptFiles& files, const ReportOptions& options) {
  const bool is_virtual = std::ranges::any_of(run.header.stations, &StationRecord::is_virtual);
  const std::string title =
      fmt::format("{}: {}{}", name_of(run.tally.verdict()), run.tally.text(), is_virtual ? " (virtual printer)" : "");
  out << Html::part("page start", {{"title", Html::text(title)}, {"style", Html::assets({"page.css", "viewer.css"})}})
             .markup();
  CaseWriter cases(out, files, options);
  run.for_each_case([&](const CaseRecord& record) {
    const auto names_it = [&record](const std::string& pattern) { return matches(pattern, record.id); };
    if (options.cases.empty() || std::ranges::any_of(options.cases, names_it)) cases.write(record);
  });
  // A health sheet is the evidence on which a station's failures were excused.
  for (const StationRecord& station : run.header.stations) {
    for (std::size_t i = 0; options.cases.empty() && i < station.health_checks.size(); ++i) {
      CaseRecord check = station.health_checks[i];
      check.id = fmt::format("health sheet {}", i + 1);
      cases.write(check, true);
    }
  }
  out << Html::part("data", {{"id", Html::text("index")}, {"json", Html::data(cases.index())}}).markup();
  out << Html::part("page end", {{"json", Html::data(page_json(overview(run, options)))},
                                 {"script", Html::assets({"dom.js", "viewer.js", "case.js", "report.js"})}})
             .markup();
}

}  // namespace dotproof::reports
