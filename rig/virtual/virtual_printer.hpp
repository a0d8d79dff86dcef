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
  /// With a speed, a sheet reaches the scanner only when it would have been printed.
  VirtualPrinter(const Model& model, std::vector<Fault> faults, std::optional<Mutation> mutation = std::nullopt,
                 double inches_a_second = 0);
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
  /// Unless it `scans`, the capture has no image, and costs nothing.
  std::optional<Capture> take_sheet(bool scans);
  /// The dust, the skew and all else of the next scans follow from it.
  void seed_scanner(std::uint64_t seed);
  /// How often one who stands beside it has seen or heard a "cut", a "pulse" or a "buzzer".
  int count(const std::string& event);
  void undergo(Action action);
  /// Waits until the printer has worked through so many bytes in all, where it cannot be asked.
  void await(std::size_t bytes, std::chrono::milliseconds patience);

 private:
  template <typename Work>
  std::string collect(Work work);
  void serve();

  struct Printed {
    std::shared_ptr<const Sheet> sheet;
    Handling handling;
    std::chrono::steady_clock::time_point is_out;
  };

  double pixels_per_dot_;
  double seconds_a_row_;
  Firmware firmware_;
  std::mutex mutex_;
  std::condition_variable progress_;
  std::size_t received_ = 0;
  std::deque<Printed> tray_;
  std::map<std::string, int> events_;
  std::exception_ptr failure_;
  std::uint64_t scans_ = 0;
  TcpServer server_;
  std::jthread thread_;
};

}  // namespace dotproof::rig
