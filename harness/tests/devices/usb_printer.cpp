#include "harness/tests/devices/usb_printer.hpp"

#include <fmt/core.h>
#include <linux/usbdevice_fs.h>
#include <sys/ioctl.h>

namespace dotproof {
namespace {

constexpr int out_endpoint = 0x03;
constexpr int in_endpoint = 0x84;
constexpr std::size_t setup_bytes = 8;

// A BIXOLON XT5-40's ids. Interface 0 is of another class, so that the printer's must be looked for.
constexpr const char* descriptors =
    "120100020000004004158e00000101020301"
    "090229000201008032"
    "090400000003000000"
    "090401000207010200"
    "07058402000200"
    "07050302000200";

}  // namespace

UsbPrinter::UsbPrinter(const Testbed& bed, FarPrinter& printer, std::string port, std::string serial_number)
    : bed_(bed), printer_(printer), port_(std::move(port)), serial_number_(std::move(serial_number)) {
  plug();
}

std::string UsbPrinter::node() const {
  return fmt::format("/dev/bus/usb/001/{:03}", number_);
}

void UsbPrinter::plug() {
  static int last_number = 0;
  {
    const std::scoped_lock lock(mutex_);
    number_ = last_number = last_number % 120 + 2;
    is_gone_ = false;
    state_.has_driver = true;
    transfers_.clear();
    reply_.clear();
  }
  bed_.handle(node(), [this](Client* client) { return handle(client); });
  bed_.add(
      fmt::format("P: /devices/usb1/{}\nN: {}\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nE: DEVNAME={}\nE: BUSNUM=001\n"
                  "E: DEVNUM={:03}\nA: busnum=1\\n\nA: devnum={}\\n\nA: speed=480\\n\nA: bConfigurationValue=1\\n\n"
                  "A: serial={}\\n\nA: manufacturer=BIXOLON\\n\nA: product=XT5-40\\n\nH: descriptors={}\n",
                  port_, node().substr(5), node(), number_, number_, serial_number_, descriptors));
}

void UsbPrinter::unplug() {
  with_state([this](State&) { is_gone_ = true; });
  const std::string path = "/sys/devices/usb1/" + port_;
  umockdev_testbed_uevent(bed_.bed(), path.c_str(), "remove");
  umockdev_testbed_remove_device(bed_.bed(), path.c_str());
}

int UsbPrinter::handle(Client* client) {
  const gulong request = umockdev_ioctl_client_get_request(client);
  if (request == USBDEVFS_REAPURBNDELAY) return reap(client);
  const std::scoped_lock lock(mutex_);
  if (is_gone_) return -ENODEV;
  switch (request) {
    case USBDEVFS_GET_CAPABILITIES:
      as<std::uint32_t>(argument_of(client, 4)) =
          USBDEVFS_CAP_NO_PACKET_SIZE_LIM | USBDEVFS_CAP_BULK_SCATTER_GATHER | USBDEVFS_CAP_REAP_AFTER_DISCONNECT;
      return 0;
    case USBDEVFS_SUBMITURB:
      return submit(client);
    case USBDEVFS_DISCARDURB:
      for (Transfer& transfer : transfers_) {
        const gulong address = *reinterpret_cast<gulong*>(umockdev_ioctl_client_get_arg(client)->data);
        if (transfer.request->client_addr != address || std::exchange(transfer.is_done, true)) continue;
        as<usbdevfs_urb>(transfer.request).status = -ENOENT;
        return 0;
      }
      return -EINVAL;
    case USBDEVFS_CLAIMINTERFACE:
      return state_.has_driver ? -EBUSY : 0;
    case USBDEVFS_DISCONNECT_CLAIM:
      state_.has_driver =
          as<usbdevfs_disconnect_claim>(argument_of(client, sizeof(usbdevfs_disconnect_claim))).interface != 1;
      return 0;
    case USBDEVFS_IOCTL:
      state_.has_driver =
          as<usbdevfs_ioctl>(argument_of(client, sizeof(usbdevfs_ioctl))).ioctl_code == USBDEVFS_CONNECT;
      return 1;
    case USBDEVFS_CLEAR_HALT:
      ++state_.stalls_cleared;
      return 0;
    case USBDEVFS_RELEASEINTERFACE:
      return 0;
    default:
      return -ENOTTY;
  }
}

int UsbPrinter::submit(Client* client) {
  const ClientMemory request = argument_of(client, sizeof(usbdevfs_urb));
  auto& urb = as<usbdevfs_urb>(request);
  Transfer& transfer = transfers_.emplace_back(
      Transfer{client, request, resolve(request.get(), offsetof(usbdevfs_urb, buffer), urb.buffer_length)});
  const std::string_view bytes(&as<char>(transfer.buffer), urb.endpoint == out_endpoint ? urb.buffer_length : 0);
  ++state_.transfers;
  urb.status = state_.mishap ? state_.mishap(urb.endpoint, bytes) : 0;
  // A real kernel ends the transfer that is in flight as a mere protocol error.
  if (urb.status == -ENODEV) {
    is_gone_ = true;
    urb.status = -EPROTO;
  }
  if (urb.status == 0 && urb.endpoint != 0 && state_.has_driver) urb.status = -EBUSY;
  transfer.is_done = urb.status != -ETIMEDOUT;
  if (urb.status != 0) return 0;
  if (urb.endpoint == out_endpoint) {
    reply_ += printer_.feed(bytes);
    urb.actual_length = urb.buffer_length;
  } else if (urb.endpoint == in_endpoint) {
    // With nothing to say it sends an empty packet, or lets the host wait: printers do both.
    transfer.is_done = !reply_.empty() || state_.transfers % 3 == 0;
    urb.actual_length = static_cast<int>(reply_.copy(&as<char>(transfer.buffer), urb.buffer_length));
    reply_.erase(0, urb.actual_length);
  } else {
    answer_control(transfer);
  }
  return 0;
}

void UsbPrinter::answer_control(Transfer& transfer) const {
  auto& urb = as<usbdevfs_urb>(transfer.request);
  const std::string setup(&as<char>(transfer.buffer), setup_bytes);
  const std::string id = "MFG:BIXOLON ;CMD:BXL_2;MODEL:XT5-40;";
  std::string answer;
  // The interface's number is the high byte of the index in the first request, and the low one in the others.
  if (setup.starts_with(std::string("\xa1\0\0\0\0\1", 6))) {
    answer = std::string{'\0', static_cast<char>(id.size() + 2)} + id;
  } else if (setup.starts_with(std::string("\xa1\1\0\0\1\0", 6))) {
    answer = {static_cast<char>(state_.port_status)};
  } else if (!setup.starts_with(std::string("\x21\2\0\0\1\0", 6))) {
    urb.status = -EPIPE;
  }
  urb.actual_length =
      static_cast<int>(answer.copy(&as<char>(transfer.buffer) + setup_bytes, urb.buffer_length - setup_bytes));
}

int UsbPrinter::reap(Client* client) {
  std::unique_lock lock(mutex_);
  const auto done = std::ranges::find_if(
      transfers_, [&](const Transfer& each) { return each.client == client && (each.is_done || is_gone_); });
  if (done == transfers_.end()) {
    lock.unlock();
    std::this_thread::sleep_for(std::chrono::milliseconds{1});  // libusb would spin.
    return -EAGAIN;
  }
  if (!done->is_done) as<usbdevfs_urb>(done->request).status = -ESHUTDOWN;
  umockdev_ioctl_data_set_ptr(argument_of(client, sizeof(void*)).get(), 0, done->request.get());
  transfers_.erase(done);
  return 0;
}

}  // namespace dotproof
