#pragma once

#include <optional>
#include <vector>

#include "reference/escpos/modes.hpp"
#include "reference/interpreter/context.hpp"

namespace dotproof::escpos {

/// The receipt since the last cut.
class Paper {
 public:
  explicit Paper(Context& context) : context_(context) {}

  [[nodiscard]] bool is_fed() const { return fed_.dots() > 0; }
  /// Whether there is print that should leave the printer when the job ends.
  [[nodiscard]] bool has_print() const { return elements_.size() > waiting_; }
  /// What is on the paper now stays in the printer until more is printed.
  void keep_waiting() { waiting_ = elements_.size(); }

  /// Row 0 of the elements is at the head. Those with play keep it, besides the paper's own.
  /// The whole sheet is taken to have the last `density` that anything on it was printed with.
  void place(std::vector<Element> elements, std::optional<int> density);
  /// Throws Rejection beyond the longest sheet. `cause` may be blamed for the place of what is printed next.
  void advance(Feed distance, const std::optional<Source>& cause);
  /// From here to the cut, the paper may have been fed up to `dots` more or less than the reference feeds.
  void open_feed(int dots, std::string reason);
  void emit(int width, int left_margin, bool is_cut);

 private:
  Context& context_;
  std::vector<Element> elements_;
  std::size_t waiting_ = 0;
  Feed fed_;
  std::vector<Setting> last_feeds_;
  std::optional<Play> play_;
  int density_ = 0;
  int play_groups_ = 0;
};

}  // namespace dotproof::escpos
