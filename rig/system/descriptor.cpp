#include "rig/system/descriptor.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace dotproof::rig {

Millis time_until(Clock::time_point deadline) {
  return std::max(std::chrono::ceil<Millis>(deadline - Clock::now()), Millis{0});
}

std::string system_cause() {
  return std::generic_category().message(errno);
}

Descriptor::~Descriptor() {
  if (number_ >= 0) close(number_);
}

bool await_ready(int descriptor, short event, Clock::time_point deadline) {
  pollfd watched{descriptor, event, 0};
  for (;;) {
    const int ready = poll(&watched, 1, static_cast<int>(time_until(deadline).count()));
    if (ready >= 0 || errno != EINTR) return ready != 0;
  }
}

}  // namespace dotproof::rig
