#pragma once

#include <cstdint>
#include <opencv2/core/mat.hpp>

namespace dotproof::rig {

/// How a scanner or a camera sees a sheet. Lengths are in dots unless named otherwise.
struct Optics {
  double pixels_per_dot = 3;
  double rotation_degrees = 0;  ///< Clockwise.
  double tilt_degrees = 0;      ///< Of the camera, from straight above.
  double curl = 0;              ///< How far the paper's waves rise from the desk.
  double feed_stretch = 0;      ///< 0.01 makes the print 1% longer.
  double feed_jitter = 0.1;
  double wander = 0;  ///< How far the feed slowly strays, sideways and along, over a thousand dots.
  double blur_pixels = 0.7;
  int paper_grey = 240;
  int ink_grey = 40;
  int desk_grey = 250;
  double desk_texture = 0;    ///< Standard deviation, in grey levels.
  double mat_grid = 0;        ///< The pitch of the lines of a cutting mat; 0 for none.
  int clutter = 0;            ///< Pens and scraps that lie around the paper.
  double show_through = 0;    ///< How much the print on a label's backing darkens it, from 0 to 1.
  double halftone = 0;        ///< How deeply a scanner's screen mottles solid ink, in grey levels.
  double sharpening = 0;      ///< The strength of an unsharp mask.
  double exposure = 1;        ///< Above 1, paper is clipped to white.
  double light_drift = 0.05;  ///< From one end of the image to the other.
  double shadow = 0;          ///< How much light a soft-edged shadow takes.
  double dust_per_million_dots = 10;
  int jpeg_quality = 0;  ///< 0 for none.
  int paper_before = 0;  ///< Blank paper that was fed beyond the sheet.
  int paper_after = 0;
  bool torn = false;  ///< Its trailing edge has the teeth of a tear bar, where a cutter would leave it straight.

  /// A sheet-fed office scanner: slight skew, the leading edge up, and paper that is hard to tell from the lid.
  static Optics scanner(double pixels_per_dot, std::uint64_t seed);
  /// A hand-held camera over a dark desk: any rotation, tilt, curl, shadow and JPEG.
  static Optics camera(double pixels_per_dot, std::uint64_t seed);
};

/// `darkness` is what burn_paper() gives.
cv::Mat1b capture_paper(const cv::Mat1b& darkness, const Optics& optics, std::uint64_t seed);

}  // namespace dotproof::rig
