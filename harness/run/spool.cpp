#include "harness/run/spool.hpp"

#include <cerrno>
#include <system_error>

#include "reference/input/error.hpp"

namespace dotproof::run {

Spool::Spool(const std::filesystem::path& folder) : folder_(folder) {
  const std::filesystem::path path = folder / ".spool.partial";
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  file_.open(path, std::ios::in | std::ios::out | std::ios::trunc | std::ios::binary);
  require_sound();
  std::filesystem::remove(path, ignored);
}

void Spool::append(std::string_view text) {
  file_ << text;
  require_sound();
  size_ += std::ssize(text);
}

void Spool::copy_to(std::ostream& stream) {
  if (size_ == 0) return;
  file_.seekg(0);
  stream << file_.rdbuf();
  // Copying gives up without a word if the disk fills part of the way.
  if (file_.tellg() != size_) stream.setstate(std::ios::badbit);
  file_.seekp(size_);
  require_sound();
}

void Spool::require_sound() const {
  if (!file_) throw InputError(folder_.string() + ": cannot be written: " + std::generic_category().message(errno));
}

}  // namespace dotproof::run
