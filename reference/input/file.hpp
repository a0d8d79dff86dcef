#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace dotproof {

/// A file of the source tree that the build compiled into the program.
struct EmbeddedFile {
  std::string_view path;
  std::string_view bytes;
};

/// Throws InputError, naming the file and the cause.
std::string read_file(const std::filesystem::path& path);

/// Replaces the file in one step, so that a reader never sees half of it. Creates missing folders.
void write_file(const std::filesystem::path& path, std::string_view bytes);

}  // namespace dotproof
