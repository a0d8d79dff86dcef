#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "rig/links/port_settings.hpp"
#include "rig/system/descriptor.hpp"
#include "rig/system/error.hpp"

namespace dotproof::rig {

/// The way to the printer is broken.
class LinkError : public RigError {
 public:
  using RigError::RigError;
};

/// The link is whole, but the printer takes no more bytes, or gives no answer.
class Silence : public LinkError {
 public:
  using LinkError::LinkError;
};

/// What a link knows of its printer without asking it in its language. Each may be empty.
struct Nameplate {
  std::string device_id;  ///< IEEE 1284.
  std::string serial_number;
};

/// A byte stream to one printer and back. No call takes much longer than its time-out, and any may throw LinkError,
/// after which the link must be opened anew.
class Link {
 public:
  Link() = default;
  Link(const Link&) = delete;
  Link& operator=(const Link&) = delete;
  Link(Link&&) = delete;
  Link& operator=(Link&&) = delete;
  virtual ~Link() = default;

  /// Returns how many of the first bytes were taken, which is 0 only after `timeout`. None of the others will ever be
  /// sent. If it throws, an unknown number of them has gone.
  virtual std::size_t write_some(std::string_view bytes, Millis timeout) = 0;
  /// Returns as soon as anything has arrived, or empty after `timeout`.
  virtual std::string read(Millis timeout) = 0;

  /// Sends all the bytes, each once. `timeout` is the longest standstill, after which it throws Silence. Every error
  /// says how many bytes had gone.
  void write(std::string_view bytes, Millis timeout);

  // A link that cannot do one of these does nothing.
  virtual Nameplate nameplate() { return {}; }
  /// What the port's own status says is wrong, such as "the paper is out".
  virtual std::optional<std::string> trouble() { return std::nullopt; }
  /// Makes the printer drop what it has received and not yet acted on.
  virtual void reset() {}
  /// False if the port cannot work that way, and is as it was.
  virtual bool change_port(const PortSettings& /*settings*/) { return false; }
};

}  // namespace dotproof::rig
