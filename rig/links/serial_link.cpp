#include "rig/links/serial_link.hpp"

#include <fmt/core.h>
#include <libserialport.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <thread>

#include "rig/links/file_link.hpp"

namespace dotproof::rig {
namespace {

namespace fs = std::filesystem;

using Port = std::unique_ptr<sp_port, decltype(&sp_free_port)>;

constexpr Millis poll_pause{2};
constexpr std::size_t serial_block_bytes = 256;
// Linux has no DTR/DSR handshake, so we watch DSR ourselves. A printer that says "busy" still has room for this.
constexpr std::size_t bytes_per_dsr_check = 32;
// The kernel counts a byte as sent when the chip has it. The largest buffers of common USB adapters hold this many.
constexpr double bytes_in_chip = 512;

std::string or_empty(const char* text) {
  return text == nullptr ? "" : text;
}

class SerialLink final : public Link {
 public:
  explicit SerialLink(const SerialAddress& address) : name_(address.device.string()), settings_(address.settings) {
    // libserialport follows no symbolic link, and a by-id name may point elsewhere after a replug.
    const fs::path real = device_behind(address.device);
    if (access(real.c_str(), F_OK) != 0) throw LinkError(cannot_open(address.device));
    sp_port* found = nullptr;
    if (sp_get_port_by_name(real.c_str(), &found) != SP_OK)
      throw LinkError(fmt::format("{} is not a serial port; for another kind of device use file://", name_));
    port_.reset(found);
    if (sp_open(found, SP_MODE_READ_WRITE) != SP_OK) throw LinkError(cannot_open(address.device));
    sp_get_port_handle(found, &descriptor_);
    if (configure(settings_)) return;
    sp_close(found);
    throw LinkError(fmt::format("{} cannot be set to {} with that flow control", name_, settings_.text()));
  }
  SerialLink(const SerialLink&) = delete;
  SerialLink& operator=(const SerialLink&) = delete;
  SerialLink(SerialLink&&) = delete;
  SerialLink& operator=(SerialLink&&) = delete;
  ~SerialLink() override {
    if (sp_output_waiting(port_.get()) > 0) sp_flush(port_.get(), SP_BUF_OUTPUT);
    sp_close(port_.get());
  }

  // Each block is seen out of the kernel's queue, so that a time-out measures the printer and not the baud rate.
  std::size_t write_some(std::string_view bytes, Millis timeout) override {
    const std::size_t most =
        std::min(bytes.size(), settings_.flow == Flow::dtr_dsr ? bytes_per_dsr_check : serial_block_bytes);
    const Clock::time_point deadline = Clock::now() + timeout + time_for(static_cast<double>(most));
    int taken = 0;
    while (taken == 0) {
      const sp_return result = is_clear_to_send() ? sp_nonblocking_write(port_.get(), bytes.data(), most) : SP_OK;
      taken = result == SP_ERR_FAIL && errno == EAGAIN ? 0 : checked(result);
      if (taken == 0 && !pause_before(deadline)) return 0;
    }
    while (const int waiting = checked(sp_output_waiting(port_.get()))) {
      if (pause_before(deadline)) continue;
      checked(sp_flush(port_.get(), SP_BUF_OUTPUT));
      return static_cast<std::size_t>(std::max(taken - waiting, 0));
    }
    // Without this the chip's own buffer would run on after DSR has dropped.
    if (settings_.flow == Flow::dtr_dsr) std::this_thread::sleep_for(time_for(taken));
    return static_cast<std::size_t>(taken);
  }

  std::string read(Millis timeout) override {
    const Clock::time_point deadline = Clock::now() + timeout;
    std::array<char, 4096> block{};
    while (await_ready(descriptor_, POLLIN, deadline)) {
      if (const int count = checked(sp_nonblocking_read(port_.get(), block.data(), block.size())))
        return {block.data(), static_cast<std::size_t>(count)};
      checked(sp_input_waiting(port_.get()));  // A port that was unplugged reads as empty, and only this fails.
      if (!pause_before(deadline)) break;
    }
    return {};
  }

  bool change_port(const PortSettings& settings) override {
    std::this_thread::sleep_for(time_for(bytes_in_chip));
    if (configure(settings)) {
      settings_ = settings;
      return true;
    }
    if (!configure(settings_)) throw LinkError(fmt::format("{} cannot be set back to {}", name_, settings_.text()));
    return false;
  }

