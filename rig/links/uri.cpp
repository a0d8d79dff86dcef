#include "rig/links/uri.hpp"

#include <fmt/core.h>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::rig {

Uri Uri::parse(std::string_view text) {
  const std::size_t mark = text.find("://");
  if (mark == std::string_view::npos) {
    throw InputError(fmt::format("\"{}\" is not a device address such as tcp://127.0.0.1:9100", text));
  }
  const std::string_view rest = text.substr(mark + 3);
  const std::size_t query = rest.find('?');
  Uri uri{lower_case(text.substr(0, mark)), std::string(rest.substr(0, query)), {}};
  if (query == std::string_view::npos) return uri;
  for (const std::string_view option : split(rest.substr(query + 1), '&')) {
    const std::size_t equals = option.find('=');
    if (equals == std::string_view::npos) throw InputError(fmt::format("{}: option \"{}\" has no value", text, option));
    uri.options.emplace_back(option.substr(0, equals), option.substr(equals + 1));
  }
  return uri;
}

TcpAddress TcpAddress::parse(std::string_view text) {
  const Uri uri = Uri::parse(text);
  if (uri.scheme != "tcp" || !uri.options.empty()) throw InputError(fmt::format("{}: expected tcp://HOST:PORT", text));
  std::string host = uri.location;
  if (host.ends_with('/')) host.pop_back();
  std::optional<int> port = 9100;
  if (const std::size_t colon = host.rfind(':'); colon != std::string::npos && !host.ends_with(']')) {
    port = parse_integer(std::string_view(host).substr(colon + 1));
    host.resize(colon);
  }
  if (!port || *port < 0 || *port > 65535)
    throw InputError(fmt::format("{}: the port must be a number up to 65535", text));
  if (host.starts_with('[') && host.ends_with(']')) host = host.substr(1, host.size() - 2);
  return {host.empty() ? "127.0.0.1" : host, static_cast<std::uint16_t>(*port)};
}

std::string TcpAddress::uri() const {
  return fmt::format("tcp://{}:{}", host.find(':') == std::string::npos ? host : "[" + host + "]", port);
}

}  // namespace dotproof::rig
