#pragma once

#include <vector>

#include "rig/links/uri.hpp"

namespace dotproof::rig {

/// The hosts of an IPv4 range, "192.168.1.0/24" or with a port "192.168.1.0/24:9101". Throws InputError.
std::vector<TcpAddress> hosts_in(const std::string& range);

/// Those that accept a connection. They are sent nothing.
std::vector<TcpAddress> listening(const std::vector<TcpAddress>& hosts);

}  // namespace dotproof::rig
