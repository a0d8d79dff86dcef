#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace dotproof::rig {

/// `scheme://location?name=value&name=value`, the form in which devices are named. %XX stands for that byte.
struct Uri {
  std::string scheme;
  std::string location;
  std::vector<std::pair<std::string, std::string>> options;

  /// Throws InputError.
  static Uri parse(std::string_view text);
  /// With %XX for all that would not stand for itself in a location or a value.
  static std::string escaped(std::string_view text);

  // These take the last option of that name, and throw InputError for a wrong one.
  void allow_options(const std::vector<std::string>& names) const;
  /// Empty if it is not given.
  [[nodiscard]] std::string text(std::string_view name) const;
  [[nodiscard]] std::optional<int> number(std::string_view name, int min, int max) const;
  /// The index of its value, or 0 if it is not given.
  [[nodiscard]] std::size_t choice(std::string_view name, const std::vector<std::string>& values) const;
};

struct TcpAddress {
  std::string host;
  std::uint16_t port = 0;

  /// `tcp://HOST:PORT`. The host defaults to loopback and the port to 9100. Throws InputError.
  static TcpAddress parse(std::string_view text);
  [[nodiscard]] std::string uri() const;
};

}  // namespace dotproof::rig
