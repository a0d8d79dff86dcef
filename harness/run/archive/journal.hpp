#pragma once

#include <filesystem>

#include "reports/record/record.hpp"
#include "rig/system/descriptor.hpp"

namespace dotproof::run {

/// The record of a run while it is under way: a file to which each change is appended, and which is on the disk when
/// the call returns. The cases stay in the file. All calls throw InputError.
class Journal {
 public:
  static constexpr const char* file_name = "journal.jsonl";

  /// Begins one.
  static Journal create(const std::filesystem::path& folder, const reports::RunHeader& header);
  /// The folder's own, less a last line that was cut short; or else a new one with what results.json holds.
  static Journal resume(const std::filesystem::path& folder);
  /// The folder's own, for reading only.
  static Journal inspect(const std::filesystem::path& folder);

  [[nodiscard]] const reports::RunHeader& header() const { return header_; }
  [[nodiscard]] const reports::Tally& tally() const { return tally_; }
  [[nodiscard]] std::optional<reports::CaseRecord> find(std::size_t number) const;
  [[nodiscard]] bool has(std::size_t number) const {
    return number > 0 && number <= places_.size() && places_[number - 1].length > 0;
  }
  [[nodiscard]] bool is_decided(std::size_t number) const { return has(number) && places_[number - 1].is_final; }
  /// The cases as they stand now. It stays good while more is appended, also on another thread.
  [[nodiscard]] reports::RunSource source(const reports::RunHeader& header) const;

  // Each replaces what there was: of the same name, or of the same number.
  void put(const reports::RunHeader& header);
  void put(const reports::StationRecord& station);
  void put(const reports::CaseRecord& record);

 private:
  struct Place {
    std::size_t offset = 0;
    std::size_t length = 0;
    bool is_final = false;
  };

  Journal(const std::filesystem::path& folder, bool may_write);
  Place append(const std::string& line);
  void note(const reports::StationRecord& station);
  void note(const reports::CaseRecord& record, Place place);
  [[nodiscard]] reports::CaseRecord read(Place place) const;

  std::filesystem::path path_;
  rig::Descriptor file_;
  std::size_t size_ = 0;
  reports::RunHeader header_;
  reports::Tally tally_;
  std::vector<Place> places_;
};

}  // namespace dotproof::run
