#include "harness/inspect/judgement.hpp"

#include <fmt/core.h>

#include "reference/input/strings.hpp"

namespace dotproof::inspect {

std::string_view name_of(Kind kind) {
  constexpr std::array<std::string_view, 13> names{"missing",  "extra",      "shifted",     "resized",    "rotated",
                                                   "inverted", "wrong-text", "wrong-style", "wrong-data", "unreadable",
                                                   "head",     "feed",       "density"};
  return names.at(static_cast<std::size_t>(kind));
}

void Judgement::add(Difference difference) {
  marks.fill(difference.box, static_cast<int>(Mark::wrong));
  differences.push_back(std::move(difference));
}

void Judgement::not_verified(const std::string& what) {
  note_once(unverified, what);
}

void Judgement::observe(const std::string& what) {
  note_once(observations, what);
}

std::string describe_shift(cv::Point2d dots) {
  std::vector<std::string> parts;
  const auto add = [&parts](int count, std::string_view ahead, std::string_view back) {
    if (count != 0)
      parts.push_back(
          fmt::format("{} dot{} {}", std::abs(count), std::abs(count) == 1 ? "" : "s", count > 0 ? ahead : back));
  };
  add(cvRound(dots.x), "right", "left");
  add(cvRound(dots.y), "down", "up");
  return join(parts, " and ");
}

std::vector<Setting::Aspect> aspects_of_shift(cv::Point2d dots) {
  std::vector<Setting::Aspect> aspects;
  if (std::abs(dots.x) >= std::min(1.5, std::abs(dots.y))) aspects.push_back(Setting::Aspect::across);
  if (std::abs(dots.y) >= std::min(1.5, std::abs(dots.x))) aspects.push_back(Setting::Aspect::along);
  return aspects;
}

}  // namespace dotproof::inspect
