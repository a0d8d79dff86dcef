#pragma once

#include <string>

#include "rig/system/descriptor.hpp"
#include "rig/system/error.hpp"

namespace dotproof::rig {

class LockedError : public RigError {
 public:
  using RigError::RigError;
};

/// Holds a name against every other process on this host, whoever its user. It is a socket in the kernel's abstract
/// namespace, so there is no file to go stale: the lock ends with its process, however that ends.
class Lock {
 public:
  /// Throws LockedError, which begins with `what` and names the owner.
  Lock(const std::string& name, const std::string& what);

 private:
  Descriptor socket_;
};

}  // namespace dotproof::rig
