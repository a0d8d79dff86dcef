#include "rig/capture/formats/png_filters.hpp"

#include <array>
#include <vector>

#include "rig/capture/formats/formats.hpp"

namespace dotproof::rig::formats {
namespace {

enum Filter { none, sub, up, average, paeth };

/// Whichever is nearest to left + above - corner. Noise would defeat the prediction of branches, so it has none.
int paeth_of(int left, int above, int corner) {
  const int from_left = std::abs(above - corner);
  const int from_above = std::abs(left - corner);
  const int from_corner = std::abs(left + above - 2 * corner);
  const int other = corner ^ ((corner ^ above) & -static_cast<int>(from_above <= from_corner));
  return other ^ ((other ^ left) & -static_cast<int>(from_left <= std::min(from_above, from_corner)));
}

template <int channels, typename Predict>
void add_predictions(std::uint8_t* row, const std::uint8_t* above, int length, Predict predict) {
  std::array<int, channels> left{};
  std::array<int, channels> corner{};
  for (int x = 0; x < length; x += channels) {
    for (int i = 0; i < channels; ++i) {
      const int over = above[x + i];
      left[i] = (row[x + i] + predict(left[i], over, corner[i])) & 0xff;
      corner[i] = over;
      row[x + i] = static_cast<std::uint8_t>(left[i]);
    }
  }
}

template <int channels>
void undo_filters(cv::Mat1b& rows) {
  const int length = rows.cols - 1;
  const std::vector<std::uint8_t> above_first(length);
  for (int y = 0; y < rows.rows; ++y) {
    std::uint8_t* const row = rows[y] + 1;
    const std::uint8_t* const above = y > 0 ? rows[y - 1] + 1 : above_first.data();
    switch (rows(y, 0)) {
      case none:
        break;
      case sub:
        add_predictions<channels>(row, above, length, [](int left, int, int) { return left; });
        break;
      case up:
        for (int x = 0; x < length; ++x) row[x] = static_cast<std::uint8_t>(row[x] + above[x]);
        break;
      case average:
        add_predictions<channels>(row, above, length, [](int left, int over, int) { return (left + over) >> 1; });
        break;
      case paeth:
        add_predictions<channels>(row, above, length, [](int a, int b, int c) { return paeth_of(a, b, c); });
        break;
      default:
        throw Damaged("a row has an unknown filter");
    }
  }
}

}  // namespace

void undo_png_filters(cv::Mat1b& rows, int channels) {
  constexpr std::array by_channels{undo_filters<1>, undo_filters<2>, undo_filters<3>, undo_filters<4>};
  by_channels.at(channels - 1)(rows);
}

}  // namespace dotproof::rig::formats
