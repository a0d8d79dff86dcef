#pragma once

#include <string>
#include <vector>

namespace dotproof::doctor {

struct Device {
  std::string uri;  ///< As a rig file takes it.
  std::string description;
  std::string model{};                ///< The built-in model that a printer seems to be.
  std::vector<std::string> advice{};  ///< Lines on how to get the permission that is lacking.
};

/// What is attached to this host.
struct Survey {
  std::vector<Device> printers;
  std::vector<Device> ports;
  std::vector<Device> scanners;
  std::vector<Device> cameras;
  std::vector<std::string> troubles;  ///< Of the search itself.
};

/// Sends no byte to any printer. The network is searched only if a range is given. Throws InputError for a bad one.
Survey survey(const std::string& network_range);

/// The text of a rig file with a station for each printer.
std::string starter_rig(const Survey& found);

}  // namespace dotproof::doctor
