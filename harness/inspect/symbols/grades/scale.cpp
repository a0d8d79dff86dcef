#include "harness/inspect/symbols/grades/scale.hpp"

#include <algorithm>
#include <cmath>

namespace dotproof::inspect {

int grade_of(double value, const GradeLimits& limits) {
  const bool more_is_better = limits.front() > limits.back();
  value = to_hundredths(value);
  return static_cast<int>(
      std::ranges::count_if(limits, [&](double limit) { return more_is_better ? value >= limit : value <= limit; }));
}

std::string letter_of(double grade) {
  return {"FDCBA"[std::lround(grade)]};
}

reports::GradeParameter graded(std::string name, std::optional<double> value, double grade) {
  if (value) value = to_hundredths(*value);
  return {std::move(name), value, letter_of(grade)};
}

double to_hundredths(double value) {
  return std::round(100 * value) / 100;
}

}  // namespace dotproof::inspect
