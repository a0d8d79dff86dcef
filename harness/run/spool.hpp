#pragma once

#include <filesystem>
#include <fstream>
#include <string_view>

namespace dotproof::run {

/// Text that grows on the disk and not in memory. Its file has no name, so nothing is left if the program is killed.
class Spool {
 public:
  /// This and append() throw InputError if the folder cannot be written to.
  explicit Spool(const std::filesystem::path& folder);

  void append(std::string_view text);
  [[nodiscard]] long long size() const { return size_; }
  void copy_to(std::ostream& stream);

 private:
  void require_sound() const;

  std::filesystem::path folder_;
  std::fstream file_;
  long long size_ = 0;
};

}  // namespace dotproof::run
