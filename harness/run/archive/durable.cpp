#include "harness/run/archive/durable.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <fstream>

#include "reference/input/error.hpp"
#include "rig/system/descriptor.hpp"

namespace dotproof::run {

namespace fs = std::filesystem;

void fail_to_write(const fs::path& file) {
  throw InputError(fmt::format("{}: cannot be written: {}", file.string(), rig::system_cause()));
}

void make_durable(const fs::path& path) {
  const rig::Descriptor file(open(path.empty() ? "." : path.c_str(), O_RDONLY | O_CLOEXEC));
  // Some network file systems cannot sync a folder.
  if (!file || (fsync(file.get()) != 0 && errno != EINVAL)) fail_to_write(path);
}

void make_durable(const fs::path& root, const fs::path& folder) {
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(root / folder, ignored)) {
    if (entry.is_regular_file(ignored) && entry.path().extension() != ".partial") make_durable(entry.path());
  }
  for (fs::path way = folder; way.has_relative_path(); way = way.parent_path()) make_durable(root / way);
  make_durable(root);
}

void write_durably(const fs::path& file, const std::function<void(std::ostream&)>& write) {
  std::error_code ignored;
  if (file.has_parent_path()) fs::create_directories(file.parent_path(), ignored);
  const fs::path partial = file.string() + ".partial";
  try {
    std::ofstream out(partial, std::ios::binary);
    if (out) write(out);
    out.close();
    if (!out) fail_to_write(file);
    make_durable(partial);
    if (rename(partial.c_str(), file.c_str()) != 0) fail_to_write(file);
  } catch (...) {
    fs::remove(partial, ignored);
    throw;
  }
  make_durable(file.parent_path());
}

}  // namespace dotproof::run
