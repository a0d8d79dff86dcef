#pragma once

#include <chrono>
#include <memory>

#include "harness/run/rig_file.hpp"
#include "rig/links/link.hpp"
#include "rig/virtual/virtual_printer.hpp"

namespace dotproof::run {

/// The open devices of one station.
class Bench {
 public:
  Bench(const Station& station, std::chrono::milliseconds patience);

  /// Sends a job to a printer that has first shown itself ready, and waits until it has worked through it.
  /// Returns what the printer answered. Throws LinkError for any trouble that is the rig's.
  std::string print(std::string_view job, std::size_t expected_reply_bytes);

  /// Only of a virtual printer.
  void power_cycle() { device_->power_cycle(); }

  /// Nothing if the station has no capture device.
  [[nodiscard]] rig::CaptureDevice* scanner() const { return captures_ ? device_.get() : nullptr; }
  /// Throws away paper that no case is waiting for.
  void clear_tray();

 private:
  std::string read(std::size_t bytes);
  std::string exchange(std::string_view job, std::size_t expected_reply_bytes);

  Language language_;
  bool captures_;
  std::chrono::milliseconds patience_;
  std::unique_ptr<rig::VirtualPrinter> device_;
  rig::TcpAddress address_;
  std::unique_ptr<rig::Link> link_;
};

}  // namespace dotproof::run
