#pragma once

#include "harness/run/evidence.hpp"
#include "harness/run/paper/pair_check.hpp"

namespace dotproof::run {

/// The tag that an aligned capture shows where the sheet has its own.
std::optional<Tag> tag_on(const ExpectedSheet& sheet, const inspect::Inspection& inspection);

/// Enters the sheets of a case into its record, in order, once each has been paired with a capture or given up.
class Ledger {
 public:
  Ledger(const Script& script, const Evidence& evidence, reports::CaseRecord& record)
      : script_(script), evidence_(evidence), record_(record) {}

  /// The index of the sheet that the next call is about.
  [[nodiscard]] std::size_t next() const { return next_; }
  /// `image` is the capture's path in the run's folder.
  void enter(inspect::Inspection inspection, const std::string& image, bool leading_edge_up);
  void enter_unseen(const std::string& reason);
  /// The printer is known not to have printed it.
  void enter_lost();
  /// `surplus` counts the sheets that are known to have been printed beyond the expected ones.
  void close(std::size_t surplus);

 private:
  void add(const inspect::Inspection& inspection, const std::string& image);

  const Script& script_;
  const Evidence& evidence_;
  reports::CaseRecord& record_;
  std::size_t next_ = 0;
  std::map<std::size_t, SeenSheet> views_;
};

/// Of such a sheet nothing can be wrong, and nothing can be recognised.
bool is_all_open(const Sheet& sheet);

}  // namespace dotproof::run
