#include "harness/run/paper/paper_check.hpp"

#include <fmt/core.h>

#include "harness/run/paper/ledger.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t most_captures = 1000;

class PaperCheck {
 public:
  PaperCheck(const Script& script, const Evidence& evidence, reports::CaseRecord& record)
      : expected_(script.sheets), evidence_(evidence), ledger_(script, evidence, record) {}

  void take(const rig::Capture& capture) {
    const std::string image = evidence_.keep_numbered("capture", rig::encode_png(capture.image));
    if (ledger_.next() == expected_.size()) {
      ++surplus_;
      return;
    }
    inspect::Inspection inspection = inspect::inspect_capture(next().expectation, capture.image);
    if (const std::optional<Tag> tag = tag_on(next(), inspection); tag && *tag != next().tag) {
      const auto own = std::ranges::find(expected_, *tag, &ExpectedSheet::tag);
      if (own == expected_.end())
        return doubt(image + " shows paper of another run or case: a stale frame, or a sheet left in the printer");
      if (own < expected_.begin() + static_cast<std::ptrdiff_t>(ledger_.next())) {
        ++surplus_;
        return;
      }
      while (next().tag != *tag) lose_next();
      inspection = inspect::inspect_capture(next().expectation, capture.image);
    }
    ledger_.enter(std::move(inspection), image, capture.leading_edge_up);
  }

  /// From here on, a sheet that does not come may be the rig's loss.
  void doubt(std::string reason) { doubt_ = std::move(reason); }

  void finish() {
    while (ledger_.next() < expected_.size()) lose_next();
    ledger_.close(surplus_);
  }

 private:
  [[nodiscard]] const ExpectedSheet& next() const { return expected_[ledger_.next()]; }
  void lose_next() { doubt_ ? ledger_.enter_unseen(*doubt_) : ledger_.enter_lost(); }

  const std::vector<ExpectedSheet>& expected_;
  const Evidence& evidence_;
  Ledger ledger_;
  std::size_t surplus_ = 0;
  std::optional<std::string> doubt_;
};

}  // namespace

void check_paper(const Script& script, rig::CaptureDevice& scanner, const Evidence& evidence,
                 reports::CaseRecord& record) {
  PaperCheck check(script, evidence, record);
  try {
    for (std::size_t count = 0; const std::optional<rig::Capture> capture = scanner.next(); ++count) {
      if (count == most_captures) throw rig::CaptureError("the sheets do not stop coming");
      if (capture->stale) throw rig::CaptureError("the capture device gives a stale frame");
      check.take(*capture);
    }
  } catch (const rig::CaptureError& error) {
    check.doubt(error.what());
    give_up(record, error.what());  // Even with every sheet seen, one too many may have gone unseen.
  }
  check.finish();
}

}  // namespace dotproof::run
