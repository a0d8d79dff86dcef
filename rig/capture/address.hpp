#pragma once

#include <filesystem>
#include <memory>

#include "rig/capture/calibration.hpp"
#include "rig/capture/capture_device.hpp"
#include "rig/links/uri.hpp"
#include "rig/system/descriptor.hpp"

namespace dotproof::rig {

/// A real capture device. docs/rigs.md gives the forms.
struct CaptureAddress {
  enum class Kind { scanner, camera, folder, command };

  Kind kind = Kind::folder;
  std::string uri;
  std::string device;                  ///< A SANE name, a path or a program.
  std::vector<std::string> arguments;  ///< NAME=VALUE for a scanner or a camera; as they are for a program.
  Millis wait{};
  bool feeder = false;
  bool leading_edge_up = false;
  std::shared_ptr<const Calibration> calibration;

  /// A relative path starts from `folder`. Throws InputError.
  static CaptureAddress parse(const std::string& text, const std::filesystem::path& folder = {});
  /// Touches no device yet.
  [[nodiscard]] std::unique_ptr<CaptureDevice> open() const;
};

/// The program and the `arg` options of `command://PROGRAM?arg=...`. Throws InputError if there is no such program.
std::vector<std::string> command_line(const Uri& uri, const std::filesystem::path& folder);

}  // namespace dotproof::rig
