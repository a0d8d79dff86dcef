#pragma once

#include <array>
#include <opencv2/core/mat.hpp>

namespace dotproof::inspect {

inline constexpr std::array<std::array<int, 3>, 3> neighbourhood_weights{{{1, 5, 1}, {15, 45, 15}, {1, 5, 1}}};

/// For each dot, the sum of those weights over the black dots around it. That tells its own colour, and how many of
/// its neighbours are black across, along and diagonally.
cv::Mat1b neighbourhood_of(const cv::Mat1b& dots);

/// How much of such a dot's surroundings is black, as a blur of this standard deviation sees it.
double black_share(int neighbourhood, double spread_dots);

/// For each dot, the darkness at which it starts to count as wrong: a black dot lighter than this is missing, and a
/// white dot darker than this is extra.
///
/// Heat spreads, so a dot's darkness depends on its neighbours. How much is learned from the dots of this capture
/// that have the same neighbours, but only within what any sound print does. All three images have one pixel a dot.
cv::Mat1b darkness_limits(const cv::Mat1b& expected, const cv::Mat1b& measured, const cv::Mat1b& judged,
                          double blur_dots);

/// 255 where an area is, as a whole, much lighter or darker than its share of black dots can print.
cv::Mat1b wrong_tones(const cv::Mat1b& expected, const cv::Mat1b& measured, const cv::Mat1b& judged);

}  // namespace dotproof::inspect
