#include "rig/links/usb_link.hpp"

#include <fmt/core.h>
#include <libusb.h>

#include <array>
#include <thread>

#include "reference/input/strings.hpp"
#include "rig/links/usb_bus.hpp"

namespace dotproof::rig {
namespace {

// USB Device Class Definition for Printing Devices 1.1, 4.2.
enum Request : std::uint8_t { get_device_id = 0, get_port_status = 1, soft_reset = 2 };
constexpr std::uint8_t to_class = std::uint8_t{LIBUSB_REQUEST_TYPE_CLASS} | LIBUSB_RECIPIENT_INTERFACE;
constexpr std::uint8_t from_class = to_class | LIBUSB_ENDPOINT_IN;
constexpr unsigned paper_empty = 0x20;
constexpr unsigned no_error = 0x08;

constexpr unsigned request_timeout_ms = 2000;
constexpr std::size_t usb_block_bytes = 4096;  // A whole number of packets at any speed, or a read could overflow.
constexpr Millis empty_packet_pause{5};        // Many printers answer every poll at once, with no bytes.

UsbDevice select(const UsbAddress& address, const std::string& name) {
  const std::vector<UsbDevice> found = UsbBus().matching(address);
  if (found.empty())
    throw LinkError(fmt::format("{} is not attached: check the cable and the power, or run \"dotproof doctor\"", name));
  if (found.size() == 1) return found.front();
  std::vector<std::string> uris;
  uris.reserve(found.size());
  for (const UsbDevice& device : found) uris.push_back(usb_uri(device, found));
  throw LinkError(fmt::format("{} fits {} printers; name one of {}", name, found.size(), join(uris)));
}

class UsbLink final : public Link {
 public:
  UsbLink(UsbDevice device, std::string name) : device_(std::move(device)), name_(std::move(name)) {
    libusb_device_handle* handle = nullptr;
    check(libusb_open(device_.device.get(), &handle));
    handle_.reset(handle);
  }
  UsbLink(const UsbLink&) = delete;
  UsbLink& operator=(const UsbLink&) = delete;
  UsbLink(UsbLink&&) = delete;
  UsbLink& operator=(UsbLink&&) = delete;
  ~UsbLink() override {
    libusb_release_interface(handle_.get(), interface().number);
    // Also after a run that was killed, and so could not do this itself.
    libusb_attach_kernel_driver(handle_.get(), interface().number);
  }

  /// Apart from the constructor, so that the driver gets the printer back if this fails half way.
  void claim() {
    int active = 0;
    check(libusb_get_configuration(handle_.get(), &active));
    if (active != interface().configuration) check(libusb_set_configuration(handle_.get(), interface().configuration));
    // This takes the interface from a driver, but never from another program.
    libusb_set_auto_detach_kernel_driver(handle_.get(), 1);
    check(libusb_claim_interface(handle_.get(), interface().number));
    libusb_set_auto_detach_kernel_driver(handle_.get(), 0);
    // The driver may have left another setting active. A device with only one may refuse the request.
    if (interface().has_alternatives)
      check(libusb_set_interface_alt_setting(handle_.get(), interface().number, interface().alternative));
  }

  std::size_t write_some(std::string_view bytes, Millis timeout) override {
    std::string block(bytes.substr(0, usb_block_bytes));
    return transfer(interface().out, block, timeout);
  }

  std::string read(Millis timeout) override {
    std::string block(usb_block_bytes, '\0');
    block.resize(transfer(interface().in, block, timeout));
    return block;
  }

  Nameplate nameplate() override {
    const auto index = static_cast<std::uint16_t>(interface().number << 8 | interface().alternative);
    // The first two bytes give the length, but printers differ on their order and on whether they count themselves.
    const std::string answer = ask(get_device_id, static_cast<std::uint16_t>(interface().configuration_index), index);
    const std::string text = answer.substr(std::min<std::size_t>(answer.size(), 2));
    return {std::string(trimmed(text.substr(0, text.find('\0')))), device_.address.serial_number};
  }

  std::optional<std::string> trouble() override {
    if (!device_.address.has_status) return std::nullopt;
    const std::string answer = ask(get_port_status, 0, static_cast<std::uint16_t>(interface().number), 1);
    // A printer that does not keep this status may answer 0, which would otherwise read as an error.
    const auto status = static_cast<unsigned char>(answer.empty() ? 0 : answer.front());
    if ((status & paper_empty) != 0) return "the paper is out";
    if (status != 0 && (status & no_error) == 0) return "its USB port status shows an error";
    return std::nullopt;
  }

