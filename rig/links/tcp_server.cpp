#include "rig/links/tcp_server.hpp"

#include <fmt/core.h>

#include <array>
#include <csignal>
#include <utility>

#include <asio/io_context.hpp>
#include <asio/ip/tcp.hpp>
#include <asio/post.hpp>
#include <asio/signal_set.hpp>
#include <asio/steady_timer.hpp>
#include <asio/write.hpp>

#include "reference/input/error.hpp"

namespace dotproof::rig {

using asio::ip::tcp;

class TcpServer::Loop {
 public:
  Loop(const TcpAddress& address, Handlers handlers)
      : handlers_(std::move(handlers)),
        acceptor_(io_, tcp::resolver(io_).resolve(address.host, std::to_string(address.port))->endpoint()) {}

  [[nodiscard]] TcpAddress address() const {
    return {acceptor_.local_endpoint().address().to_string(), acceptor_.local_endpoint().port()};
  }

  void stop_on_signals() {
    signals_.add(SIGINT);
    signals_.add(SIGTERM);
    signals_.async_wait([this](asio::error_code, int) { stop(); });
  }

  void run() {
    accept();
    io_.run();
    if (socket_.is_open()) handlers_.disconnected();
  }

  void send_unasked(std::string bytes) {
    asio::post(io_, [this, bytes = std::move(bytes)] {
      asio::error_code ignored;
      if (socket_.is_open()) asio::write(socket_, asio::buffer(bytes), ignored);
    });
  }

  void stop() { io_.stop(); }

 private:
  void accept() {
    acceptor_.async_accept(socket_, [this](asio::error_code error) {
      if (error) return accept();
      socket_.set_option(tcp::no_delay(true), error);
      receive();
    });
  }

  void receive() {
    socket_.async_read_some(asio::buffer(buffer_), [this](asio::error_code error, std::size_t count) {
      if (error) return hang_up();
      reply_ = handlers_.received({buffer_.data(), count});
      reply();
    });
  }

  void reply() {
    timer_.expires_after(handlers_.patience);
    timer_.async_wait([this](asio::error_code cancelled) {
      // The timer may have been set anew between running out and this call.
      if (!cancelled && timer_.expiry() <= std::chrono::steady_clock::now()) socket_.cancel(cancelled);
    });
    // A client may hang up without reading its replies; what it sent still counts.
    asio::async_write(socket_, asio::buffer(reply_), [this](asio::error_code error, std::size_t) {
      timer_.expires_at(std::chrono::steady_clock::time_point::max());
      if (error == asio::error::operation_aborted || handlers_.has_had_enough()) return hang_up();
      receive();
    });
  }

  void hang_up() {
    handlers_.disconnected();
    asio::error_code ignored;
    socket_.close(ignored);
    accept();
  }

  Handlers handlers_;
  asio::io_context io_;
  tcp::acceptor acceptor_;
  tcp::socket socket_{io_};
  asio::signal_set signals_{io_};
  asio::steady_timer timer_{io_};
  std::array<char, 16384> buffer_{};
  std::string reply_;
};

TcpServer::TcpServer(const TcpAddress& address, Handlers handlers) {
  try {
    loop_ = std::make_unique<Loop>(address, std::move(handlers));
  } catch (const asio::system_error& error) {
    throw InputError(fmt::format("cannot listen on {}: {}", address.uri(), error.code().message()));
  }
}

TcpServer::~TcpServer() = default;

TcpAddress TcpServer::address() const {
  return loop_->address();
}

void TcpServer::stop_on_signals() {
  loop_->stop_on_signals();
}

void TcpServer::run() {
  loop_->run();
}

void TcpServer::send_unasked(std::string bytes) {
  loop_->send_unasked(std::move(bytes));
}

void TcpServer::stop() {
  loop_->stop();
}

}  // namespace dotproof::rig
