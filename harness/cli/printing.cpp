#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/run/printout_folder.hpp"
#include "harness/run/station/rig_file.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/links/tcp_server.hpp"
#include "rig/virtual/firmware.hpp"

namespace dotproof::cli {

namespace {

using Origin = run::PrintoutFolder::Origin;

ClockTime read_clock(const std::string& text) {
  std::tm time{};
  const char* const end = strptime(text.c_str(), "%Y-%m-%dT%H:%M:%S", &time);
  if (end == nullptr || *end != '\0')
    throw InputError(fmt::format("--clock: \"{}\" is not a time such as 2026-12-20T14:30:00", printable(text)));
  return {(time.tm_year + 1900) % 100, time.tm_mon + 1, time.tm_mday, time.tm_hour, time.tm_min, time.tm_sec};
}

}  // namespace

int render(const RenderOptions& options) {
  const Model model = load_model(options.model);
  Choices choices;
  choices.clock = read_clock(options.clock);
  const Printout printout = dotproof::render(read_file(options.job), model, choices);
  run::PrintoutFolder folder(options.out, model.name, Origin::reference);
  folder.add(printout);
  folder.save();
  show_diagnostics(options.job.string(), printout.diagnostics);
  say(fmt::format("{} sheet{} and printout.json in {}", printout.sheets.size(), printout.sheets.size() == 1 ? "" : "s",
                  options.out.string()));
  const bool has_errors = std::ranges::count(printout.diagnostics, Severity::error, &Diagnostic::severity) > 0;
  return options.strict && has_errors ? failed : all_well;
}

int emulate(const EmulateOptions& options) {
  const run::Station station = run::virtual_station(options.model, options.faults);
  rig::Firmware firmware(station.model, station.faults);
  std::optional<run::PrintoutFolder> folder;
  const auto deliver = [&folder](const Printout& printout, bool job_ended) {
    const std::vector<std::filesystem::path> sheets = folder.value().add(printout);
    if (job_ended || !sheets.empty()) folder.value().save();
    show_diagnostics("received", printout.diagnostics);
    for (const std::filesystem::path& sheet : sheets) say(sheet.string());
    return printout.replies;
  };
  rig::TcpServer server(rig::TcpAddress::parse(options.listen),
                        {[&](std::string_view bytes) { return deliver(firmware.feed(bytes), false); },
                         [&] { deliver(firmware.finish(), true); }});
  folder.emplace(options.out, station.model.name, Origin::virtual_printer);
  server.stop_on_signals();
  say(fmt::format("virtual {} listening on {}; Ctrl-C stops it", station.model.name, server.address().uri()));
  server.run();
  return all_well;
}

}  // namespace dotproof::cli
