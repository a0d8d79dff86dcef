#include "harness/run/paper/paper_check.hpp"

namespace dotproof::run {

void PaperCheck::take(const rig::Capture& capture, const std::string& image) {
  if (ledger_.next() == expected_.size()) {
    ++surplus_;
    return;
  }
  inspect::Inspection inspection = inspect::inspect_capture(next().expectation, capture.image);
  if (const std::optional<Tag> tag = tag_on(next(), inspection); tag && *tag != next().tag) {
    const auto own = std::ranges::find(expected_, *tag, &ExpectedSheet::tag);
    if (own == expected_.end()) {
      doubt_ = image + " shows paper of another run or case: a stale frame, or a sheet left in the printer";
      return;
    }
    if (own < expected_.begin() + static_cast<std::ptrdiff_t>(ledger_.next())) {
      ++surplus_;
      return;
    }
    while (next().tag != *tag) lose_next();
    inspection = inspect::inspect_capture(next().expectation, capture.image);
  }
  ledger_.enter(std::move(inspection), image, capture.leading_edge_up);
}

void PaperCheck::finish(const std::string& trouble) {
  if (!trouble.empty()) {
    doubt_ = trouble;
    give_up(record_, trouble);  // Even with every sheet seen, one too many may have gone unseen.
  }
  while (ledger_.next() < expected_.size()) lose_next();
  ledger_.close(surplus_);
}

}  // namespace dotproof::run
