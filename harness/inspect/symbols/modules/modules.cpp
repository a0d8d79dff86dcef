#include "harness/inspect/symbols/modules/modules.hpp"

#include <opencv2/imgproc.hpp>

namespace dotproof::inspect {
namespace {

constexpr int most_dusty_modules = 2;  // The nearest valid symbols, two of Code 49, are four modules apart.

cv::Mat1b darkness_of_modules(const Sampler& darkness, const Grid& grid, cv::Point2d offset) {
  cv::Mat1b values(grid.centres.size());
  for (int y = 0; y < values.rows; ++y) {
    const cv::Point2d size{grid.module / 2, grid.rows[y].height / 2};
    for (int x = 0; x < values.cols; ++x) {
      const cv::Point2d corner = grid.centres(y, x) + offset - size / 2;
      values(y, x) = cv::saturate_cast<std::uint8_t>(darkness.mean({corner, corner + size}));
    }
  }
  return values;
}

/// `lean` moves the threshold towards the dark modules, in shares of their contrast with the light ones.
Bitmap thresholded(const cv::Mat1b& values, double lean) {
  cv::Mat1b dark;
  cv::threshold(values, dark, 0, 255, cv::THRESH_BINARY | cv::THRESH_OTSU);
  const double threshold = std::lerp(cv::mean(values, ~dark)[0], cv::mean(values, dark)[0], 0.5 + lean);
  Bitmap modules({values.cols, values.rows});
  for (int y = 0; y < values.rows; ++y) {
    for (int x = 0; x < values.cols; ++x) modules.set(x, y, values(y, x) > threshold);
  }
  return modules;
}

}  // namespace

bool read_modules(const Sampler& darkness, const Grid& grid, const std::function<bool(const Bitmap&)>& accept) {
  if (accept(thresholded(darkness_of_modules(darkness, grid, {}), 0))) return true;
  if (!grid.is_fine()) return false;
  // Heat makes a lone light module nearly as dark as a lone dark one, and a third of a dot off its middle it is gone.
  constexpr std::array offsets{0.0, -0.2, 0.2, -0.4, 0.4};
  for (const auto& [optics, heat] : {std::pair(2.5, 4.0), std::pair(1.0, 12.0), std::pair(0.0, 3.0)}) {
    const Sampler sharp = darkness.sharpened(optics, heat);
    for (const double down : offsets) {
      for (const double across : offsets) {
        const cv::Mat1b values = darkness_of_modules(sharp, grid, {across, down});
        for (const double lean : {0.0, 0.1, -0.1}) {
          if (accept(thresholded(values, lean))) return true;
        }
      }
    }
  }
  return false;
}

bool nearly_same(const Bitmap& a, const Bitmap& b) {
  if (a.size() != b.size()) return false;
  Bitmap differences = a;
  differences.draw(b, {}, Paint::toggle);
  return differences.black_dots() <= most_dusty_modules;
}

Bitmap distinct_rows(const Bitmap& ink, int module, std::vector<int>* heights) {
  std::vector<int> tops;
  for (int y = 0; y < ink.height(); ++y) {
    if (y == 0 || !std::ranges::equal(ink.row(y), ink.row(y - 1))) tops.push_back(y);
  }
  Bitmap modules({ink.width() / module, static_cast<int>(tops.size())});
  tops.push_back(ink.height());
  for (int y = 0; y < modules.height(); ++y) {
    for (int x = 0; x < modules.width(); ++x) modules.set(x, y, ink.at(x * module, tops[y]));
    if (heights != nullptr) heights->push_back(tops[y + 1] - tops[y]);
  }
  return modules;
}

}  // namespace dotproof::inspect
