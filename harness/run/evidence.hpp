#pragma once

#include <filesystem>
#include <string>

#include "harness/inspect/inspect.hpp"
#include "harness/run/archive/run_folder.hpp"

namespace dotproof::run {

/// Any text as one harmless part of a path.
std::string file_name_for(std::string_view text);

/// That, but different for different texts, as far as a hash can make it.
std::string folder_name_for(std::string_view text);

/// "png": the ending of a user's file, harmless and in lower case, for the copy that is kept of it.
std::string ending_for(const std::filesystem::path& file);

/// The files of one case, in a folder of their own within the run's.
class Evidence {
 public:
  /// Takes `name`, or if an interrupted attempt has left that, the next free one after it.
  Evidence(std::filesystem::path run_folder, const std::filesystem::path& name);
  /// Likewise, with the name that the case's station, number and id give.
  Evidence(std::filesystem::path run_folder, const reports::CaseRecord& record);
  /// The folder that a printed case already has. Throws InputError.
  static Evidence of(const std::filesystem::path& run_folder, const reports::CaseRecord& record);

  [[nodiscard]] std::filesystem::path folder() const { return run_folder_ / name_; }
  [[nodiscard]] const std::filesystem::path& run_folder() const { return run_folder_; }
  /// The path in the run's folder of the file here that has the same name. It stays empty if it is.
  [[nodiscard]] std::string moved_here(const std::string& path) const;
  /// Of what keep() has returned.
  [[nodiscard]] std::filesystem::path path_of(const std::string& kept) const { return run_folder_ / kept; }

  /// As STEM-0001.png, or the first such name that is free.
  [[nodiscard]] std::string keep_numbered(const std::string& stem, std::string_view png) const;
  /// Returns the path from the run's folder.
  [[nodiscard]] std::string keep(const std::string& file, std::string_view bytes) const;
  /// Keeps the expected sheet and the inspection's pictures, and gives the sheet's record with their paths.
  [[nodiscard]] reports::SheetRecord keep(int number, const Bitmap& expected,
                                          const inspect::Inspection& inspection) const;

 private:
  std::filesystem::path run_folder_;
  std::filesystem::path name_;
};

/// "sheet-0001"
std::string sheet_name(std::size_t number);

/// The case is inconclusive for this reason, unless it has failed already.
void give_up(reports::CaseRecord& record, std::string reason);

/// Adds one sheet's judgement to its case.
void add_sheet(reports::CaseRecord& record, reports::SheetRecord sheet, std::vector<reports::Finding> findings);

}  // namespace dotproof::run
