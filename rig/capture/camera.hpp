#pragma once

#include <functional>

#include "rig/capture/scanner.hpp"

namespace dotproof::rig {

/// Gives a camera's next frame, which may have waited in a queue for any time. Throws CaptureError.
using Frames = std::function<cv::Mat1b()>;

Frames frames_of_camera(const CaptureAddress& address);

/// A capture is a frame from after it was asked for, in which nothing has moved for `rest`, and which shows something
/// new. If nothing is new within `wait`, it is marked as stale.
std::unique_ptr<CaptureDevice> watch_frames(Frames frames, Millis wait, Millis rest = Millis{400});

std::vector<Imager> list_cameras();

}  // namespace dotproof::rig
