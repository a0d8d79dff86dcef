#pragma once

#include <list>

#include "harness/tests/devices/testbed.hpp"

namespace dotproof {

/// The kernel's side of a USB printer, as usbfs shows it: the endpoints are 0x03 and 0x84, and usblp is bound.
class UsbPrinter {
 public:
  struct State {
    bool has_driver = true;
    unsigned char port_status = 0x18;
    int transfers = 0;
    int stalls_cleared = 0;
    /// May give a transfer a status other than its own, such as -EPIPE. It is told the endpoint and the bytes.
    std::function<int(int, std::string_view)> mishap{};
  };

  UsbPrinter(const Testbed& bed, FarPrinter& printer, std::string port, std::string serial_number);

  void plug();
  /// Not from a mishap: return -ENODEV there, which ends all further calls, and call this afterwards.
  void unplug();

  template <typename Work>
  auto with_state(Work work) {
    const std::scoped_lock lock(mutex_);
    return work(state_);
  }

 private:
  struct Transfer {
    Client* client;
    ClientMemory request;
    ClientMemory buffer;
    bool is_done = false;
  };

  int handle(Client* client);
  int submit(Client* client);
  int reap(Client* client);
  void answer_control(Transfer& transfer) const;
  [[nodiscard]] std::string node() const;

  const Testbed& bed_;
  FarPrinter& printer_;
  std::string port_;
  std::string serial_number_;
  std::mutex mutex_;
  State state_;
  int number_ = 0;
  bool is_gone_ = false;
  std::list<Transfer> transfers_;
  std::string reply_;
};

}  // namespace dotproof
