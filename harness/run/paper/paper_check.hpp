#pragma once

#include "harness/run/paper/ledger.hpp"
#include "rig/capture/capture_device.hpp"

namespace dotproof::run {

/// For a device that supplies every sheet: pairs each with an expected one by its tag, and judges it. Adds the
/// sheets, and any that are lost or too many, to the case's record.
class PaperCheck {
 public:
  PaperCheck(const Script& script, const Evidence& evidence, reports::CaseRecord& record)
      : expected_(script.sheets), record_(record), ledger_(script, evidence, record) {}

  /// `image` is the capture's path in the run's folder.
  void take(const rig::Capture& capture, const std::string& image);
  /// `trouble` is why the device stopped, unless it had no more.
  void finish(const std::string& trouble);

 private:
  [[nodiscard]] const ExpectedSheet& next() const { return expected_[ledger_.next()]; }
  void lose_next() { doubt_ ? ledger_.enter_unseen(*doubt_) : ledger_.enter_lost(); }

  const std::vector<ExpectedSheet>& expected_;
  reports::CaseRecord& record_;
  Ledger ledger_;
  std::size_t surplus_ = 0;
  std::optional<std::string> doubt_;  // From here on, a sheet that does not come may be the rig's loss.
};

}  // namespace dotproof::run
