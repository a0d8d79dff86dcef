#include "reference/input/named_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <optional>
#include <system_error>

#include "reference/input/error.hpp"
#include "reference/input/spelling.hpp"

namespace dotproof {
namespace {

namespace fs = std::filesystem;

std::optional<fs::path> only_entry_like(const fs::path& folder, const std::string& name) {
  const std::string wanted = folded(name);
  std::optional<fs::path> found;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; !error && entry != end;
       entry.increment(error)) {
    if (folded(entry->path().filename().string()) != wanted) continue;
    if (found) return std::nullopt;
    found = folder / entry->path().filename();
  }
  return found;
}

}  // namespace

fs::path find_file(const fs::path& folder, const std::string& written) {
  std::error_code ignored;
  if (fs::exists(folder / written, ignored)) return folder / written;
  std::string relative(stripped(written));
  std::ranges::replace(relative, '\\', '/');
  fs::path path = folder;
  for (const fs::path& part : fs::path(relative)) {
    const std::optional<fs::path> next =
        fs::exists(path / part, ignored) ? path / part : only_entry_like(path, part.string());
    if (!next) return folder / written;
    path = *next;
  }
  return path;
}

std::string read_file_within(const fs::path& path, std::size_t megabytes) {
  const auto refusal = [&path](const std::string& cause) { return InputError(path.string() + ": " + cause); };
  const auto too_large = [&] { return refusal(fmt::format("is larger than the limit of {} MB", megabytes)); };
  std::error_code error;
  if (fs::is_directory(path, error)) throw refusal("is a folder, but a file is needed");
  std::ifstream stream(path, std::ios::binary);
  if (!stream) throw refusal("cannot be opened: " + std::generic_category().message(errno));
  std::string bytes;
  if (const std::uintmax_t size = fs::file_size(path, error); !error) {
    if (size > megabytes << 20U) throw too_large();
    bytes.reserve(size);
  }
  std::array<char, 65536> block{};
  while (stream.read(block.data(), block.size()) || stream.gcount() > 0) {
    const auto count = static_cast<std::size_t>(stream.gcount());
    if (bytes.size() + count > megabytes << 20U) throw too_large();
    bytes.append(block.data(), count);
  }
  if (stream.bad()) throw refusal("cannot be read: " + std::generic_category().message(errno));
  return bytes;
}

}  // namespace dotproof
