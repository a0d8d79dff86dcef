#pragma once

#include <filesystem>
#include <string>

// Files that a person names, on the command line or in another file.
namespace dotproof {

/// `folder / written`. If nothing is there, the one file that the path would name on Windows or macOS: with
/// backslashes, another letter case or stray spaces.
std::filesystem::path find_file(const std::filesystem::path& folder, const std::string& written);

/// Throws InputError, naming the file and the cause. The limit also stops a device that never ends.
std::string read_file_within(const std::filesystem::path& path, std::size_t megabytes);

}  // namespace dotproof