  void reset() override {
    if (!interface().printer_class) return;
    check_request(libusb_control_transfer(handle_.get(), to_class, soft_reset, 0,
                                          static_cast<std::uint16_t>(interface().number), nullptr, 0,
                                          request_timeout_ms));
    // The reset may have changed the endpoints' toggles, and this brings the host's into step with them.
    for (const std::uint8_t endpoint : {interface().out, interface().in}) {
      if (endpoint != 0) check_request(libusb_clear_halt(handle_.get(), endpoint));
    }
  }

 private:
  [[nodiscard]] const UsbInterface& interface() const { return device_.interface; }

  void check(int result) const {
    if (result >= 0) return;
    if (result == LIBUSB_ERROR_ACCESS)
      throw LinkError(fmt::format("no permission to open {}; run \"dotproof doctor\" for the udev rule", name_));
    if (result == LIBUSB_ERROR_BUSY) throw LinkError(fmt::format("{} is in use by another program", name_));
    // The transfer that is in flight when the cable is pulled ends as a mere error.
    if (result == LIBUSB_ERROR_NO_DEVICE || result == LIBUSB_ERROR_IO)
      throw LinkError(fmt::format("{} was unplugged or switched off, or its cable is bad", name_));
    throw LinkError(fmt::format("{}: {}", name_, libusb_strerror(result)));
  }

  /// A printer may refuse or ignore any of the class's requests.
  void check_request(int result) const {
    if (result != LIBUSB_ERROR_PIPE && result != LIBUSB_ERROR_TIMEOUT) check(result);
  }

  std::string ask(Request request, std::uint16_t value, std::uint16_t index, std::uint16_t most = 1023) {
    if (!interface().printer_class) return "";
    std::string answer(most, '\0');
    const int count =
        libusb_control_transfer(handle_.get(), from_class, request, value, index,
                                reinterpret_cast<unsigned char*>(answer.data()), most, request_timeout_ms);
    check_request(count);
    answer.resize(static_cast<std::size_t>(std::max(count, 0)));
    return answer;
  }

  std::size_t transfer(std::uint8_t endpoint, std::string& block, Millis timeout) {
    const Clock::time_point deadline = Clock::now() + timeout;
    for (bool has_stalled = false;;) {
      int moved = 0;
      // To libusb a time-out of 0 is none at all.
      const auto limit = static_cast<unsigned>(std::max(time_until(deadline), Millis{1}).count());
      const int result = libusb_bulk_transfer(handle_.get(), endpoint, reinterpret_cast<unsigned char*>(block.data()),
                                              static_cast<int>(block.size()), &moved, limit);
      // A stall refuses a whole packet, so the count is exact, and going on from it repeats nothing.
      const bool stalled = result == LIBUSB_ERROR_PIPE;
      if (stalled && std::exchange(has_stalled, true))
        throw LinkError(fmt::format("{} stalls again as soon as its stall is cleared", name_));
      if (result != LIBUSB_ERROR_TIMEOUT) check(stalled ? libusb_clear_halt(handle_.get(), endpoint) : result);
      if (moved > 0 || (!stalled && Clock::now() >= deadline)) return static_cast<std::size_t>(moved);
      std::this_thread::sleep_for(empty_packet_pause);
    }
  }

  UsbDevice device_;
  std::string name_;
  std::unique_ptr<libusb_device_handle, decltype(&libusb_close)> handle_{nullptr, &libusb_close};
};

}  // namespace

std::unique_ptr<Link> open_usb(const UsbAddress& address, const std::string& name, bool replies) {
  UsbDevice device = select(address, name);
  if (replies && device.interface.in == 0)
    throw LinkError(fmt::format("{} has no endpoint to answer on; add replies=no to its address", name));
  device.address.has_status = address.has_status;
  auto link = std::make_unique<UsbLink>(std::move(device), name);
  link->claim();
  return link;
}

std::vector<std::string> usb_lock_names(const UsbAddress& address) {
  const auto names_of = [](const UsbAddress& each) {
    std::vector<std::string> names;
    if (!each.port.empty()) names.push_back("usb port " + each.port);
    if (!each.serial_number.empty()) names.push_back(fmt::format("usb {} {}", each.id, each.serial_number));
    return names;
  };
  try {
    const std::vector<UsbDevice> found = UsbBus().matching(address);
    if (found.size() != 1) return names_of(address);
    // Cheap printers all have one serial number, so it counts only where the address goes by it.
    UsbAddress own = found.front().address;
    if (address.serial_number.empty() || !address.port.empty()) own.serial_number.clear();
    return names_of(own);
  } catch (const LinkError&) {
    return names_of(address);
  }
}

}  // namespace dotproof::rig
