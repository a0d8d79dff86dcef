#pragma once

#include "rig/system/descriptor.hpp"

namespace dotproof::rig {

/// From here on, the first SIGINT or SIGTERM only makes interrupted() true, so that a printer can be left in order.
/// The second ends the program.
void catch_interruption();
bool interrupted();

/// As await_ready() for POLLIN, for the long waits that an interruption cuts short.
bool await_input(int descriptor, Clock::time_point deadline);

}  // namespace dotproof::rig
