#pragma once

#include <filesystem>
#include <memory>
#include <optional>

#include "reference/printout/printout.hpp"

namespace dotproof::run {

/// A folder with sheet-0001.png and so on, and the printout.json that describes them.
class PrintoutFolder {
 public:
  /// Rendered sheets can be made again, so a later rendering may replace them. Those of the virtual printer are
  /// evidence of what some client sent.
  enum class Origin { reference, virtual_printer };

  /// Of the disk. Copies cost the reference no memory, but each is a file here.
  struct Limits {
    long long job_megabytes;
    long long folder_megabytes;
  };
  static constexpr Limits usual_limits{1024, 8192};

  /// Throws InputError if the folder holds evidence.
  PrintoutFolder(std::filesystem::path folder, const std::string& model, Origin origin, Limits limits = usual_limits);
  PrintoutFolder(const PrintoutFolder&) = delete;
  PrintoutFolder& operator=(const PrintoutFolder&) = delete;
  PrintoutFolder(PrintoutFolder&&) = delete;
  PrintoutFolder& operator=(PrintoutFolder&&) = delete;
  ~PrintoutFolder();

  /// Writes the sheets at once, after any earlier ones, and returns their paths.
  std::vector<std::filesystem::path> add(const Printout& printout);
  /// Why add() writes no more sheets of this job, if they would take it beyond its limit. printout.json lists it.
  [[nodiscard]] const std::optional<Diagnostic>& refusal() const { return refusal_; }
  /// What is added next is another job. Throws InputError if the folder is full.
  void end_job();
  /// Writes printout.json.
  void save() const;
  /// The same while that is cheap. A large one is written only when it has grown by a good part.
  void save_progress() const;

 private:
  struct Contents;

  void add_copies(const Sheet& sheet, const std::string& png, long long copies,
                  std::vector<std::filesystem::path>& paths);
  void add(const Diagnostic& diagnostic);
  [[nodiscard]] long long bytes() const;

  std::filesystem::path folder_;
  Limits limits_;
  std::optional<Diagnostic> refusal_;
  long long bytes_before_job_ = 0;
  std::unique_ptr<Contents> contents_;
};

}  // namespace dotproof::run
