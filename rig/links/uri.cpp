#include "rig/links/uri.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"
#include "reference/input/strings.hpp"
#include "reference/input/values.hpp"

namespace dotproof::rig {
namespace {

std::string unescaped(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string byte = text[at] == '%' ? from_hex(text.substr(at + 1, 2)).value_or("") : "";
    plain += byte.empty() ? text[at] : byte.front();
    if (!byte.empty()) at += 2;
  }
  return plain;
}

}  // namespace

Uri Uri::parse(std::string_view text) {
  text = stripped(text);
  const std::size_t mark = text.find("://");
  if (mark == std::string_view::npos) {
    throw InputError(fmt::format("\"{}\" is not a device address such as tcp://127.0.0.1:9100", text));
  }
  const std::string_view rest = text.substr(mark + 3);
  const std::size_t query = rest.find('?');
  Uri uri{lower_case(text.substr(0, mark)), std::string(rest.substr(0, query)), {}};
  if (uri.scheme != "tcp") uri.location = unescaped(uri.location);  // In an IPv6 address, % starts the zone.
  if (query == std::string_view::npos) return uri;
  for (const std::string_view option : split(rest.substr(query + 1), '&')) {
    const std::size_t equals = option.find('=');
    if (equals == std::string_view::npos) throw InputError(fmt::format("{}: option \"{}\" has no value", text, option));
    uri.options.emplace_back(folded(option.substr(0, equals)), unescaped(option.substr(equals + 1)));
  }
  return uri;
}

std::string Uri::escaped(std::string_view text) {
  std::string result;
  for (const char byte : text) {
    const bool is_plain = std::isalnum(static_cast<unsigned char>(byte)) != 0 ||
                          std::string_view("-_.:/+").find(byte) != std::string_view::npos;
    result += is_plain ? std::string(1, byte) : "%" + to_hex({&byte, 1});
  }
  return result;
}

void Uri::allow_options(const std::vector<std::string>& names) const {
  for (const auto& [name, value] : options) {
    if (std::ranges::count(names, name) == 0)
      throw InputError(fmt::format("unknown option \"{}\"{}", name, suggestion(name, names)));
  }
}

std::string Uri::text(std::string_view name) const {
  std::string last;
  for (const auto& [option, value] : options) {
    if (option == name) last = value;
  }
  return last;
}

std::optional<int> Uri::number(std::string_view name, int min, int max) const {
  const std::string value = text(name);
  const std::optional<int> parsed = parse_whole_number(value);
  if (value.empty() || (parsed && *parsed >= min && *parsed <= max)) return parsed;
  throw InputError(fmt::format("{} must be a number from {} to {}, not \"{}\"", name, min, max, value));
}

std::size_t Uri::choice(std::string_view name, const std::vector<std::string>& values) const {
  const std::string value = lower_case(text(name));
  if (value.empty()) return 0;
  const std::optional<bool> answer = std::ranges::count(values, "yes") > 0 ? parse_yes_or_no(value) : std::nullopt;
  const std::string word = known_name(name, !answer ? value : *answer ? "yes" : "no", values);
  return static_cast<std::size_t>(std::ranges::find(values, word) - values.begin());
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
