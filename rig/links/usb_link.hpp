#pragma once

#include "rig/links/address.hpp"

namespace dotproof::rig {

/// Takes the printer from the kernel's driver, and gives it back at the end. `name` is for messages. Throws LinkError.
std::unique_ptr<Link> open_usb(const UsbAddress& address, const std::string& name, bool replies);

std::vector<std::string> usb_lock_names(const UsbAddress& address);

}  // namespace dotproof::rig
