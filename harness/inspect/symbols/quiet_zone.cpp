#include "harness/inspect/symbols/quiet_zone.hpp"

namespace dotproof::inspect {
namespace {

constexpr int most_dust_dots = 2;  // In one line beside the symbol.

/// To the left of a box, once the sheet is turned.
int blank_before(const Rectified& view, Box box, Rotation turn, int reach) {
  const Box upright = rotated(box, turn);
  const Box strip = rotated(Box{upright.x - reach, upright.y, reach, upright.height}, inverse(turn));
  const cv::Mat1b taken = turned(cv::Mat1b((view.centres.cut(strip) > 127) | ~view.on_paper.cut(strip)), turn);
  // The line next to the symbol may have its own ragged edge in it.
  int blank = 1;
  while (blank < reach && cv::countNonZero(taken.col(reach - 1 - blank)) <= most_dust_dots) ++blank;
  return blank == 1 ? 0 : blank;
}

}  // namespace

std::array<int, 4> quiet_zone(const Rectified& view, Box box, Rotation rotation, int reach) {
  std::array<int, 4> dots{};
  for (int side = 0; side < 4; ++side)
    dots.at(side) = blank_before(view, box, inverse(rotation + static_cast<Rotation>(side)), reach);
  return dots;
}

}  // namespace dotproof::inspect
