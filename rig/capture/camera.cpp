#include "rig/capture/camera.hpp"

#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/ioctl.h>

#include <cerrno>

#include "rig/capture/change.hpp"
#include "rig/capture/driver.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::rig {
namespace {

// OpenCV gives V4L2 four buffers, and one more frame may have been half exposed.
constexpr int queued_frames = 5;
constexpr int least_still_frames = 3;
constexpr std::chrono::seconds frame_patience{20};

class Camera final : public CaptureDevice {
 public:
  Camera(Frames frames, Millis wait, Millis rest) : frames_(std::move(frames)), wait_(wait), rest_(rest) {}

  /// What lies under the camera now is not of the case that follows.
  void get_ready() override { last_ = fresh_frame(); }

  std::optional<Capture> next() override {
    // Frames are compared with the first of their row, or paper that creeps would count as still.
    cv::Mat1b first = fresh_frame();
    const Clock::time_point deadline = Clock::now() + wait_;
    Clock::time_point since = Clock::now();
    for (int count = 1;;) {
      const cv::Mat1b frame = frames_();
      if (is_still(first, frame)) {
        ++count;
      } else {
        first = frame;
        since = Clock::now();
        count = 1;
      }
      const bool at_rest = count >= least_still_frames && Clock::now() - since >= rest_;
      if (at_rest && !shows_the_same(last_, frame)) return Capture{last_ = frame};
      if (Clock::now() < deadline && !interrupted()) continue;
      if (at_rest) return Capture{frame, false, true};
      if (count == 1)
        throw CaptureError("the picture did not come to rest: fix the camera and the paper, or add light");
    }
  }

 private:
  cv::Mat1b fresh_frame() {
    for (int i = 0; i < queued_frames; ++i) frames_();
    return frames_();
  }

  Frames frames_;
  Millis wait_;
  Millis rest_;
  cv::Mat1b last_;
};

}  // namespace

Frames frames_of_camera(const CaptureAddress& address) {
  std::vector<std::string> arguments{"camera", address.device};
  arguments.insert(arguments.end(), address.arguments.begin(), address.arguments.end());
  const auto driver = std::make_shared<Driver>("camera " + address.device, arguments, frame_patience);
  return [driver] { return driver->next_image(); };
}

std::unique_ptr<CaptureDevice> watch_frames(Frames frames, Millis wait, Millis rest) {
  return std::make_unique<Camera>(std::move(frames), wait, rest);
}

std::vector<Imager> list_cameras() {
  std::vector<Imager> cameras;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/sys/class/video4linux", ignored)) {
    const std::string name = entry.path().filename().string();
    if (!name.starts_with("video")) continue;
    const Descriptor device(open(("/dev/" + name).c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC));
    v4l2_capability abilities{};
    if (!device && errno == EACCES) cameras.push_back({"camera:///dev/" + name, ""});
    // A webcam has a second node, for metadata.
    if (device && ioctl(device.get(), VIDIOC_QUERYCAP, &abilities) == 0 &&
        (abilities.device_caps & V4L2_CAP_VIDEO_CAPTURE) != 0)
      cameras.push_back({"camera:///dev/" + name, reinterpret_cast<const char*>(abilities.card)});
  }
  std::ranges::sort(cameras, {}, &Imager::uri);
  return cameras;
}

}  // namespace dotproof::rig
