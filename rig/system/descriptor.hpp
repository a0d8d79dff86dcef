#pragma once

#include <chrono>
#include <string>
#include <utility>

namespace dotproof::rig {

using Clock = std::chrono::steady_clock;
using Millis = std::chrono::milliseconds;

/// Rounded up, and never negative.
Millis time_until(Clock::time_point deadline);

/// What errno says.
std::string system_cause();

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_;
};

/// Waits for POLLIN or POLLOUT. An error or a hang-up counts as ready, so that the call that follows reports it.
bool await_ready(int descriptor, short event, Clock::time_point deadline);

}  // namespace dotproof::rig
