#include "harness/inspect/layer.hpp"

#include <array>
#include <numeric>
#include <opencv2/core.hpp>
#include <opencv2/imgproc.hpp>

#include "rig/capture/image_file.hpp"

namespace dotproof::inspect {
namespace {

// On fewer pixels than this, OpenCV takes longer to work out its kernel than to apply it.
constexpr std::size_t small_image = 12'000;

cv::Mat1b small_blur(const cv::Mat1b& image, double sigma) {
  const int radius = std::max(cvRound(3 * sigma), 1);
  std::vector<float> weights;
  for (int i = -radius; i <= radius; ++i) weights.push_back(static_cast<float>(std::exp(-i * i / (2 * sigma * sigma))));
  const float total = std::accumulate(weights.begin(), weights.end(), 0.F);
  for (float& weight : weights) weight /= total;

  const int width = image.cols;
  cv::Mat1b result(image.size());
  std::vector<float> buffer(2 * static_cast<std::size_t>(width + radius));
  float* const down = buffer.data() + radius;
  float* const both = down + width + radius;
  for (int y = 0; y < image.rows; ++y) {
    std::ranges::fill(buffer, 0.F);
    for (int i = -radius; i <= radius; ++i) {
      const std::uint8_t* row = image[std::clamp(y + i, 0, image.rows - 1)];
      const float weight = weights[i + radius];
      for (int x = 0; x < width; ++x) down[x] += weight * static_cast<float>(row[x]);
    }
    std::fill_n(down - radius, radius, down[0]);
    std::fill_n(down + width, radius, down[width - 1]);
    for (int i = -radius; i <= radius; ++i) {
      const float weight = weights[i + radius];
      for (int x = 0; x < width; ++x) both[x] += weight * down[x + i];
    }
    std::uint8_t* const out = result[y];
    for (int x = 0; x < width; ++x) out[x] = static_cast<std::uint8_t>(static_cast<int>(2 * both[x] + 1) / 2);
  }
  return result;
}

}  // namespace

Layer Layer::of(const Bitmap& bitmap, Point corner) {
  return {rig::dots_of(bitmap), Box::at(corner, bitmap.size())};
}

cv::Mat1b Layer::cut(Box box) const {
  const Layer copy{cv::Mat1b(box.height * scale, box.width * scale, std::uint8_t{0}), box, scale};
  if (!(box & extent).empty()) part(box).copyTo(copy.part(extent));
  return copy.pixels;
}

cv::Mat1b Layer::part(Box box) const {
  const Box shared = box & extent;
  if (shared.empty()) return {};
  return pixels(
      {(shared.x - extent.x) * scale, (shared.y - extent.y) * scale, shared.width * scale, shared.height * scale});
}

void Layer::fill(Box box, int value) const {
  if (!(box & extent).empty()) part(box).setTo(value);
}

cv::Mat1b turned(const cv::Mat1b& image, Rotation rotation) {
  if (rotation == Rotation::none) return image;
  cv::Mat1b result;
  cv::rotate(image, result, static_cast<int>(rotation) - 1);  // OpenCV counts clockwise quarter turns from 0.
  return result;
}

cv::Mat1b resized(const cv::Mat1b& image, cv::Size size) {
  size = {std::max(size.width, 1), std::max(size.height, 1)};
  cv::Mat1b result;
  cv::resize(image, result, {std::min(size.width, image.cols), std::min(size.height, image.rows)}, 0, 0,
             cv::INTER_AREA);
  if (result.size() != size) cv::resize(result, result, size, 0, 0, cv::INTER_LINEAR);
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
  const cv::Mat kernel = cv::getStructuringElement(cv::MORPH_RECT, {size.width / 2 * 2 + 1, size.height / 2 * 2 + 1});
  cv::Mat1b result;
  cv::morphologyEx(image, result, operation, kernel);
  return result;
}

cv::Mat1b gaps_closed(const cv::Mat1b& mask, cv::Size size) {
  cv::Mat1b padded;
  cv::copyMakeBorder(mask, padded, size.height, size.height, size.width, size.width,
                     cv::BORDER_CONSTANT | cv::BORDER_ISOLATED, 0);
  return morphed(padded, cv::MORPH_CLOSE, size)(cv::Rect(cv::Point(size), mask.size())).clone();
}

int percentile(const cv::Mat1b& image, const cv::Mat& mask, double share) {
  std::array<long long, 256> counts{};
  for (int y = 0; y < image.rows; ++y) {
    const std::uint8_t* values = image[y];
    const std::uint8_t* chosen = mask.empty() ? nullptr : mask.ptr(y);
    for (int x = 0; x < image.cols; ++x) {
      if (chosen == nullptr || chosen[x] != 0) ++counts[values[x]];
    }
  }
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
