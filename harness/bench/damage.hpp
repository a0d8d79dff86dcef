#pragma once

#include <array>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <string_view>

#include "harness/bench/jobs.hpp"
#include "reference/printout/printout.hpp"

namespace dotproof::bench {

inline constexpr std::array<std::string_view, 5> print_faults{"moved", "lost", "blot", "wrong character", "wrong word"};
inline constexpr std::array<std::string_view, 4> capture_faults{"blurred", "cropped", "glaring", "coarse"};

struct Damaged {
  Bitmap dots;
  Box where;
};

/// The sheet with one of `print_faults`, of `size` dots where it has a size. Nothing if the sheet has no place for it.
std::optional<Damaged> damage_print(const Sheet& sheet, std::string_view fault, int size, const Typeface& typeface,
                                    Dice& dice);

/// The capture with one of `capture_faults`.
cv::Mat1b damage_capture(const cv::Mat1b& capture, std::string_view fault, double pixels_per_dot, Dice& dice);

}  // namespace dotproof::bench
