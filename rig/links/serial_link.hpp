#pragma once

#include "rig/links/address.hpp"

namespace dotproof::rig {

/// Throws LinkError.
std::unique_ptr<Link> open_serial(const SerialAddress& address);

struct SerialPort {
  std::filesystem::path device;
  std::filesystem::path lasting_name;  ///< In /dev/serial/by-id if it has one there, or else the device.
  std::string description;
  std::string usb_id;  ///< Empty for a port on the board.
};

std::vector<SerialPort> list_serial_ports();

}  // namespace dotproof::rig
