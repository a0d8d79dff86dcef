#include "reference/input/file.hpp"

#include <fmt/core.h>

#include <array>
#include <cerrno>
#include <fstream>
#include <system_error>

#include "reference/input/error.hpp"

namespace dotproof {
namespace {

// Far above any job or scan; it stops a device file or a wrong argument from filling the memory.
constexpr std::size_t max_file_megabytes = 1024;

std::string last_error() {
  return std::generic_category().message(errno);
}

}  // namespace

std::string read_file(const std::filesystem::path& path) {
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) {
    throw InputError(fmt::format("{}: is a folder, but a file is needed", path.string()));
  }
  std::ifstream stream(path, std::ios::binary);
  if (!stream) throw InputError(fmt::format("{}: cannot be opened: {}", path.string(), last_error()));
  std::string bytes;
  std::array<char, 65536> block{};
  while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
    bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    if (bytes.size() > max_file_megabytes << 20U) {
      throw InputError(fmt::format("{}: is larger than the limit of {} MB", path.string(), max_file_megabytes));
    }
  }
  if (stream.bad()) throw InputError(fmt::format("{}: cannot be read: {}", path.string(), last_error()));
  return bytes;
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
