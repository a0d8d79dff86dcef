#include "harness/run/station/rig_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "harness/suite/case.hpp"
#include "harness/suite/job.hpp"
#include "harness/suite/notation.hpp"
#include "reference/input/error.hpp"
#include "reference/input/named_file.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"
#include "reference/input/yaml.hpp"
#include "reference/interpreter/interpreter.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t max_stations = 1000;  // Each has a thread, and a model of its own.

/// Runs `read` on the node's text, and gives its errors the node's place.
template <typename Read>
void read_at(const Yaml& node, Read read) {
  const std::string text(stripped(node.text()));
  try {
    read(text);
  } catch (const InputError& error) {
    node.fail(error.what());
  }
}

void read_printer(const std::string& text, const std::filesystem::path& folder, Station& station) {
  const rig::Uri uri = rig::Uri::parse(text);
  if (uri.scheme != "virtual") {
    station.address = rig::LinkAddress::parse(text, folder);
    return;
  }
  uri.allow_options({"fault", "model", "firmware", "speed"});
  for (const auto& [option, value] : uri.options) {
    if (option == "fault") station.faults.push_back(rig::find_fault(value, station.model));
    if (option == "model" && station.virtual_model.emplace(load_model(value)).language != station.model.language)
      throw InputError(fmt::format("{} does not speak the language of {}", value, station.model.name));
  }
  station.virtual_speed = uri.number("speed", 1, 100).value_or(0);
  if (const std::string firmware = uri.text("firmware"); !firmware.empty())
    (station.virtual_model = station.virtual_model.value_or(station.model))->replies["firmware"] = firmware;
}

void read_capture(const std::string& text, const std::filesystem::path& folder, Station& station) {
  const bool is_none = same_keyword(text, "none");
  station.captures = !is_none && rig::Uri::parse(text).scheme == "virtual";
  if (station.captures && station.address)
    throw InputError("the virtual scanner sees only the paper of a virtual:// printer");
  if (!station.captures && !is_none) station.capture = rig::CaptureAddress::parse(text, folder);
}

void read_operator(const std::string& text, const std::filesystem::path& folder, Station& station) {
  station.asks_person = !same_keyword(text, "none");
  if (station.asks_person && !same_keyword(text, "terminal"))
    station.operator_command = OperatorCommand::parse(text, folder);
}

Station read_station(const Yaml& node, const std::filesystem::path& folder) {
  node.allow_keys({"name", "model", "printer", "capture", "operator", "patience", "allow", "restore", "power-cycle",
                   "flash", "paper-budget"});
  Station station;
  station.name = node.at("name").name();
  read_at(node.at("model"), [&](const std::string& model) {
    std::error_code ignored;
    const std::filesystem::path beside = find_file(folder, model);
    station.model = load_model(std::filesystem::is_regular_file(beside, ignored) ? beside.string() : model);
  });
  read_at(node.at("printer"), [&](const std::string& text) { read_printer(text, folder, station); });
  station.captures = !station.address;
  if (const Yaml* allow = node.find("allow")) station.allowed = suite::read_permissions(*allow);
  if (const Yaml* restore = node.find("restore")) {
    station.restore = suite::read_job(*restore, station.model.language, [&folder](const std::filesystem::path& path) {
      return read_file_within(find_file(folder, path.string()), suite::max_job_megabytes);
    });
  }
  if (const Yaml* capture = node.find("capture"))
    read_at(*capture, [&](const std::string& text) { read_capture(text, folder, station); });
  if (const Yaml* hands = node.find("operator"))
    read_at(*hands, [&](const std::string& text) { read_operator(text, folder, station); });
  if (const Yaml* patience = node.find("patience")) station.patience = std::chrono::seconds(patience->integer(1, 3600));
  for (const auto& hook : {std::pair{"power-cycle", &station.power_cycle}, {"flash", &station.flash}}) {
    if (const Yaml* command = node.find(hook.first))
      read_at(*command,
              [&](const std::string& text) { *hook.second = OperatorCommand::parse_hook(text, folder, hook.first); });
  }
  if (const Yaml* budget = node.find("paper-budget")) {
    station.paper_metres = parse_number(budget->text());
    if (station.paper_metres.value_or(0) <= 0)
      budget->fail("expected a number of metres, such as 30 or 2.5" + number_advice(budget->text()));
  }
  return station;
}

}  // namespace

reports::StationRecord Station::record() const {
  reports::StationRecord result{
      name, model.name, address ? address->uri : "virtual://", captures ? "virtual://" : "none", !address, {}};
  if (capture) result.capture = capture->uri;
  result.commands = commands_of(model);
  if (virtual_model && virtual_model->name != model.name) result.printer += "?model=" + virtual_model->name;
  for (const rig::Fault& fault : faults) result.faults.push_back(fault.name);
  return result;
}

std::vector<Station> load_rig(const std::filesystem::path& path) {
  const Yaml root = Yaml::load(path);
  root.allow_keys({"format", "stations"});
  if (root.at("stations").items().size() > max_stations)
    root.at("stations").fail(fmt::format("the rig has more than {} stations", max_stations));
  std::vector<Station> stations;
  std::size_t job_bytes = 0;
  for (const Yaml& node : root.at("stations").items()) {
    Station station = read_station(node, path.parent_path());
    if (std::ranges::count(stations, station.name, &Station::name) > 0)
      node.at("name").fail(fmt::format("two stations are named \"{}\"", station.name));
    job_bytes += station.restore.size();
    if (job_bytes > suite::max_job_megabytes << 20U)
      node.fail(fmt::format("the stations have more than {} MB of jobs", suite::max_job_megabytes));
    stations.push_back(std::move(station));
  }
  if (stations.empty()) root.at("stations").fail("the rig has no stations");
  return stations;
}

std::vector<Station> load_rig(const std::filesystem::path& path, const std::string& name) {
  std::vector<Station> stations = load_rig(path);
  if (name.empty()) return stations;
  std::vector<std::string> names;
  names.reserve(stations.size());
  for (const Station& station : stations) names.push_back(station.name);
  if (const std::optional<std::size_t> index = find_name(name, names)) return {stations[*index]};
  throw InputError(fmt::format("{}: has no station \"{}\"{}", path.string(), shown(name), suggestion(name, names)));
}

Station virtual_station(const std::string& model, const std::vector<std::string>& faults) {
  Station station{"virtual", load_model(model), std::nullopt, {}, true};
  for (const std::string& name : faults) station.faults.push_back(rig::find_fault(name, station.model));
  return station;
}

}  // namespace dotproof::run
