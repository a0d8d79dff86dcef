#pragma once

#include <string>
#include <vector>

namespace dotproof::doctor {

/// Opens the USB device with an id such as "1504:008e" to the group lp, and to whoever is logged in at the machine.
std::string udev_rule(const std::string& usb_id);

/// The lines of a file of such rules, for every device of the printer class and every built-in model with an id.
std::vector<std::string> udev_rules();

}  // namespace dotproof::doctor
