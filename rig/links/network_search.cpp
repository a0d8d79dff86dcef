#include "rig/links/network_search.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <future>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "rig/links/tcp_link.hpp"

namespace dotproof::rig {
namespace {

constexpr int shortest_prefix = 22;  // 1024 addresses: a bench's network, and not a company's.
constexpr std::size_t at_once = 64;
constexpr Millis local_answer{700};

bool accepts(const TcpAddress& host) {
  try {
    return connect_tcp(host, local_answer) != nullptr;
  } catch (const LinkError&) {
    return false;
  }
}

}  // namespace

std::vector<TcpAddress> hosts_in(const std::string& range) {
  const TcpAddress whole = TcpAddress::parse("tcp://" + range);
  const std::vector<std::string_view> parts = split(whole.host, '/');
  const int prefix = parts.size() == 1 ? 32 : parse_integer(parts[1]).value_or(0);
  in_addr first{};
  if (parts.size() > 2 || inet_pton(AF_INET, std::string(parts[0]).c_str(), &first) != 1 || prefix < shortest_prefix ||
      prefix > 32)
    throw InputError(
        fmt::format("\"{}\" is not a range such as 192.168.1.0/24, of /{} or less", range, shortest_prefix));
  const std::uint32_t count = 1U << static_cast<unsigned>(32 - prefix);
  const std::uint32_t ends = count > 2 ? 1 : 0;  // The network's own address, and its broadcast.
  std::vector<TcpAddress> hosts;
  for (std::uint32_t i = ends; i < count - ends; ++i)
    hosts.push_back({inet_ntoa({htonl(ntohl(first.s_addr) / count * count + i)}), whole.port});
  return hosts;
}

std::vector<TcpAddress> listening(const std::vector<TcpAddress>& hosts) {
  std::vector<TcpAddress> found;
  for (std::size_t start = 0; start < hosts.size(); start += at_once) {
    std::vector<std::future<bool>> answers;
    for (std::size_t i = start; i < std::min(start + at_once, hosts.size()); ++i)
      answers.push_back(std::async(std::launch::async, accepts, hosts[i]));
    for (std::size_t i = 0; i < answers.size(); ++i) {
      if (answers[i].get()) found.push_back(hosts[start + i]);
    }
  }
  return found;
}

}  // namespace dotproof::rig
