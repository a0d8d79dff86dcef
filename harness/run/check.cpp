#include "harness/run/check.hpp"

#include <fmt/core.h>

#include "harness/run/evidence.hpp"
#include "harness/run/listing.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/interpreter/job_file.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

// The widest head and the longest sheet that a model may have, either way round.
constexpr int max_bitmap_side = 100'000;
constexpr double max_bitmap_dots = 40e6;

struct Expected {
  std::vector<std::shared_ptr<const Sheet>> sheets;
  std::optional<Model> model;
  std::vector<Diagnostic> diagnostics;

  [[nodiscard]] inspect::Expectation sheet(std::size_t index) const {
    return model ? inspect::Expectation::of_sheet(*sheets[index], model->language)
                 : inspect::Expectation{*sheets[index]};
  }
};

Expected load_expected(const CheckRequest& request) {
  const std::string name = request.expected.string();
  const std::string bytes = read_file(request.expected);
  const std::optional<Model> model = request.model.empty() ? std::nullopt : std::optional(load_model(request.model));
  if (rig::is_png(bytes)) {
    const cv::Mat1b image = rig::decode_image(bytes, name);
    if (std::max(image.cols, image.rows) > max_bitmap_side || static_cast<double>(image.total()) > max_bitmap_dots) {
      throw InputError(
          fmt::format("{}: is too large for a sheet of one pixel a dot; EXPECTED comes before the captures", name));
    }
    return {{std::make_shared<const Sheet>(inspect::Expectation::of_bitmap(rig::bitmap_of(image)).sheet)},
            std::nullopt,
            {}};
  }
  if (!model)
    throw InputError(fmt::format("{}: is not a PNG image, so it is taken for a job, and a job needs --model", name));
  Printout printout = render_file(bytes, name, *model);
  if (printout.sheets.empty()) {
    const std::vector<Diagnostic>& found = printout.diagnostics;
    const std::string cause =
        found.empty() ? "" : fmt::format(" (byte {}: {})", found.front().offset, found.front().message);
    throw InputError(fmt::format("{}: prints nothing on {}{}", name, model->name, cause));
  }
  return {std::move(printout.sheets), model, std::move(printout.diagnostics)};
}

}  // namespace

CheckResult check(const CheckRequest& request) {
  const Expected expected = load_expected(request);
  const std::size_t sheets = expected.sheets.size();
  const bool all_alike = expected.sheets.front() == expected.sheets.back();
  if (!all_alike && request.captures.size() > sheets) {
    throw InputError(fmt::format("{}: prints {} sheets, but there are {} captures", request.expected.string(), sheets,
                                 request.captures.size()));
  }
  // The first is decoded once, and kept. The others are decoded twice, rather than all held in memory.
  cv::Mat1b capture = rig::read_image(request.captures.at(0));
  for (std::size_t i = 1; i < request.captures.size(); ++i) rig::read_image(request.captures[i]);
  const bool keeps = !request.folder.empty();
  if (keeps) prepare_output(request.folder);
  const Evidence evidence(request.folder, "check");

  reports::CaseRecord record;
  record.id = request.expected.string();
  record.station = "check";
  record.verdict = reports::Verdict::skipped;
  for (std::size_t i = 0; i < request.captures.size(); ++i) {
    const std::filesystem::path& path = request.captures[i];
    if (i > 0) capture = rig::read_image(path);
    const inspect::Expectation expectation = expected.sheet(all_alike ? 0 : i);
    const inspect::Inspection inspection = inspect::inspect_capture(expectation, capture);
    const int number = static_cast<int>(i) + 1;
    reports::SheetRecord sheet =
        keeps ? evidence.keep(number, expectation.sheet.bitmap, inspection) : inspection.record;
    sheet.number = number;
    if (keeps) {
      sheet.capture_image = evidence.keep(fmt::format("capture-{:04}.{}", number, ending_for(path)), read_file(path));
    }
    add_sheet(record, std::move(sheet), inspection.findings);
  }
  if (request.captures.size() < sheets) {
    record.verdict = reports::combined(record.verdict, reports::Verdict::inconclusive);
    record.reason =
        fmt::format("the job prints {} sheets, and only the first {} had a capture", sheets, request.captures.size());
  }
  if (keeps) {
    reports::RunRecord run = start_record();
    run.stations.push_back(
        {record.station, expected.model ? expected.model->name : "a bitmap", "", "files", false, {}});
    const std::string bytes = read_file(request.expected);
    keep_input(request.folder, "expected." + (request.expected.has_extension() ? ending_for(request.expected) : "bin"),
               bytes);
    if (expected.model) {
      Listing listing(bytes, *expected.model);
      for (std::size_t i = 0; i < std::min(sheets, request.captures.size()); ++i) listing.annotate(*expected.sheets[i]);
      record.listing_file = evidence.keep("listing.json", listing.json());
      const std::string packed = packed_model(*expected.model);
      keep_input(request.folder, packed_model_name(packed), packed);
    }
    record.number = 1;
    run.cases.push_back(record);
    run.planned_cases = 1;
    close_run(request.folder, run.source(), {request.single_file});
  }
  return {std::move(record), expected.diagnostics};
}

}  // namespace dotproof::run
