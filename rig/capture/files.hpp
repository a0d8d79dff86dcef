#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "rig/capture/capture_device.hpp"
#include "rig/system/descriptor.hpp"

// Devices that only another program can drive.
namespace dotproof::rig {

/// Takes each image file that appears or changes in the folder, oldest first, once it is whole. Changes no file.
std::unique_ptr<CaptureDevice> watch_folder(const std::filesystem::path& folder, Millis wait);

/// Runs a program for each capture, which writes an image file's bytes to its standard output, or nothing for no paper.
std::unique_ptr<CaptureDevice> capture_by_command(std::vector<std::string> arguments, Millis wait);

}  // namespace dotproof::rig
