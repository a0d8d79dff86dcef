#include "harness/run/case_run.hpp"

#include <fmt/core.h>

#include <cmath>

#include "harness/run/conclusion.hpp"
#include "harness/run/listing.hpp"
#include "harness/run/paper/collect.hpp"
#include "harness/run/sending.hpp"
#include "harness/run/station/port_changes.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

constexpr std::size_t most_captures = 1000;
// A case with more paper than this is judged as it comes, and the station waits.
constexpr std::size_t most_unchecked_pixels = 40'000'000;
constexpr double metres_an_inch = 0.0254;

std::optional<std::string> reason_to_skip(const Script& script, const Station& station) {
  if (script.not_on_model) return script.not_on_model;
  if (!station.address) return std::nullopt;
  std::vector<std::string> missing;
  for (const Lasting permission : script.permissions) {
    if (!station.allowed.contains(permission))
      missing.push_back(suite::permission_names().at(static_cast<std::size_t>(permission)));
  }
  if (!missing.empty()) return "it changes the printer for good, and runs only with --allow " + join(missing, ",");
  const bool needs_status = std::ranges::any_of(
      script.exchanges, [](const Exchange& exchange) { return !exchange.pauses.empty() || !exchange.actions.empty(); });
  if (!station.address->replies && (needs_status || !script.replies.empty()))
    return "it needs the printer's replies, and this link has none";
  const rig::SerialAddress* serial = station.address->serial();
  if (serial != nullptr && serial->settings.flow == rig::Flow::xon_xoff &&
      script.replies.find_first_of("\x11\x13") != std::string::npos)
    return "its reply holds XON or XOFF, which this link takes for flow control";
  return std::nullopt;
}

}  // namespace

Prepared prepare(const suite::Case& each, const Station& station, Tag tag) {
  if (std::optional<std::string> unmet = unmet_requirement(each, station.model)) return {{}, {}, std::move(unmet)};
  const rig::SerialAddress* serial = station.address ? station.address->serial() : nullptr;
  const std::optional<rig::PortSettings> port = serial == nullptr ? std::nullopt : std::optional(serial->settings);
  Prepared prepared{each, {}, std::nullopt};
  const auto write = [&](const std::string& afterwards) {
    prepared.sent.finally += afterwards;
    prepared.script = write_script(prepared.sent, station.model, tag);
    mark_pauses(prepared.script, station.model, port);
  };
  write("");
  if (prepared.script.permissions.contains(Lasting::settings) && !station.restore.empty()) write(station.restore);
  // The next run will look for the printer where the rig file says.
  if (const std::vector<rig::PortSettings> ports = ports_of(prepared.script); !ports.empty() && ports.back() != port) {
    const std::optional<std::string> commands = commands_for(port.value(), station.model);
    if (!commands) return {{}, {}, "it changes the serial port, and no command sets that back to " + port->text()};
    write(*commands);
  }
  prepared.reason_to_skip = reason_to_skip(prepared.script, station);
  return prepared;
}

reports::CaseRecord untried_record(const suite::Case& each, const std::string& station, std::size_t number) {
  reports::CaseRecord record;
  record.id = each.id;
  record.station = station;
  record.title = each.title;
  record.source = each.source;
  record.covers = each.covers;
  record.verdict = Verdict::skipped;
  record.number = number;
  return record;
}

CaseRun::CaseRun(const suite::Case& each, const Station& station, Tag tag, std::size_t number)
    : station_(station),
      tag_(tag),
      prepared_(prepare(each, station, tag)),
      record_(untried_record(each, station.name, number)) {}

double CaseRun::paper_metres() const {
  if (prepared_.reason_to_skip || prepared_.script.doubt || trouble_ == Trouble::not_ready) return 0;
  double inches = 0;
  for (const Exchange& exchange : prepared_.script.exchanges) inches += exchange.paper_inches;
  return std::round(inches * metres_an_inch * times_sent_ * 1e4) / 1e4;
}

