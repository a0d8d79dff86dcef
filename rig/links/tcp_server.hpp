#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "rig/links/uri.hpp"

namespace dotproof::rig {

/// The printer's end of a TCP link. Like a printer it serves one client at a time, while the others wait.
class TcpServer {
 public:
  struct Handlers {
    std::function<std::string(std::string_view)> received;  ///< Returns the reply.
    std::function<void()> disconnected;
    /// Asked after each reply: whether to hang up on the client, and go on to the next.
    std::function<bool()> has_had_enough = [] { return false; };
    /// The server also hangs up on a client that leaves so much unread that a reply cannot be sent in this time.
    std::chrono::milliseconds patience = std::chrono::seconds(10);
  };

  /// Listens at once; port 0 takes a free one. Throws InputError.
  TcpServer(const TcpAddress& address, Handlers handlers);
  TcpServer(const TcpServer&) = delete;
  TcpServer& operator=(const TcpServer&) = delete;
  TcpServer(TcpServer&&) = delete;
  TcpServer& operator=(TcpServer&&) = delete;
  ~TcpServer();

  [[nodiscard]] TcpAddress address() const;
  /// Makes SIGINT and SIGTERM act as stop().
  void stop_on_signals();
  /// Serves until stop(), and lets through what a handler throws.
  void run();
  // Both may be called from any thread.
  /// To the client that is being served, if there is one.
  void send_unasked(std::string bytes);
  void stop();

 private:
  class Loop;
  std::unique_ptr<Loop> loop_;
};

}  // namespace dotproof::rig
