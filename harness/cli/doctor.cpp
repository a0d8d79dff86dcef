#include <fmt/chrono.h>

#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "harness/cli/terminal.hpp"
#include "harness/doctor/health.hpp"
#include "harness/doctor/survey.hpp"
#include "harness/doctor/udev.hpp"
#include "harness/run/evidence.hpp"
#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

void show_devices(std::string_view heading, const std::vector<doctor::Device>& devices, std::string_view if_none) {
  say(fmt::format("{}:", heading));
  if (devices.empty()) say(fmt::format("  none found{}", if_none));
  for (const doctor::Device& device : devices) {
    say(fmt::format("  {}  {}{}", device.uri, printable(device.description),
                    device.model.empty() ? "" : "; model " + device.model));
    for (const std::string& line : device.advice) say("    " + line);
  }
}

int list_devices(const DoctorOptions& options) {
  std::error_code ignored;
  if (std::filesystem::exists(options.write_rig, ignored))
    throw InputError(fmt::format("{}: is there already, and is not overwritten", options.write_rig.string()));
  const doctor::Survey found = doctor::survey(options.network);
  show_devices("Printers", found.printers,
               options.network.empty() ? " on USB; --network 192.168.1.0/24 would search that range too" : "");
  show_devices("Serial ports", found.ports, "");
  show_devices("Scanners", found.scanners, "; SANE does not list a scanner unless you are in the group \"scanner\"");
  show_devices("Cameras", found.cameras, "");
  for (const std::string& trouble : found.troubles) complain(trouble);
  if (options.write_rig.empty()) return all_well;
  write_file(options.write_rig, doctor::starter_rig(found));
  say(fmt::format("Wrote {0}. Check it, and then test its stations: dotproof doctor --rig {0}",
                  options.write_rig.string()));
  return all_well;
}

int test_stations(const DoctorOptions& options) {
  const std::vector<run::Station> stations = run::load_rig(options.rig, options.station);
  const std::filesystem::path out = options.out.empty()
                                        ? fmt::format("doctor-{:%Y%m%d-%H%M%S}", fmt::localtime(std::time(nullptr)))
                                        : options.out.string();
  const run::Surroundings around = surroundings(options.unattended);
  rig::catch_interruption();
  reports::Verdict whole = reports::Verdict::skipped;
  for (const run::Station& station : stations) {
    // Names that differ only in what a file name cannot hold still get a folder each.
    const std::filesystem::path folder =
        out / fmt::format("{}-{}", &station - stations.data() + 1, run::file_name_for(station.name));
    say(fmt::format("{}{}:", station.name, station.address ? "" : " (virtual printer)"));
    try {
      for (const doctor::Point& point : doctor::test_station(station, around, folder)) {
        say(fmt::format("  {:<10} {:<12} {}", point.name, name_of(point.verdict), point.text));
        whole = reports::combined(whole, point.verdict);
      }
      say("  report: " + (folder / "report.html").string());
    } catch (const rig::LockedError& error) {
      say(fmt::format("  {}", error.what()));
      whole = reports::combined(whole, reports::Verdict::inconclusive);
    }
  }
  return exit_status(whole);
}

}  // namespace

int examine(const DoctorOptions& options) {
  if (options.udev_rules) {
    for (const std::string& line : doctor::udev_rules()) say(line);
    return all_well;
  }
  return options.rig.empty() ? list_devices(options) : test_stations(options);
}

}  // namespace dotproof::cli
