#pragma once

#include <array>
#include <filesystem>
#include <opencv2/core/mat.hpp>
#include <optional>
#include <vector>

namespace dotproof::rig {

/// OpenCV's model of a lens. Lengths are in pixels.
struct Lens {
  cv::Point2d focal_length;
  cv::Point2d centre;
  std::array<double, 4> distortion{};  ///< k1, k2, p1, p2.
  double error = 0;                    ///< Root mean square, of the corners that it was fitted to.
};

/// What a fixed camera does to every picture, so that it can be undone.
struct Calibration {
  cv::Size size;
  std::optional<Lens> lens;
  cv::Mat1b light;  ///< How bright blank paper is in each part of the picture; small and smooth. May be empty.

  // These throw InputError.
  static Calibration load(const std::filesystem::path& folder);
  void save(const std::filesystem::path& folder) const;

  /// Leaves out the edges where the lens would leave gaps. Throws CaptureError for an image of another size.
  [[nodiscard]] cv::Mat1b corrected(const cv::Mat1b& image) const;
};

/// The chessboard that fit_lens() needs pictures of. It may be printed at any size.
cv::Mat1b draw_board();
/// Nothing unless the whole board is in the picture.
std::optional<std::vector<cv::Point2f>> find_board(const cv::Mat1b& picture);

// These throw InputError if the pictures will not do.
Lens fit_lens(const std::vector<std::vector<cv::Point2f>>& boards, cv::Size size);
/// From a picture that blank paper fills.
cv::Mat1b measure_light(const cv::Mat1b& blank);

}  // namespace dotproof::rig
