#pragma once

#include <chrono>
#include <memory>

#include "harness/run/rig_file.hpp"
#include "harness/run/script.hpp"
#include "harness/run/status_query.hpp"
#include "rig/links/link.hpp"
#include "rig/virtual/virtual_printer.hpp"

namespace dotproof::run {

/// The open devices of one station.
class Bench {
 public:
  Bench(const Station& station, std::chrono::milliseconds patience);

  /// Sends the bytes to a printer that has first shown itself ready, and waits until it has worked through them.
  /// Returns what the printer answered. Throws LinkError for any trouble that is the rig's. Only a virtual printer
  /// can undergo an operator's actions.
  std::string print(const Exchange& exchange, std::size_t expected_reply_bytes);

  /// Nothing if the station has no capture device.
  [[nodiscard]] rig::CaptureDevice* scanner() const { return captures_ ? device_.get() : nullptr; }
  /// Throws away paper that no case is waiting for, and mends what a case that broke off has left.
  void tidy_up();

 private:
  std::string read(std::size_t bytes);
  void write(const std::string& bytes);
  std::string with_status(const std::string& job, std::size_t expected_reply_bytes);

  StatusQuery query_;
  std::size_t sent_ = 0;
  bool captures_;
  std::chrono::milliseconds patience_;
  std::unique_ptr<rig::VirtualPrinter> device_;
  rig::TcpAddress address_;
  std::unique_ptr<rig::Link> link_;
};

}  // namespace dotproof::run
