#pragma once

#include <stdexcept>

namespace dotproof::rig {

/// The rig's own trouble. It says nothing about the printer's firmware, and makes a case inconclusive.
class RigError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace dotproof::rig
