#pragma once

#include "rig/capture/address.hpp"

namespace dotproof::rig {

std::unique_ptr<CaptureDevice> open_scanner(const CaptureAddress& address);

/// A scanner or a camera that is attached.
struct Imager {
  std::string uri;
  std::string description;
};

/// Throws CaptureError.
std::vector<Imager> list_scanners(bool also_on_network);

}  // namespace dotproof::rig
