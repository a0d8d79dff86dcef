#include <fcntl.h>
#include <fmt/core.h>

#include <map>
#include <opencv2/core/utils/logger.hpp>
#include <opencv2/imgproc.hpp>
#include <opencv2/videoio.hpp>

#include "reference/input/strings.hpp"
#include "rig/cli/channel.hpp"
#include "rig/links/file_link.hpp"

namespace dotproof::rig::cli {
namespace {

constexpr int beyond_any_sensor = 20'000;  // V4L2 answers with the nearest size that it has.

/// Switches the automatic control off first. A camera that has none refuses that, which does no harm.
void fix(cv::VideoCapture& camera, const std::string& name, int value) {
  constexpr int manual_exposure = 1;  // V4L2_EXPOSURE_MANUAL
  const bool is_focus = name == "focus";
  camera.set(is_focus ? cv::CAP_PROP_AUTOFOCUS : cv::CAP_PROP_AUTO_EXPOSURE, is_focus ? 0 : manual_exposure);
  if (!camera.set(is_focus ? cv::CAP_PROP_FOCUS : cv::CAP_PROP_EXPOSURE, value))
    throw std::runtime_error(fmt::format("its {} cannot be set to {}", name, value));
}

}  // namespace

void serve_camera(const std::string& device, const Settings& settings) {
  // OpenCV does not say why it cannot open a device.
  if (!Descriptor(open(device.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC))) throw std::runtime_error(cannot_open(device));
  cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_SILENT);
  cv::VideoCapture camera(device, cv::CAP_V4L2);
  if (!camera.isOpened()) throw std::runtime_error("it is not a camera, or another program is using it");
  std::map<std::string, int> values{{"width", beyond_any_sensor}, {"height", beyond_any_sensor}};
  for (const auto& [name, value] : settings) values[name] = parse_integer(value).value_or(0);
  camera.set(cv::CAP_PROP_FRAME_WIDTH, values.at("width"));
  camera.set(cv::CAP_PROP_FRAME_HEIGHT, values.at("height"));
  for (const char* name : {"focus", "exposure"}) {
    if (values.contains(name)) fix(camera, name, values.at(name));
  }
  const auto frame = [&camera] {
    cv::Mat picture;
    // A camera that is unplugged still counts as open.
    if (!camera.read(picture) || picture.empty()) throw std::runtime_error("it gives no picture: check its cable");
    if (picture.channels() == 3) cv::cvtColor(picture, picture, cv::COLOR_BGR2GRAY);
    return cv::Mat1b(picture);
  };
  serve(frame, [] {});
}

}  // namespace dotproof::rig::cli
