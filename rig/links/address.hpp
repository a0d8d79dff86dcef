#pragma once

#include <filesystem>
#include <memory>
#include <variant>
#include <vector>

#include "rig/links/link.hpp"
#include "rig/links/uri.hpp"

namespace dotproof::rig {

/// What is empty matches any printer, but just one must match.
struct UsbAddress {
  std::string id;  ///< "1504:008e"
  std::string serial_number;
  std::string port;        ///< As the kernel names it: "1-4.2".
  bool has_status = true;  ///< False for a printer whose port status is not to be believed.
};

struct SerialAddress {
  std::filesystem::path device;
  PortSettings settings;
};

struct FileAddress {
  std::filesystem::path device;
};

/// Where a real printer is. docs/rigs.md gives the forms.
struct LinkAddress {
  std::variant<TcpAddress, UsbAddress, SerialAddress, FileAddress> place;
  std::string uri;
  bool replies = true;  ///< False if bytes only go to the printer.

  /// A relative path starts from `folder`. Throws InputError.
  static LinkAddress parse(const std::string& text, const std::filesystem::path& folder = {});
  static LinkAddress of(const TcpAddress& address) { return {address, address.uri()}; }

  [[nodiscard]] const SerialAddress* serial() const { return std::get_if<SerialAddress>(&place); }
  /// Throws LinkError.
  [[nodiscard]] std::unique_ptr<Link> open(Millis timeout) const;
  /// Two addresses of one printer share at least one of these.
  [[nodiscard]] std::vector<std::string> lock_names() const;
};

}  // namespace dotproof::rig
