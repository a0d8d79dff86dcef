#pragma once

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
