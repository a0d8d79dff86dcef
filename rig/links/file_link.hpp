#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "rig/links/link.hpp"

namespace dotproof::rig {

/// A device such as /dev/usb/lp0, or without `replies` also a pipe or a file to append to. Throws LinkError.
std::unique_ptr<Link> open_file(const std::filesystem::path& device, bool replies);

/// Follows symbolic links, such as those in /dev/serial/by-id, but no further than a name that the kernel has given.
std::filesystem::path device_behind(const std::filesystem::path& name);

std::vector<std::string> file_lock_names(const std::filesystem::path& device);

/// Why a device could not be opened, by errno, and the way out.
std::string cannot_open(const std::filesystem::path& device);

}  // namespace dotproof::rig
