#include "reference/escpos/paper.hpp"

#include <fmt/core.h>

#include <utility>

namespace dotproof::escpos {

void Paper::place(std::vector<Element> elements, std::optional<int> density) {
  if (elements.empty()) return;
  density_ = density.value_or(density_);
  std::map<int, int> groups;
  for (Element& element : elements) {
    context_.reserve(element);
    element.move({0, fed_.dots()});
    if (element.play) {
      const auto [group, is_new] = groups.emplace(element.play->group, play_groups_ + 1);
      play_groups_ += is_new ? 1 : 0;
      element.play->group = group->second;
      element.play->range.height += play_ ? play_->range.height : 0;
    } else {
      element.play = play_;
    }
    element.settings.insert(element.settings.end(), last_feeds_.begin(), last_feeds_.end());
    elements_.push_back(std::move(element));
  }
  last_feeds_.clear();
}

void Paper::advance(Feed distance, const std::optional<Source>& cause) {
  constexpr std::size_t remembered_feeds = 4;
  if (cause && (last_feeds_.empty() || last_feeds_.back().source != *cause))
    last_feeds_.push_back({Setting::Aspect::along, *cause});
  if (last_feeds_.size() > remembered_feeds) last_feeds_.erase(last_feeds_.begin());
  const int longest = context_.model().max_length;
  fed_.steps += distance.steps;
  if (fed_.steps <= Feed::of_dots(longest).steps) return;
  fed_ = Feed::of_dots(longest);
  throw Rejection::over_limit(fmt::format("feeds the receipt beyond the limit of {} dots", longest));
}

void Paper::open_feed(int dots, std::string reason) {
  if (dots == 0) return;
  const int before = play_ ? play_->range.height : 0;
  play_ = {++play_groups_, {0, std::min(before + dots, context_.model().max_length)}, std::move(reason)};
}

void Paper::emit(int width, int left_margin, bool is_cut) {
  Sheet sheet = Sheet::of({width, std::max(fed_.dots(), 1)}, std::exchange(elements_, {}));
  sheet.ended_by = context_.source();
  sheet.margin = {left_margin, 0};
  fed_ = {};
  waiting_ = 0;
  last_feeds_.clear();
  play_.reset();
  play_groups_ = 0;
  context_.release();
  context_.emit(std::move(sheet), 1, {std::exchange(density_, 0), 0, 0, is_cut});
}

}  // namespace dotproof::escpos
