#include "rig/system/interruption.hpp"

#include <poll.h>

#include <algorithm>
#include <atomic>
#include <csignal>

namespace dotproof::rig {
namespace {

std::atomic<bool> signalled = false;

}  // namespace

void catch_interruption() {
  struct sigaction action {};
  action.sa_handler = [](int) { signalled = true; };
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  for (const int number : {SIGINT, SIGTERM}) sigaction(number, &action, nullptr);
}

bool interrupted() {
  return signalled;
}

bool await_input(int descriptor, Clock::time_point deadline) {
  constexpr Millis slice{100};
  do {
    if (await_ready(descriptor, POLLIN, std::min(deadline, Clock::now() + slice))) return true;
  } while (Clock::now() < deadline && !interrupted());
  return false;
}

}  // namespace dotproof::rig
