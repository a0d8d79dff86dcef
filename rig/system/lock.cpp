#include "rig/system/lock.hpp"

#include <fmt/core.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <cerrno>

#include "reference/input/strings.hpp"

namespace dotproof::rig {
namespace {

Descriptor new_socket() {
  return Descriptor(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0));
}

std::string owner_at(const sockaddr* address) {
  const Descriptor visitor = new_socket();
  ucred owner{};
  socklen_t size = sizeof owner;
  const bool known = connect(visitor.get(), address, sizeof(sockaddr_un)) == 0 &&
                     getsockopt(visitor.get(), SOL_SOCKET, SO_PEERCRED, &owner, &size) == 0;
  return known ? fmt::format(" (process {})", owner.pid) : "";
}

}  // namespace

Lock::Lock(const std::string& name, const std::string& what) : socket_(new_socket()) {
  sockaddr_un place{AF_UNIX, {}};
  fmt::format("dotproof/{:016x}/{}", hashed(name), name).copy(&place.sun_path[1], sizeof place.sun_path - 1);
  const auto* address = reinterpret_cast<const sockaddr*>(&place);
  if (bind(socket_.get(), address, sizeof place) == 0 && listen(socket_.get(), SOMAXCONN) == 0) return;
  if (errno != EADDRINUSE) throw LockedError(fmt::format("{} cannot be locked: {}", what, system_cause()));
  throw LockedError(fmt::format("{} is in use by another dotproof{}", what, owner_at(address)));
}

}  // namespace dotproof::rig
