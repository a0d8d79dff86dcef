#pragma once

#include <memory>

#include "rig/links/link.hpp"
#include "rig/links/uri.hpp"

namespace dotproof::rig {

/// Throws LinkError.
std::unique_ptr<Link> connect_tcp(const TcpAddress& address, std::chrono::milliseconds timeout);

std::vector<std::string> tcp_lock_names(const TcpAddress& address);

}  // namespace dotproof::rig
