#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "rig/links/address.hpp"

struct libusb_device;

namespace dotproof::rig {

/// The interface through which a device prints.
struct UsbInterface {
  int configuration = 0;  ///< Its value, and its index.
  int configuration_index = 0;
  int number = 0;
  int alternative = 0;
  bool has_alternatives = false;
  std::uint8_t out = 0;
  std::uint8_t in = 0;  ///< 0 if it has no such endpoint.
  bool printer_class = false;
};

/// All of this is read without opening the device, so it needs no permission and disturbs nobody.
struct UsbDevice {
  UsbAddress address;
  std::string maker;
  std::string product;
  std::string device_id;  ///< IEEE 1284, if the kernel's printer driver has read it.
  std::filesystem::path node;
  UsbInterface interface;
  std::shared_ptr<libusb_device> device;
};

/// A look at the bus. Each has a libusb context of its own, so it sees a replug even where no udev tells of it.
class UsbBus {
 public:
  /// Throws LinkError.
  UsbBus();

  /// The devices that have a printer's interface, or a vendor's own with a bulk endpoint.
  [[nodiscard]] const std::vector<UsbDevice>& devices() const { return devices_; }
  /// A vendor's own interface matches only an address that names something.
  [[nodiscard]] std::vector<UsbDevice> matching(const UsbAddress& address) const;

 private:
  std::vector<UsbDevice> devices_;
};

/// The address of just this device: by its serial number, or by its port where that does not tell it from the others.
std::string usb_uri(const UsbDevice& device, const std::vector<UsbDevice>& all);

/// The value of the first of `keys` in an IEEE 1284 device ID, such as {"MDL", "MODEL"}. Empty if it has none.
std::string device_id_field(std::string_view device_id, const std::vector<std::string>& keys);

}  // namespace dotproof::rig
