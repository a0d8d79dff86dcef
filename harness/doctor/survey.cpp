#include "harness/doctor/survey.hpp"

#include <fmt/core.h>
#include <grp.h>
#include <sys/stat.h>
#include <unistd.h>

#include "harness/doctor/udev.hpp"
#include "reference/input/strings.hpp"
#include "reference/model/model.hpp"
#include "rig/capture/camera.hpp"
#include "rig/links/network_search.hpp"
#include "rig/links/serial_link.hpp"
#include "rig/links/usb_bus.hpp"

namespace dotproof::doctor {
namespace {

namespace fs = std::filesystem;

bool is_forbidden(const fs::path& node) {
  return access(node.c_str(), R_OK | W_OK) != 0 && errno == EACCES;
}

std::vector<std::string> usb_advice(const rig::UsbDevice& device) {
  if (!is_forbidden(device.node)) return {};
  return {fmt::format("You may not open {}. As root, put this line into /etc/udev/rules.d/60-dotproof.rules:",
                      device.node.string()),
          "  " + udev_rule(device.address.id),
          "Then run \"udevadm control --reload\", and plug the printer in again. For runs with nobody logged in at",
          "this machine, their user also needs \"usermod -aG lp USER\"."};
}

std::vector<std::string> group_advice(const fs::path& node) {
  struct stat status {};
  if (!is_forbidden(node) || stat(node.c_str(), &status) != 0) return {};
  const group* const owners = getgrgid(status.st_gid);
  if (owners != nullptr && status.st_gid != 0 && (status.st_mode & S_IWGRP) != 0) {
    return {fmt::format("You may not open {}. As root, run \"usermod -aG {} USER\", and then log in again.",
                        node.string(), owners->gr_name)};
  }
  return {fmt::format("Only root may open {}. As root, put this line into /etc/udev/rules.d/60-dotproof.rules:",
                      node.string()),
          fmt::format(R"(  KERNEL=="{}", MODE="0660", TAG+="uaccess")", node.filename().string())};
}

/// By its id, or else by the name that it gives itself. A printer that has two modes is taken to be in its first.
std::string guess_model(const std::string& usb_id, const std::vector<std::string>& own_names) {
  std::string by_name;
  for (const std::string& name : built_in_models()) {
    const Model model = load_model(name);
    if (model.usb_id == usb_id) return name;
    const std::string type = lower_case(model.title.substr(model.title.find(' ') + 1));
    if (std::ranges::count(own_names, type, lower_case) > 0 && (by_name.empty() || name.size() < by_name.size()))
      by_name = name;
  }
  return by_name;
}

std::string name_of(const rig::UsbDevice& device) {
  const std::string by_id = fmt::format("{} {}", rig::device_id_field(device.device_id, {"MFG", "MANUFACTURER"}),
                                        rig::device_id_field(device.device_id, {"MDL", "MODEL"}));
  const std::string name(trimmed(device.product.empty() ? by_id : device.maker + " " + device.product));
  return name.empty() ? "a printer without a name" : name;
}

std::vector<Device> usb_printers() {
  const rig::UsbBus bus;
  std::vector<Device> printers;
  for (const rig::UsbDevice& device : bus.devices()) {
    const std::string model =
        guess_model(device.address.id, {device.product, rig::device_id_field(device.device_id, {"MDL", "MODEL"})});
    if (!device.interface.printer_class && model.empty()) continue;
    printers.push_back({rig::usb_uri(device, bus.devices()),
                        fmt::format("{}, on port {}", name_of(device), device.address.port), model,
                        usb_advice(device)});
  }
  return printers;
}

std::string comment(const std::string& text) {
  return text.empty() ? "" : "  # " + printable(text);
}

}  // namespace

Survey survey(const std::string& network_range) {
  const std::vector<rig::TcpAddress> hosts =
      network_range.empty() ? std::vector<rig::TcpAddress>() : rig::hosts_in(network_range);
  Survey found;
  const auto attempt = [&found](const auto& search) {
    try {
      search();
    } catch (const rig::RigError& error) {
      found.troubles.emplace_back(error.what());
    }
  };
  attempt([&found] { found.printers = usb_printers(); });
  for (const rig::TcpAddress& host : rig::listening(hosts))
    found.printers.push_back({host.uri(), "something that takes connections on this port"});
  for (const rig::SerialPort& port : rig::list_serial_ports()) {
    found.ports.push_back({fmt::format("serial://{}?baud=115200", rig::Uri::escaped(port.lasting_name.string())),
                           port.description, port.usb_id.empty() ? "" : guess_model(port.usb_id, {}),
                           group_advice(port.device)});
  }
  attempt([&] {
    for (const rig::Imager& scanner : rig::list_scanners(!hosts.empty()))
      found.scanners.push_back({scanner.uri, scanner.description});
  });
  for (const rig::Imager& camera : rig::list_cameras())
    found.cameras.push_back({camera.uri, camera.description, "", group_advice(rig::Uri::parse(camera.uri).location)});
  return found;
}

std::string starter_rig(const Survey& found) {
  std::vector<Device> imagers = found.scanners;
  imagers.insert(imagers.end(), found.cameras.begin(), found.cameras.end());
  std::string text = "# Written by dotproof doctor. docs/rigs.md explains each key.\nformat: 1\nstations:\n";
  int number = 0;
  const auto add = [&](const Device& printer, std::string_view lead) {
    text += fmt::format("{}  - name: bench-{}\n", lead, ++number);
    text += fmt::format("{}    model: {}\n", lead,
                        printer.model.empty() ? "FILL-IN  # one of \"dotproof models\"" : printer.model);
    text += fmt::format("{}    printer: \"{}\"{}\n", lead, printer.uri, comment(printer.description));
    if (imagers.empty()) text += fmt::format("{}    capture: none  # scan later, for \"dotproof judge\"\n", lead);
    for (const Device& imager : imagers) {
      text += fmt::format("{}    {}capture: \"{}\"{}\n", lead, &imager == &imagers.front() ? "" : "# ", imager.uri,
                          comment(imager.description));
    }
  };
  for (const Device& printer : found.printers) add(printer, "");
  if (found.printers.empty())
    text += "  - name: virtual  # No printer was found.\n    model: bixolon-xt5-40\n    printer: virtual://\n";
  // Nothing tells what is at the other end of a serial cable.
  for (const Device& port : found.ports) add(port, "#");
  return text;
}

}  // namespace dotproof::doctor
