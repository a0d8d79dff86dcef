#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace dotproof::rig {

/// `scheme://location?name=value&name=value`, the form in which devices are named.
struct Uri {
  std::string scheme;
  std::string location;
  std::vector<std::pair<std::string, std::string>> options;

  /// Throws InputError.
  static Uri parse(std::string_view text);
};

struct TcpAddress {
  std::string host;
  std::uint16_t port = 0;

  /// `tcp://HOST:PORT`. The host defaults to loopback and the port to 9100. Throws InputError.
  static TcpAddress parse(std::string_view text);
  [[nodiscard]] std::string uri() const;
};

}  // namespace dotproof::rig