 private:
  static bool pause_before(Clock::time_point deadline) {
    if (Clock::now() >= deadline) return false;
    std::this_thread::sleep_for(poll_pause);
    return true;
  }

  [[nodiscard]] Millis time_for(double bytes) const {
    return std::chrono::ceil<Millis>(std::chrono::duration<double>(bytes / settings_.bytes_per_second()));
  }

  int checked(sp_return result) {
    if (result < 0) throw LinkError(fmt::format("{}: {}; check the cable", name_, system_cause()));
    return result;
  }

  bool is_clear_to_send() {
    if (settings_.flow != Flow::dtr_dsr) return true;
    sp_signal signals{};
    checked(sp_get_signals(port_.get(), &signals));
    return (signals & SP_SIG_DSR) != 0;
  }

  // DTR and RTS tell the printer that it may answer. XON and XOFF are obeyed but never sent: they would land in a job.
  bool configure(const PortSettings& settings) {
    sp_port_config* made = nullptr;
    checked(sp_new_config(&made));
    const std::unique_ptr<sp_port_config, decltype(&sp_free_config)> config(made, &sp_free_config);
    const bool by_wire = settings.flow == Flow::rts_cts;
    sp_set_config_baudrate(made, settings.baud);
    sp_set_config_bits(made, settings.data_bits);
    sp_set_config_parity(
        made, std::array{SP_PARITY_NONE, SP_PARITY_ODD, SP_PARITY_EVEN}.at(static_cast<std::size_t>(settings.parity)));
    sp_set_config_stopbits(made, settings.stop_bits);
    sp_set_config_rts(made, by_wire ? SP_RTS_FLOW_CONTROL : SP_RTS_ON);
    sp_set_config_cts(made, by_wire ? SP_CTS_FLOW_CONTROL : SP_CTS_IGNORE);
    sp_set_config_dtr(made, SP_DTR_ON);
    sp_set_config_dsr(made, SP_DSR_IGNORE);
    sp_set_config_xon_xoff(made, settings.flow == Flow::xon_xoff ? SP_XONXOFF_OUT : SP_XONXOFF_DISABLED);
    termios mode{};
    if (sp_set_config(port_.get(), made) != SP_OK || tcgetattr(descriptor_, &mode) != 0) return false;
    // libserialport 0.1.1 puts CRTSCTS among the input flags, where it does nothing, and lets any byte undo an XOFF.
    mode.c_iflag &= ~(CRTSCTS | IXANY);
    mode.c_cflag = (mode.c_cflag & ~CRTSCTS) | (by_wire ? CRTSCTS : 0);
    const tcflag_t framing = (settings.data_bits == 7 ? CS7 : CS8) | (settings.parity == Parity::none ? 0 : PARENB);
    // A driver that lacks a setting may drop it without a word.
    return tcsetattr(descriptor_, TCSANOW, &mode) == 0 && tcgetattr(descriptor_, &mode) == 0 &&
           (mode.c_cflag & (CSIZE | PARENB)) == framing;
  }

  std::string name_;
  PortSettings settings_;
  Port port_{nullptr, &sp_free_port};
  int descriptor_ = -1;
};

fs::path lasting_name_of(const fs::path& device) {
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator("/dev/serial/by-id", ignored)) {
    if (device_behind(entry.path()) == device) return entry.path();
  }
  return device;
}

}  // namespace

std::unique_ptr<Link> open_serial(const SerialAddress& address) {
  return std::make_unique<SerialLink>(address);
}

std::vector<SerialPort> list_serial_ports() {
  sp_port** list = nullptr;
  if (sp_list_ports(&list) != SP_OK) return {};
  const std::unique_ptr<sp_port*, decltype(&sp_free_port_list)> guard(list, &sp_free_port_list);
  std::vector<SerialPort> ports;
  for (sp_port** port = list; *port != nullptr; ++port) {
    const fs::path device = sp_get_port_name(*port);
    int vendor = 0;
    int product = 0;
    const bool is_usb = sp_get_port_usb_vid_pid(*port, &vendor, &product) == SP_OK;
    ports.push_back({device, lasting_name_of(device), or_empty(sp_get_port_description(*port)),
                     is_usb ? fmt::format("{:04x}:{:04x}", vendor, product) : ""});
  }
  std::ranges::sort(ports, {}, &SerialPort::device);
  return ports;
}

}  // namespace dotproof::rig
