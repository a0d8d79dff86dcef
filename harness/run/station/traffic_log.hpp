#pragma once

#include <filesystem>
#include <fstream>
#include <memory>

#include "rig/links/link.hpp"

namespace dotproof::run {

/// Every byte to and from a printer, with its time. Each line reaches the file at once, so a killed run keeps it.
class TrafficLog {
 public:
  /// From here on, lines go to the end of this file. Like the others, it throws InputError if that cannot be written.
  void continue_in(const std::filesystem::path& file);
  /// Nothing more is written until the next file is named.
  void close();
  void note(std::string_view what);
  /// `direction` is '>' for bytes to the printer, and '<' for its own.
  void add(char direction, std::string_view bytes);

  /// The link must not outlive the log.
  std::unique_ptr<rig::Link> watch(std::unique_ptr<rig::Link> link);

 private:
  void write(std::string_view lines);

  std::filesystem::path path_;
  std::ofstream file_;
};

}  // namespace dotproof::run
