#pragma once

#include <opencv2/core/mat.hpp>
#include <optional>

#include "rig/system/error.hpp"

namespace dotproof::rig {

class CaptureError : public RigError {
 public:
  using RigError::RigError;
};

/// An image of any number of sheets.
struct Capture {
  cv::Mat1b image;
  /// The paper's leading edge is towards the top of the image, so that a sheet printed upside down can be told.
  bool leading_edge_up = false;
  /// It shows just what the last capture showed: nobody has changed the paper, or the camera is frozen.
  bool stale = false;
};

/// Whatever turns a printer's paper into images. It is opened when first used. Any call may throw CaptureError,
/// and the next starts afresh.
class CaptureDevice {
 public:
  enum class Supply {
    /// Every sheet that leaves the printer comes, alone and in order, so one that does not come was not printed.
    every_sheet,
    by_itself,
    by_hand,  ///< The paper must be put in before each capture.
  };

  CaptureDevice() = default;
  CaptureDevice(const CaptureDevice&) = delete;
  CaptureDevice& operator=(const CaptureDevice&) = delete;
  CaptureDevice(CaptureDevice&&) = delete;
  CaptureDevice& operator=(CaptureDevice&&) = delete;
  virtual ~CaptureDevice() = default;

  [[nodiscard]] virtual Supply supply() const { return Supply::by_itself; }
  /// Comes before a case is printed. Passes over the images that are left from before.
  virtual void get_ready() {}
  /// Waits for paper as long as the device is set to. Nothing if none comes.
  virtual std::optional<Capture> next() = 0;
  /// A further image that is there without asking for one.
  virtual std::optional<Capture> left_over() { return std::nullopt; }
};

}  // namespace dotproof::rig
