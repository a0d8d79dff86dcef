#pragma once

#include <array>
#include <string>

#include "reports/record/record.hpp"

// What ISO/IEC 15416 and 15415 share. The limits are from verifiers' manuals, not from the standards themselves.
namespace dotproof::inspect {

inline constexpr double aperture_modules = 0.8;
inline constexpr int best_grade = 4;

/// The limits of A, B, C and D. They fall if more is better, and rise if less is.
using GradeLimits = std::array<double, best_grade>;

inline constexpr GradeLimits contrast_limits{0.70, 0.55, 0.40, 0.20};

/// From 4 for A to 0 for F.
int grade_of(double value, const GradeLimits& limits);
/// A mean of grades is rounded: A is from 3.5.
std::string letter_of(double grade);
reports::GradeParameter graded(std::string name, std::optional<double> value, double grade);

/// In shares of the paper's. `contrast` is how much darker than paper a darkness of 255 is.
inline double reflectance_of(double darkness, double contrast) {
  return 1 - contrast * darkness / 255;
}

/// To two decimals: a capture supports no more.
double to_hundredths(double value);

}  // namespace dotproof::inspect
