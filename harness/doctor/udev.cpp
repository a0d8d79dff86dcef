#include "harness/doctor/udev.hpp"

#include <fmt/core.h>

#include "reference/model/model.hpp"

namespace dotproof::doctor {
namespace {

std::string rule_for(const std::string& match) {
  return fmt::format(R"(SUBSYSTEM=="usb", {}, MODE="0660", GROUP="lp", TAG+="uaccess")", match);
}

}  // namespace

std::string udev_rule(const std::string& usb_id) {
  return rule_for(
      fmt::format(R"(ATTR{{idVendor}}=="{}", ATTR{{idProduct}}=="{}")", usb_id.substr(0, 4), usb_id.substr(5)));
}

std::vector<std::string> udev_rules() {
  std::vector<std::string> lines{
      "# dotproof: the group lp, and whoever is logged in at this machine, may open USB printers.", "",
      "# Any device with an interface of the printer class",
      rule_for(R"(ENV{DEVTYPE}=="usb_device", ENV{ID_USB_INTERFACES}=="*:0701??:*")")};
  for (const std::string& name : built_in_models()) {
    const Model model = load_model(name);
    if (!model.usb_id.empty()) lines.insert(lines.end(), {"# " + model.title, udev_rule(model.usb_id)});
  }
  return lines;
}

}  // namespace dotproof::doctor
