#pragma once

#include <array>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <string_view>

#include "harness/bench/print.hpp"

namespace dotproof::bench {

inline constexpr std::array<std::string_view, 4> capture_faults{"blurred", "cropped", "glaring", "coarse"};

struct Damaged {
  Bitmap dots;
  Box where;
  /// Of the command whose element is wrong; nothing for a fault that belongs to none.
  std::optional<std::size_t> offset{};
};

/// The faults that a class of capture must show. "wrong character", "wrong data" and "changed glyph" are scored apart.
std::vector<std::string_view> faults_for(const CaptureClass& kind);

/// The print with one fault. Half of those that have a size are the smallest that the class must show, and the
/// others up to four times that. Nothing if the print has no place for it.
std::optional<Damaged> damage_print(const Print& print, const Printer& printer, std::string_view fault,
                                    const CaptureClass& kind, Dice& dice);

/// The capture with one of `capture_faults`.
cv::Mat1b damage_capture(const cv::Mat1b& capture, std::string_view fault, double pixels_per_dot, Dice& dice);

}  // namespace dotproof::bench
