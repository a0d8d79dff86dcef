#include "rig/links/tcp_link.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

#include <asio/connect.hpp>
#include <asio/io_context.hpp>
#include <asio/ip/tcp.hpp>

namespace dotproof::rig {
namespace {

using asio::ip::tcp;
using std::chrono::milliseconds;

class TcpLink final : public Link {
 public:
  TcpLink(const TcpAddress& address, milliseconds timeout) : name_(address.uri()) {
    const auto endpoints = tcp::resolver(io_).resolve(address.host, std::to_string(address.port), error_);
    if (!error_) {
      asio::async_connect(socket_, endpoints, [this](asio::error_code error, const tcp::endpoint&) { error_ = error; });
      // Merely cancelling would make Asio try the next address.
      wait(timeout, [this] { socket_.close(); });
    }
    if (error_) throw LinkError(fmt::format("cannot connect to {}: {}", name_, cause()));
    socket_.set_option(tcp::no_delay(true), error_);
  }

  std::size_t write_some(std::string_view bytes, milliseconds timeout) override {
    socket_.async_write_some(asio::buffer(bytes), Completion{this});
    return await_transfer(timeout);
  }

  std::string read(milliseconds timeout) override {
    std::array<char, 4096> buffer{};
    socket_.async_read_some(asio::buffer(buffer), Completion{this});
    return {buffer.data(), await_transfer(timeout)};
  }

 private:
  struct Completion {
    TcpLink* link;
    void operator()(asio::error_code error, std::size_t count) const {
      link->error_ = error;
      link->moved_ = count;
    }
  };

  /// Returns only when the pending operation has completed or been aborted, so it never outlives its buffer.
  template <typename Abort>
  void wait(milliseconds timeout, Abort abort) {
    io_.restart();
    io_.run_for(timeout);
    if (io_.stopped()) return;
    abort();
    io_.run();
  }

  std::size_t await_transfer(milliseconds timeout) {
    wait(timeout, [this] { socket_.cancel(); });
    if (error_ && error_ != asio::error::operation_aborted) throw LinkError(fmt::format("{}: {}", name_, cause()));
    return moved_;
  }

  [[nodiscard]] std::string cause() const {
    if (error_ == asio::error::operation_aborted) return "timed out";
    return error_ == asio::error::eof ? "the printer closed the connection" : error_.message();
  }

  std::string name_;
  asio::io_context io_;
  tcp::socket socket_{io_};
  asio::error_code error_;
  std::size_t moved_ = 0;
};

}  // namespace

std::unique_ptr<Link> connect_tcp(const TcpAddress& address, milliseconds timeout) {
  return std::make_unique<TcpLink>(address, timeout);
}

std::vector<std::string> tcp_lock_names(const TcpAddress& address) {
  asio::io_context io;
  asio::error_code unknown_host;
  std::vector<std::string> names{address.uri()};
  for (const auto& entry : tcp::resolver(io).resolve(address.host, std::to_string(address.port), unknown_host))
    names.push_back(TcpAddress{entry.endpoint().address().to_string(), address.port}.uri());
  return names;
}

}  // namespace dotproof::rig
