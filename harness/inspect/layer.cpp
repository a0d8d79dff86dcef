#include "harness/inspect/layer.hpp"

#include "rig/capture/image_file.hpp"

namespace dotproof::inspect {

Layer Layer::of(const Bitmap& bitmap, Point corner) {
  return {rig::dots_of(bitmap), Box::at(corner, bitmap.size())};
}

cv::Mat1b Layer::cut(Box box) const {
  if (!box.empty() && (box & extent) == box) return part(box).clone();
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

}  // namespace dotproof::inspect