void CaseRun::print(Bench& bench, const std::filesystem::path& folder) {
  const rig::Clock::time_point start = rig::Clock::now();
  const Script& script = prepared_.script;
  const auto is_offered = [&bench](const std::string& step) { return bench.has_operator_for(step); };
  if (const auto step = step_without_operator(script, is_offered); step && !prepared_.reason_to_skip)
    prepared_.reason_to_skip = "it needs an operator for the step " + *step;
  if (prepared_.reason_to_skip) {
    record_.reason = *prepared_.reason_to_skip;
    return;
  }
  if (script.doubt)
    return give_up(record_, "not printed, because the reference cannot say what should come out: " + *script.doubt);

  evidence_ = std::make_unique<Evidence>(folder, record_);
  const Listing listing(script, station_.model);
  for (const std::string& function : listing.functions_of(record_.covers)) note_once(record_.covers, function);
  record_.tag = {tag_.run, tag_.case_index};
  record_.job_file = evidence_->keep("job.bin", script.bytes());
  record_.listing_file = evidence_->keep("listing.json", listing.json());
  record_.traffic_file = evidence_->keep("traffic.log", "");
  record_.expected_reply = to_hex(script.replies);
  bench.begin(record_, evidence_->path_of(record_.traffic_file));
  const Sent sent = send(script, bench, record_);
  if (sent == Sent::not_at_all) trouble_ = Trouble::not_ready;
  if (sent == Sent::broken_off) trouble_ = Trouble::broke_off;
  if (sent == Sent::twice) times_sent_ = 2;
  record_.paper_metres = paper_metres();
  if (sent == Sent::whole || sent == Sent::twice) {
    capture(bench);
  } else if (!script.sheets.empty()) {
    bench.paper_is_astray = true;
  }
  bench.end();
  spent_ = rig::Clock::now() - start;
}

/// What a real device has not shown is left for `judge`.
void CaseRun::capture(Bench& bench) {
  const Script& script = prepared_.script;
  printed_ = std::make_unique<PrintedCase>(PrintedCase{prepared_.sent, station_.model, tag_, record_, {}});
  rig::CaptureDevice* const scanner = bench.scanner();
  if (scanner != nullptr && scanner->supply() == rig::CaptureDevice::Supply::every_sheet)
    return take_every_sheet(*scanner);
  if (script.sheets.empty()) return;
  if (times_sent_ > 1) {
    bench.paper_is_astray = true;
    return note_once(record_.unverified, "the paper, which was printed twice");
  }
  pile_ = std::make_unique<Pile>(script, *evidence_);
  const Collection collection = scanner == nullptr ? Collection{"the station has no capture device"}
                                                   : collect_paper(script, bench, *evidence_, *pile_);
  why_no_more_paper_ = collection.cause;
  if (collection.device_broke) trouble_ = Trouble::broke_off;
}

void CaseRun::take_every_sheet(rig::CaptureDevice& scanner) {
  printed_->has_every_sheet = true;
  check_ = std::make_unique<PaperCheck>(prepared_.script, *evidence_, record_);
  try {
    for (std::size_t count = 0, pixels = 0; std::optional<rig::Capture> capture = scanner.next(); ++count) {
      if (count == most_captures) throw rig::CaptureError("the sheets do not stop coming");
      if (capture->stale) throw rig::CaptureError("the capture device gives a stale frame");
      pixels += unchecked_.emplace_back(std::move(*capture)).image.total();
      if (pixels < most_unchecked_pixels) continue;
      check_captures();
      pixels = 0;
    }
  } catch (const rig::CaptureError& error) {
    printed_->capture_trouble = error.what();
    trouble_ = Trouble::broke_off;
  }
}

void CaseRun::check_captures() {
  for (const rig::Capture& capture : std::exchange(unchecked_, {})) {
    const std::string image = evidence_->keep_numbered("capture", rig::encode_png(capture.image));
    printed_->pieces.push_back({image, "", std::nullopt, capture.leading_edge_up});
    check_->take(capture, image);
  }
}

reports::CaseRecord CaseRun::judge() {
  const rig::Clock::time_point start = rig::Clock::now();
  if (check_) {
    check_captures();
    check_->finish(printed_->capture_trouble);
  }
  if (pile_) {
    pile_->enter(why_no_more_paper_, record_);
    printed_->pieces = pile_->pieces();
  }
  if (printed_) conclude(prepared_.script, record_);
  if (printed_ && !record_.sheets.empty()) printed_->save(*evidence_);
  record_.seconds = std::round(std::chrono::duration<double>(spent_ + rig::Clock::now() - start).count() * 1000) / 1000;
  return record_;
}

reports::CaseRecord run_case(const suite::Case& each, Bench& bench, const std::filesystem::path& folder, Tag tag) {
  CaseRun run(each, bench.station(), tag, tag.case_index + 1);
  run.print(bench, folder);
  return run.judge();
}

}  // namespace dotproof::run
