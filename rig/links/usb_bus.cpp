#include "rig/links/usb_bus.hpp"

#include <fmt/format.h>
#include <libusb.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <span>

#include "reference/input/strings.hpp"

namespace dotproof::rig {
namespace {

// USB Device Class Definition for Printing Devices 1.1, 5.3. The higher protocols are IEEE 1284.4 and IPP.
constexpr int two_way_protocol = 2;

std::string attribute(const std::string& device, const std::string& name) {
  std::ifstream file(fmt::format("/sys/bus/usb/devices/{}/{}", device, name));
  std::string line;
  std::getline(file, line);
  return std::string(trimmed(line));
}

std::optional<UsbInterface> read_interface(const libusb_interface_descriptor& setting) {
  UsbInterface interface;
  interface.number = setting.bInterfaceNumber;
  interface.alternative = setting.bAlternateSetting;
  interface.printer_class = setting.bInterfaceClass == LIBUSB_CLASS_PRINTER;
  const bool is_plain = interface.printer_class ? setting.bInterfaceProtocol <= two_way_protocol
                                                : setting.bInterfaceClass == LIBUSB_CLASS_VENDOR_SPEC;
  for (const libusb_endpoint_descriptor& endpoint : std::span(setting.endpoint, setting.bNumEndpoints)) {
    if ((endpoint.bmAttributes & LIBUSB_TRANSFER_TYPE_MASK) != LIBUSB_ENDPOINT_TRANSFER_TYPE_BULK) continue;
    std::uint8_t& slot = (endpoint.bEndpointAddress & LIBUSB_ENDPOINT_IN) != 0 ? interface.in : interface.out;
    if (slot == 0) slot = endpoint.bEndpointAddress;
  }
  return is_plain && interface.out != 0 ? std::optional(interface) : std::nullopt;
}

/// The printer class comes before a vendor's own, and two ways before one.
std::optional<UsbInterface> best_interface(libusb_device* device, int configurations) {
  const auto rank = [](const UsbInterface& each) { return std::pair(each.printer_class, each.in != 0); };
  std::optional<UsbInterface> best;
  for (int index = 0; index < configurations; ++index) {
    libusb_config_descriptor* config = nullptr;
    if (libusb_get_config_descriptor(device, static_cast<std::uint8_t>(index), &config) != 0) continue;
    const std::unique_ptr<libusb_config_descriptor, decltype(&libusb_free_config_descriptor)> guard(
        config, &libusb_free_config_descriptor);
    for (const libusb_interface& each : std::span(config->interface, config->bNumInterfaces)) {
      for (const libusb_interface_descriptor& setting : std::span(each.altsetting, each.num_altsetting)) {
        const std::optional<UsbInterface> found = read_interface(setting);
        if (!found || (best && rank(*found) <= rank(*best))) continue;
        best = found;
        best->configuration = config->bConfigurationValue;
        best->configuration_index = index;
        best->has_alternatives = each.num_altsetting > 1;
      }
    }
  }
  return best;
}

std::string port_of(libusb_device* device) {
  std::array<std::uint8_t, 7> hubs{};
  const int depth = std::max(libusb_get_port_numbers(device, hubs.data(), hubs.size()), 0);
  return fmt::format("{}-{}", libusb_get_bus_number(device), fmt::join(hubs.begin(), hubs.begin() + depth, "."));
}

}  // namespace

UsbBus::UsbBus() {
  libusb_context* context = nullptr;
  if (const int result = libusb_init(&context); result != 0)
    throw LinkError(fmt::format("this host's USB cannot be reached: {}", libusb_strerror(result)));
  const std::shared_ptr<libusb_context> alive(context, &libusb_exit);
  libusb_device** list = nullptr;
  const auto count = static_cast<std::size_t>(std::max<ssize_t>(libusb_get_device_list(context, &list), 0));
  for (libusb_device* device : std::span(list, count)) {
    std::shared_ptr<libusb_device> owned(device, [alive](libusb_device* own) { libusb_unref_device(own); });
    libusb_device_descriptor descriptor{};
    libusb_get_device_descriptor(device, &descriptor);
    const std::optional<UsbInterface> interface = best_interface(device, descriptor.bNumConfigurations);
    if (!interface) continue;
    const std::string port = port_of(device);
    devices_.push_back(
        {{fmt::format("{:04x}:{:04x}", descriptor.idVendor, descriptor.idProduct), attribute(port, "serial"), port},
         attribute(port, "manufacturer"),
         attribute(port, "product"),
         attribute(fmt::format("{}:{}.{}", port, interface->configuration, interface->number), "ieee1284_id"),
         fmt::format("/dev/bus/usb/{:03}/{:03}", libusb_get_bus_number(device), libusb_get_device_address(device)),
         *interface,
         std::move(owned)});
  }
  libusb_free_device_list(list, 0);
  std::ranges::sort(devices_, {}, [](const UsbDevice& device) { return device.address.port; });
}

std::vector<UsbDevice> UsbBus::matching(const UsbAddress& address) const {
  const bool is_named = !(address.id + address.serial_number + address.port).empty();
  const auto fits = [](const std::string& wanted, const std::string& own) { return wanted.empty() || wanted == own; };
  std::vector<UsbDevice> found;
  std::ranges::copy_if(devices_, std::back_inserter(found), [&](const UsbDevice& device) {
    return (is_named || device.interface.printer_class) && fits(address.id, device.address.id) &&
           fits(address.serial_number, device.address.serial_number) && fits(address.port, device.address.port);
  });
  return found;
}

std::string usb_uri(const UsbDevice& device, const std::vector<UsbDevice>& all) {
  const UsbAddress& own = device.address;
  const auto is_alike = [&own](const UsbDevice& other) {
    return other.address.id == own.id && other.address.serial_number == own.serial_number;
  };
  const bool by_port = own.serial_number.empty() || std::ranges::count_if(all, is_alike) > 1;
  return fmt::format("usb://{}?{}={}{}", own.id, by_port ? "port" : "serial",
                     Uri::escaped(by_port ? own.port : own.serial_number),
                     device.interface.in == 0 ? "&replies=no" : "");
}

std::string device_id_field(std::string_view device_id, const std::vector<std::string>& keys) {
  for (const std::string_view field : split(device_id, ';')) {
    const std::size_t colon = field.find(':');
    const auto names_it = [&](const std::string& key) {
      return lower_case(trimmed(field.substr(0, colon))) == lower_case(key);
    };
    if (colon != std::string_view::npos && std::ranges::any_of(keys, names_it))
      return std::string(trimmed(field.substr(colon + 1)));
  }
  return "";
}

}  // namespace dotproof::rig
