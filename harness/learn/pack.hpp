#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/learn/glyphs.hpp"
#include "harness/learn/pins.hpp"

namespace dotproof::learn {

/// A font pack in the making: what the captures of one good printer teach.
class Pack {
 public:
  explicit Pack(Model model) : model_(std::move(model)), pins_(model_) {}

  /// Each of these notes what differs from the reference, and throws InputError for a file that it cannot use.
  void study_captures(const std::filesystem::path& job, const std::vector<std::filesystem::path>& captures);
  /// `station` may be empty if the run has only one.
  void study_run(const std::filesystem::path& folder, const std::string& station);

  struct Summary {
    std::vector<std::string> learned;
    std::vector<std::string> notes;
  };
  /// Writes pack.yaml and proof.png, unless nothing was learned.
  [[nodiscard]] Summary write(const std::filesystem::path& folder) const;

 private:
  void study(std::string_view job, const Sheet& sheet, std::size_t index, const std::filesystem::path& capture);
  [[nodiscard]] std::string header(const std::filesystem::path& folder) const;

  Model model_;
  GlyphLearner glyphs_;
  PinLearner pins_;
  std::string printer_ = "not known";
  bool is_virtual_ = false;
  std::vector<std::string> captures_;
  std::vector<std::string> notes_;
};

/// Throws InputError if the folder has a pack already.
void require_no_pack(const std::filesystem::path& folder);

}  // namespace dotproof::learn
