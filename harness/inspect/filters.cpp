#include "harness/inspect/filters.hpp"

#include <array>
#include <numeric>
#include <opencv2/imgproc.hpp>

#include "rig/system/wide.hpp"

namespace dotproof::inspect {
namespace {

// OpenCV's morphology takes a step for each pixel of the rectangle's side. From here on, doubling is quicker.
constexpr int long_side = 40;
// On fewer pixels than this, OpenCV takes longer to work out its kernel than to apply it.
constexpr std::size_t small_image = 12'000;

DOTPROOF_WIDE cv::Mat1b small_blur(const cv::Mat1b& image, double sigma) {
  const int radius = std::max(cvRound(3 * sigma), 1);
  std::vector<float> weights;
  for (int i = -radius; i <= radius; ++i) weights.push_back(static_cast<float>(std::exp(-i * i / (2 * sigma * sigma))));
  const float total = std::accumulate(weights.begin(), weights.end(), 0.F);
  for (float& weight : weights) weight /= total;

  // With a rim all round, the image is one long row, and each weight is one long loop.
  cv::Mat1b rimmed;
  cv::copyMakeBorder(image, rimmed, radius, radius, radius, radius, cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
  const int stride = rimmed.cols;
  const int length = image.rows * stride;
  std::vector<float> buffer(2 * static_cast<std::size_t>(length + radius));
  float* __restrict const down = buffer.data();
  float* __restrict const both = down + length + 2 * radius;
  for (int i = 0; i <= radius; ++i) {
    const float weight = weights[i] / (i == radius ? 2.F : 1.F);
    const std::uint8_t* const above = rimmed[i];
    const std::uint8_t* const below = rimmed[2 * radius - i];
    for (int x = 0; x < length; ++x) down[x] += weight * static_cast<float>(above[x] + below[x]);
  }
  for (int i = 0; i <= radius; ++i) {
    const float weight = weights[i] / (i == radius ? 2.F : 1.F);
    for (int x = 0; x < length; ++x) both[x] += weight * (down[x + i] + down[x + 2 * radius - i]);
  }
  std::uint8_t* const out = rimmed.data;
  for (int x = 0; x < length; ++x) out[x] = static_cast<std::uint8_t>(static_cast<int>(2 * both[x] + 1) >> 1);
  return rimmed({{}, image.size()}).clone();
}

/// Which pixels along one axis go into each of fewer, and by how much.
struct Shares {
  Shares(int from, int to) : taps(std::min(cvCeil(1.0 * from / to) + (from % to == 0 ? 0 : 1), from)) {
    const double step = 1.0 * from / to;
    for (int i = 0; i < to; ++i) {
      first.push_back(std::min(static_cast<int>(1LL * i * from / to), from - taps));
      for (int at = first.back(); at < first.back() + taps; ++at) {
        const double shared = std::min(at + 1.0, (i + 1) * step) - std::max(1.0 * at, i * step);
        weights.push_back(static_cast<float>(std::max(shared, 0.0) / step));
      }
    }
  }

  int taps;
  std::vector<int> first;
  std::vector<float> weights;
};

/// As OpenCV's INTER_AREA, but down the columns first, which vectorises, and leaves few rows to go along.
DOTPROOF_WIDE cv::Mat1b shrunk(const cv::Mat1b& image, cv::Size size) {
  const int width = image.cols;
  const Shares across(width, size.width);
  const Shares down(image.rows, size.height);
  cv::Mat1b result(size);
  std::vector<float> line(width);
  float* const sums = line.data();
  const int* const first = across.first.data();
  const int taps = across.taps;
  for (int y = 0; y < size.height; ++y) {
    std::fill_n(sums, width, 0.F);
    for (int i = 0; i < down.taps; ++i) {
      const float weight = down.weights[y * down.taps + i];
      const std::uint8_t* const row = image[down.first[y] + i];
      if (weight == 0) continue;
      for (int x = 0; x < width; ++x) sums[x] += weight * static_cast<float>(row[x]);
    }
    std::uint8_t* const out = result[y];
    const float* weights = across.weights.data();
    const auto go_along = [&](auto count) {
      for (int x = 0; x < size.width; ++x, weights += count) {
        float sum = 0.5F;
        for (int i = 0; i < count; ++i) sum += weights[i] * sums[first[x] + i];
        out[x] = static_cast<std::uint8_t>(sum);
      }
    };
    taps == 3 ? go_along(std::integral_constant<int, 3>()) : go_along(taps);
  }
  return result;
}

/// The largest or smallest value within a rectangle of odd sides around each pixel.
cv::Mat1b extremes(const cv::Mat1b& image, bool largest, cv::Size size) {
  cv::Mat1b now;
  cv::copyMakeBorder(image, now, size.height / 2, size.height / 2, size.width / 2, size.width / 2,
                     cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, largest ? 0 : 255);
  for (cv::Size covered{1, 1}; covered != size;) {
    const cv::Size step = covered.height < size.height
                              ? cv::Size(0, std::min(covered.height, size.height - covered.height))
                              : cv::Size(std::min(covered.width, size.width - covered.width), 0);
    const cv::Mat near = now(cv::Rect({}, now.size() - step));
    const cv::Mat far = now(cv::Rect(cv::Point(step), near.size()));
    cv::Mat next;
    largest ? cv::max(near, far, next) : cv::min(near, far, next);
    now = next;
    covered += step;
  }
  return now;
}

DOTPROOF_WIDE void darken_row(const std::uint8_t* grey, std::uint8_t* level, const std::uint8_t* mask, int width) {
  for (int x = 0; x < width; ++x) {
    // Any choice between two values would keep the division from vectorising.
    const int is_black = static_cast<int>(level[x] == 0);
    const int twice = static_cast<int>(510 * static_cast<float>(grey[x]) / static_cast<float>(level[x] + is_black));
    const int light = std::min((twice + 1) >> 1, 255) & (is_black - 1);
    level[x] = static_cast<std::uint8_t>((255 - light) & -(mask[x] >> 7));
  }
}

}  // namespace

cv::Mat1b resized(const cv::Mat1b& image, cv::Size size) {
  size = {std::max(size.width, 1), std::max(size.height, 1)};
  const cv::Size smaller{std::min(size.width, image.cols), std::min(size.height, image.rows)};
  if (size == image.size()) return image.clone();
  cv::Mat1b result;
  if (smaller * 2 == image.size()) {
    cv::resize(image, result, smaller, 0, 0, cv::INTER_AREA);
  } else {
    result = smaller == image.size() ? image : shrunk(image, smaller);
  }
  if (result.size() != size) cv::resize(result, result, size, 0, 0, cv::INTER_LINEAR);
  return result;
}

cv::Mat1b enlarged(const cv::Mat1b& image, int times) {
  cv::Mat1b result(image.size() * times);
  const int width = image.cols;
  for (int y = 0; y < image.rows; ++y) {
    const std::uint8_t* const row = image[y];
    std::uint8_t* const out = result[y * times];
    // Masks are mostly long runs.
    for (int x = 0; x < width;) {
      const int start = x;
      while (x < width && row[x] == row[start]) ++x;
      std::fill(out + start * times, out + x * times, row[start]);
    }
    for (int i = 1; i < times; ++i) std::memcpy(result[y * times + i], out, result.cols);
  }
  return result;
}

cv::Mat1b blurred(const cv::Mat1b& image, double sigma) {
  if (!image.empty() && image.total() < small_image) return small_blur(image, sigma);
  cv::Mat1b result;
  cv::GaussianBlur(image, result, {}, sigma, sigma, cv::BORDER_REPLICATE | cv::BORDER_ISOLATED);
  return result;
}

cv::Mat1b morphed(const cv::Mat1b& image, int operation, cv::Size size) {
  // An even side has no centre, and would move the image by a pixel.
  size = {size.width / 2 * 2 + 1, size.height / 2 * 2 + 1};
  if (std::max(size.width, size.height) >= long_side && !image.isSubmatrix()) {
    if (operation == cv::MORPH_OPEN) return extremes(extremes(image, false, size), true, size);
    if (operation == cv::MORPH_CLOSE) return extremes(extremes(image, true, size), false, size);
  }
  cv::Mat1b result;
  cv::morphologyEx(image, result, operation, cv::getStructuringElement(cv::MORPH_RECT, size));
  return result;
}

cv::Mat1b gaps_closed(const cv::Mat1b& mask, cv::Size size) {
  cv::Mat1b padded;
  cv::copyMakeBorder(mask, padded, size.height, size.height, size.width, size.width,
                     cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, 0);
  return morphed(padded, cv::MORPH_CLOSE, size)(cv::Rect(cv::Point(size), mask.size())).clone();
}

void to_darkness(const cv::Mat1b& grey, cv::Mat1b& level, const cv::Mat1b& mask) {
  CV_Assert(level.size() == grey.size() && mask.size() == grey.size());
  for (int y = 0; y < grey.rows; ++y) darken_row(grey[y], level[y], mask[y], grey.cols);
}

int percentile(const cv::Mat1b& image, const cv::Mat& mask, double share) {
  // Neighbours are alike, and one counter would make each wait for the last.
  std::array<std::array<int, 256>, 4> tallies{};
  const cv::Mat1b all(1, image.cols, 255);
  for (int y = 0; y < image.rows; ++y) {
    const std::uint8_t* const values = image[y];
    for_each_set(mask.empty() ? all.data : mask.ptr(y), image.cols, [&](int x) { ++tallies[x & 3][values[x]]; });
  }
  std::array<long long, 256> counts{};
  for (const auto& tally : tallies) std::ranges::transform(counts, tally, counts.begin(), std::plus<>());
  std::partial_sum(counts.begin(), counts.end(), counts.begin());
  const auto wanted = static_cast<long long>(std::ceil(share * static_cast<double>(counts.back())));
  return static_cast<int>(std::ranges::lower_bound(counts, wanted) - counts.begin());
}

double median(std::vector<double> values) {
  if (values.empty()) return 0;
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace dotproof::inspect
