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
#include "reference/interpreter/job_file.hpp"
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

Choices emulated_choices() {
  Choices choices = rig::virtual_choices();
  choices.limits_whole_job = true;
  return choices;
}

/// The virtual printer as its clients meet it. All that one of them sends is a job, with the limits of one.
class Emulator {
 public:
  explicit Emulator(const run::Station& station)
      : model_(station.model.name), firmware_(station.model, station.faults, emulated_choices()) {}

  void open(const std::filesystem::path& out) {
    folder_ = std::make_unique<run::PrintoutFolder>(out, model_, Origin::virtual_printer);
  }

  std::string receive(std::string_view bytes) {
    job_bytes_ += bytes.size();
    const Printout printout = firmware_.feed(bytes);
    deliver(printout, false);
    return printout.replies;
  }

  [[nodiscard]] bool has_had_enough() const {
    return firmware_.has_stopped() || folder_->refusal() || job_bytes_ > max_job_megabytes << 20U;
  }

  void end_job() {
    if (job_bytes_ > max_job_megabytes << 20U)
      complain(fmt::format("received: the job is larger than the limit of {} MB", max_job_megabytes));
    if (has_had_enough()) complain("received: the client is disconnected");
    deliver(firmware_.finish(), true);
    if (const std::optional<Diagnostic>& refusal = folder_->refusal()) show_diagnostics("received", {*refusal});
    job_bytes_ = 0;
    folder_->end_job();
  }

 private:
  static constexpr std::size_t max_job_megabytes = 1024;  // As for a job in a file.

  void deliver(const Printout& printout, bool job_ended) {
    const std::vector<std::filesystem::path> sheets = folder_->add(printout);
    if (job_ended) {
      folder_->save();
    } else if (!sheets.empty()) {
      folder_->save_progress();
    }
    show_diagnostics("received", printout.diagnostics);
    for (const std::filesystem::path& sheet : sheets) say(sheet.string());
  }

  std::string model_;
  rig::Firmware firmware_;
  std::unique_ptr<run::PrintoutFolder> folder_;
  std::size_t job_bytes_ = 0;
};

}  // namespace

int render(const RenderOptions& options) {
  const Model model = load_model(options.model);
  Choices choices;
  choices.clock = read_clock(options.clock);
  Printout printout = render_file(read_file(options.job), options.job.string(), model, choices);
  run::PrintoutFolder folder(options.out, model.name, Origin::reference);
  const std::size_t sheets = folder.add(printout).size();
  folder.save();
  if (const std::optional<Diagnostic>& refusal = folder.refusal()) printout.diagnostics.push_back(*refusal);
  show_diagnostics(options.job.string(), printout.diagnostics);
  say(fmt::format("{} sheet{} and printout.json in {}", sheets, sheets == 1 ? "" : "s", options.out.string()));
  const bool has_errors = std::ranges::count(printout.diagnostics, Severity::error, &Diagnostic::severity) > 0;
  return options.strict && has_errors ? failed : all_well;
}

int emulate(const EmulateOptions& options) {
  const run::Station station = run::virtual_station(options.model, options.faults);
  Emulator emulator(station);
  rig::TcpServer server(rig::TcpAddress::parse(options.listen),
                        {[&](std::string_view bytes) { return emulator.receive(bytes); }, [&] { emulator.end_job(); },
                         [&] { return emulator.has_had_enough(); }});
  // Only now, so that a port that is taken leaves no folder behind.
  emulator.open(options.out);
  server.stop_on_signals();
  say(fmt::format("virtual {} listening on {}; Ctrl-C stops it", station.model.name, server.address().uri()));
  server.run();
  return all_well;
}

}  // namespace dotproof::cli
