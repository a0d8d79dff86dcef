#include "rig/links/address.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "rig/links/file_link.hpp"
#include "rig/links/serial_link.hpp"
#include "rig/links/tcp_link.hpp"
#include "rig/links/usb_link.hpp"

namespace dotproof::rig {
namespace {

namespace fs = std::filesystem;

constexpr int most_baud = 4'000'000;

UsbAddress read_usb(const Uri& uri) {
  uri.allow_options({"serial", "port", "status", "replies"});
  UsbAddress address{lower_case(uri.location), uri.text("serial"), uri.text("port"),
                     uri.choice("status", {"yes", "no"}) == 0};
  const std::vector<std::string_view> halves = split(address.id, ':');
  const auto is_word = [](std::string_view half) { return half.size() == 4 && from_hex(half); };
  if (!address.id.empty() && (halves.size() != 2 || !std::ranges::all_of(halves, is_word)))
    throw InputError(fmt::format("\"{}\" is not a vendor and product id such as 1504:008e", uri.location));
  return address;
}

fs::path read_path(const Uri& uri, const fs::path& folder, std::string_view example) {
  if (uri.location.empty()) throw InputError(fmt::format("the device is missing, as in {}://{}", uri.scheme, example));
  return folder / uri.location;
}

SerialAddress read_serial(const Uri& uri, const fs::path& folder) {
  uri.allow_options({"baud", "bits", "parity", "stop", "flow", "replies"});
  PortSettings settings;
  settings.baud = uri.number("baud", 50, most_baud).value_or(settings.baud);
  settings.data_bits = uri.number("bits", 7, 8).value_or(settings.data_bits);
  settings.parity = static_cast<Parity>(uri.choice("parity", {"none", "odd", "even"}));
  settings.stop_bits = uri.number("stop", 1, 2).value_or(settings.stop_bits);
  settings.flow = static_cast<Flow>(uri.choice("flow", {"none", "rtscts", "dtrdsr", "xonxoff"}));
  return {read_path(uri, folder, "/dev/ttyUSB0"), settings};
}

}  // namespace

LinkAddress LinkAddress::parse(const std::string& text, const fs::path& folder) {
  const Uri uri = Uri::parse(text);
  const bool replies = uri.choice("replies", {"yes", "no"}) == 0;
  if (uri.scheme == "usb") return {read_usb(uri), text, replies};
  if (uri.scheme == "serial") return {read_serial(uri, folder), text, replies};
  if (uri.scheme != "tcp" && uri.scheme != "file") {
    throw InputError(fmt::format("unknown kind of printer address \"{}\"{}", uri.scheme,
                                 suggestion(uri.scheme, {"usb", "serial", "tcp", "file", "virtual"})));
  }
  uri.allow_options({"replies"});
  if (uri.scheme == "file") return {FileAddress{read_path(uri, folder, "/dev/usb/lp0")}, text, replies};
  const TcpAddress address = TcpAddress::parse(text.substr(0, text.find('?')));
  return {address, address.uri() + (replies ? "" : "?replies=no"), replies};
}

std::unique_ptr<Link> LinkAddress::open(Millis timeout) const {
  if (const auto* tcp = std::get_if<TcpAddress>(&place)) return connect_tcp(*tcp, timeout);
  if (const auto* usb = std::get_if<UsbAddress>(&place)) return open_usb(*usb, uri, replies);
  if (const SerialAddress* port = serial()) return open_serial(*port);
  return open_file(std::get<FileAddress>(place).device, replies);
}

std::vector<std::string> LinkAddress::lock_names() const {
  if (const auto* tcp = std::get_if<TcpAddress>(&place)) return tcp_lock_names(*tcp);
  if (const auto* usb = std::get_if<UsbAddress>(&place)) return usb_lock_names(*usb);
  return file_lock_names(serial() != nullptr ? serial()->device : std::get<FileAddress>(place).device);
}

}  // namespace dotproof::rig
