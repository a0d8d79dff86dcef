#include "reference/input/file.hpp"

#include <fmt/core.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "reference/input/error.hpp"
#include "reference/input/named_file.hpp"

namespace dotproof {
namespace {

// Far above any job or scan; it stops a device file or a wrong argument from filling the memory.
constexpr std::size_t max_file_megabytes = 1024;

std::string last_error() {
  return std::generic_category().message(errno);
}

}  // namespace

std::string read_file(const std::filesystem::path& path) {
  return read_file_within(path, max_file_megabytes);
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  std::error_code error;
  if (path.has_parent_path()) std::filesystem::create_directories(path.parent_path(), error);
  const std::filesystem::path partial = path.string() + ".partial";
  std::ofstream stream(partial, std::ios::binary);
  stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  stream.close();
  if (!stream) {
    const std::string cause = last_error();
    std::filesystem::remove(partial, error);
    throw InputError(fmt::format("{}: cannot be written: {}", path.string(), cause));
  }
  std::filesystem::rename(partial, path, error);
  if (error) throw InputError(fmt::format("{}: cannot be written: {}", path.string(), error.message()));
}

}  // namespace dotproof
