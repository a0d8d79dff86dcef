#pragma once

#include <chrono>
#include <stdexcept>
#include <string>
#include <string_view>

namespace dotproof::rig {

/// The way to the printer is broken. That is the rig's trouble, and says nothing about the firmware.
class LinkError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A byte stream to one printer and back.
class Link {
 public:
  Link() = default;
  Link(const Link&) = delete;
  Link& operator=(const Link&) = delete;
  Link(Link&&) = delete;
  Link& operator=(Link&&) = delete;
  virtual ~Link() = default;

  /// Sends all the bytes. Throws LinkError, saying how many went out, if none moves for `timeout`.
  virtual void write(std::string_view bytes, std::chrono::milliseconds timeout) = 0;
  /// Returns as soon as anything has arrived, or empty after `timeout`. Throws LinkError once the link is closed.
  virtual std::string read(std::chrono::milliseconds timeout) = 0;
};

}  // namespace dotproof::rig
