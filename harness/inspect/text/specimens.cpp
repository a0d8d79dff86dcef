#include "harness/inspect/text/specimens.hpp"

#include <algorithm>
#include <map>
#include <mutex>
#include <opencv2/core.hpp>

#include "harness/inspect/text/gallery.hpp"

namespace dotproof::inspect {
namespace {

// Of a pixel: places are worked out in the fine steps, and rounded to the others.
constexpr int fine_steps = 1024;
constexpr int steps = 32;

/// Bilinear, and 0 beyond the glyph. It takes a fifth of the time of cv::warpAffine, which must allow for a turn.
cv::Mat1b sampled(const cv::Mat1b& glyph, std::vector<int> columns, const std::vector<int>& rows) {
  const int width = glyph.cols;
  for (int& column : columns) column = std::clamp(column + steps, 0, (width + 1) * steps);
  const std::vector<std::uint8_t> blank(width);
  const auto row_at = [&](int y) { return y >= 0 && y < glyph.rows ? glyph[y] : blank.data(); };
  std::vector<int> mixed(width + 3);
  int* const line = mixed.data();
  cv::Mat1b drawn(static_cast<int>(rows.size()), static_cast<int>(columns.size()));
  for (int y = 0; y < drawn.rows; ++y) {
    const std::uint8_t* const above = row_at(rows[y] >> 5);
    const std::uint8_t* const below = row_at((rows[y] >> 5) + 1);
    const int down = rows[y] & (steps - 1);
    for (int x = 0; x < width; ++x) line[x + 1] = above[x] * (steps - down) + below[x] * down;
    std::ranges::transform(columns, drawn[y], [line](int column) {
      const int* const pair = line + (column >> 5);
      const int sum = pair[0] * steps + (pair[1] - pair[0]) * (column & (steps - 1));
      return static_cast<std::uint8_t>((sum + steps * steps / 2) >> 10);
    });
  }
  return drawn;
}

}  // namespace

const cv::Mat1b& specimen(int face, char32_t code) {
  if (code >= first_ascii && code <= last_ascii) return Gallery::built_in().glyphs.at(code - first_ascii).at(face);
  static std::mutex mutex;
  static std::map<std::pair<int, char32_t>, cv::Mat1b> glyphs;
  const std::scoped_lock lock(mutex);
  const auto known = glyphs.find({face, code});
  return known != glyphs.end() ? known->second : glyphs[{face, code}] = draw_glyph(face, code);
}

cv::Mat1b draw_specimen(const cv::Mat1b& glyph, const GlyphFrame& frame, cv::Size size) {
  const double scale_x = frame.advance / specimen_frame.advance;
  const double scale_y = frame.cap_height / specimen_frame.cap_height;
  // Places count from the centre of the first pixel, and frames from its corner.
  const double left = specimen_frame.left - 0.5 - (frame.left - 0.5) / scale_x;
  const double top = specimen_frame.baseline - 0.5 - (frame.baseline - 0.5) / scale_y;
  const auto step_at = [](int fine) { return (fine + fine_steps / steps / 2) >> 5; };
  std::vector<int> columns(size.width);
  std::vector<int> rows(size.height);
  for (int x = 0; x < size.width; ++x)
    columns[x] = step_at(cvRound(left * fine_steps) + cvRound(x / scale_x * fine_steps));
  for (int y = 0; y < size.height; ++y) rows[y] = step_at(cvRound((top + y / scale_y) * fine_steps));
  return sampled(glyph, columns, rows);
}

}  // namespace dotproof::inspect
