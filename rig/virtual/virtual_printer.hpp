#pragma once

#include <condition_variable>
#include <cstdint>
#include <deque>
#include <exception>
#include <map>
#include <mutex>
#include <thread>

#include "rig/capture/capture_device.hpp"
#include "rig/links/tcp_server.hpp"
#include "rig/virtual/firmware.hpp"

namespace dotproof::rig {

/// A printer on a loopback port, with a 600 dpi scanner at its paper exit. Bytes go in through the port and images
/// come out of the scanner; nothing else of it can be seen.
class VirtualPrinter final : public CaptureDevice {
 public:
  VirtualPrinter(const Model& model, std::vector<Fault> faults, std::optional<Mutation> mutation = std::nullopt);
  VirtualPrinter(const VirtualPrinter&) = delete;
  VirtualPrinter& operator=(const VirtualPrinter&) = delete;
  VirtualPrinter(VirtualPrinter&&) = delete;
  VirtualPrinter& operator=(VirtualPrinter&&) = delete;
  ~VirtualPrinter() override;

  [[nodiscard]] TcpAddress address() const { return server_.address(); }
  [[nodiscard]] Supply supply() const override { return Supply::every_sheet; }
  /// Empties the tray, and counts from 0 again.
  void get_ready() override;
  std::optional<Capture> next() override;
  /// How often one who stands beside it has seen or heard a "cut", a "pulse" or a "buzzer".
  int count(const std::string& event);
  void undergo(Action action);
  /// Waits until the printer has worked through so many bytes in all, where it cannot be asked.
  void await(std::size_t bytes, std::chrono::milliseconds patience);

 private:
  template <typename Work>
  std::string collect(Work work);
  void serve();

  double pixels_per_dot_;
  Firmware firmware_;
  std::mutex mutex_;
  std::condition_variable progress_;
  std::size_t received_ = 0;
  std::deque<std::pair<std::shared_ptr<const Sheet>, Handling>> tray_;
  std::map<std::string, int> events_;
  std::exception_ptr failure_;
  std::uint64_t scans_ = 0;
  TcpServer server_;
  std::jthread thread_;
};

}  // namespace dotproof::rig
