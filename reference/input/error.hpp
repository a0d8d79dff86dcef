#pragma once

#include <stdexcept>

namespace dotproof {

/// Something the user gave us cannot be used. The message names the place, the cause and the way out.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace dotproof
