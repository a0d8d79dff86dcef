#include "harness/run/case_run.hpp"

#include <fmt/core.h>

#include <cmath>

#include "harness/run/conclusion.hpp"
#include "harness/run/paper/collect.hpp"
#include "harness/run/paper/paper_check.hpp"
#include "harness/run/printed_case.hpp"
#include "harness/run/sending.hpp"
#include "harness/run/station/port_changes.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

using reports::Verdict;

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

/// Captures and judges the paper. What a real device has not shown is left for `judge`.
void check_sheets(const Script& script, Sent sent, Bench& bench, const Evidence& evidence, PrintedCase& printed,
                  reports::CaseRecord& record) {
  rig::CaptureDevice* const scanner = bench.scanner();
  if (scanner != nullptr && scanner->supply() == rig::CaptureDevice::Supply::every_sheet)
    return check_paper(script, *scanner, evidence, record);
  if (script.sheets.empty()) return;
  if (sent == Sent::twice) {
    bench.paper_is_astray = true;
    return note_once(record.unverified, "the paper, which was printed twice");
  }
  Pile pile(script, evidence);
  const std::string cause =
      scanner == nullptr ? "the station has no capture device" : collect_paper(script, bench, evidence, pile);
  pile.enter(cause, record);
  printed.pieces = pile.pieces();
}

void perform(const Prepared& prepared, Tag tag, Bench& bench, const Evidence& evidence, reports::CaseRecord& record) {
  const Script& script = prepared.script;
  record.job_file = evidence.keep("job.bin", script.bytes());
  record.traffic_file = evidence.keep("traffic.log", "");
  record.expected_reply = to_hex(script.replies);
  bench.begin(record, evidence.path_of(record.traffic_file));
  const Sent sent = send(script, bench, record);
  if (sent == Sent::not_whole) {
    if (!script.sheets.empty()) bench.paper_is_astray = true;
    return;
  }
  PrintedCase printed{prepared.sent, bench.station().model, tag, record, {}};
  check_sheets(script, sent, bench, evidence, printed, record);
  conclude(script, record);
  if (record.awaits_paper) printed.save(evidence);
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

reports::CaseRecord run_case(const suite::Case& each, Bench& bench, const std::filesystem::path& folder, Tag tag) {
  const rig::Clock::time_point start = rig::Clock::now();
  reports::CaseRecord record;
  record.id = each.id;
  record.station = bench.station().name;
  record.title = each.title;
  record.source = each.source;
  record.covers = each.covers;
  record.verdict = Verdict::skipped;
  Prepared prepared = prepare(each, bench.station(), tag);
  const auto is_offered = [&bench](const std::string& step) { return bench.has_operator_for(step); };
  if (const auto step = step_without_operator(prepared.script, is_offered); step && !prepared.reason_to_skip)
    prepared.reason_to_skip = "it needs an operator for the step " + *step;
  if (prepared.reason_to_skip) {
    record.reason = *prepared.reason_to_skip;
    return record;
  }
  if (prepared.script.doubt) {
    give_up(record, "not printed, because the reference cannot say what should come out: " + *prepared.script.doubt);
    return record;
  }
  const std::string name = fmt::format("{:04}-{}", tag.case_index + 1, file_name_for(record.id));
  perform(prepared, tag, bench, Evidence(folder, std::filesystem::path(file_name_for(record.station)) / name), record);
  record.seconds = std::round(std::chrono::duration<double>(rig::Clock::now() - start).count() * 1000) / 1000;
  return record;
}

}  // namespace dotproof::run
