#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>

namespace dotproof::rig {

struct Capture {
  cv::Mat1b image;
  /// The paper's leading edge is towards the top of the image, so that a sheet printed upside down can be told.
  bool leading_edge_up = false;
};

/// Whatever turns a printer's paper into images.
class CaptureDevice {
 public:
  CaptureDevice() = default;
  CaptureDevice(const CaptureDevice&) = delete;
  CaptureDevice& operator=(const CaptureDevice&) = delete;
  CaptureDevice(CaptureDevice&&) = delete;
  CaptureDevice& operator=(CaptureDevice&&) = delete;
  virtual ~CaptureDevice() = default;

  /// The next sheet that has left the printer, or nothing when there is none.
  virtual std::optional<Capture> next() = 0;
};

}  // namespace dotproof::rig
