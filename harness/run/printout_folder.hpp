#pragma once

#include <filesystem>
#include <memory>

#include "reference/printout/printout.hpp"

namespace dotproof::run {

/// A folder with sheet-0001.png and so on, and the printout.json that describes them.
class PrintoutFolder {
 public:
  /// Rendered sheets can be made again, so a later rendering may replace them. Those of the virtual printer are
  /// evidence of what some client sent.
  enum class Origin { reference, virtual_printer };

  /// Throws InputError if the folder holds evidence.
  PrintoutFolder(std::filesystem::path folder, const std::string& model, Origin origin);
  PrintoutFolder(const PrintoutFolder&) = delete;
  PrintoutFolder& operator=(const PrintoutFolder&) = delete;
  PrintoutFolder(PrintoutFolder&&) = delete;
  PrintoutFolder& operator=(PrintoutFolder&&) = delete;
  ~PrintoutFolder();

  /// Writes the sheets at once, after any earlier ones, and returns their paths.
  std::vector<std::filesystem::path> add(const Printout& printout);
  /// Writes printout.json.
  void save() const;

 private:
  struct Contents;
  std::filesystem::path folder_;
  std::unique_ptr<Contents> contents_;
};

}  // namespace dotproof::run
