#pragma once

#include <thread>

#include "harness/tests/doubles/far_printer.hpp"
#include "rig/links/tcp_server.hpp"

namespace dotproof {

/// A far printer on a loopback port, which the runner takes for a real one.
class LoopbackPrinter : public FarPrinter {
 public:
  /// Gives the reply to bytes, mostly by feed().
  using Behaviour = std::function<std::string(LoopbackPrinter&, std::string_view)>;

  explicit LoopbackPrinter(const std::string& model, const std::vector<std::string>& faults = {},
                           const Behaviour& behaviour = &FarPrinter::feed)
      : FarPrinter(model, faults),
        server_({"127.0.0.1", 0},
                {[this, behaviour](std::string_view bytes) { return behaviour(*this, bytes); }, [] {}}),
        thread_([this] { server_.run(); }) {}
  LoopbackPrinter(const LoopbackPrinter&) = delete;
  LoopbackPrinter& operator=(const LoopbackPrinter&) = delete;
  LoopbackPrinter(LoopbackPrinter&&) = delete;
  LoopbackPrinter& operator=(LoopbackPrinter&&) = delete;
  ~LoopbackPrinter() { server_.stop(); }

  [[nodiscard]] rig::TcpAddress address() const { return server_.address(); }
  void suffer(Action action) { server_.send_unasked(undergo(action)); }

 private:
  rig::TcpServer server_;
  std::jthread thread_;
};

}  // namespace dotproof
