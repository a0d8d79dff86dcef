#include "rig/capture/address.hpp"

#include <fmt/core.h>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"
#include "rig/capture/camera.hpp"
#include "rig/capture/files.hpp"
#include "rig/capture/scanner.hpp"
#include "rig/system/process.hpp"

namespace dotproof::rig {
namespace {

namespace fs = std::filesystem;

using Kind = CaptureAddress::Kind;

constexpr int longest_wait_seconds = 24 * 3600;
constexpr int usual_dpi = 600;

std::vector<std::string> with_common_options(std::vector<std::string> names) {
  names.insert(names.end(), {"wait", "lead", "calibration"});
  return names;
}

/// What is not ours goes to the backend, which alone knows its options.
void read_scanner(const Uri& uri, CaptureAddress& address) {
  address.device = uri.location;
  address.feeder = uri.choice("feeder", {"no", "yes"}) == 1;
  address.arguments = {fmt::format("dpi={}", uri.number("dpi", 50, 9600).value_or(usual_dpi)),
                       fmt::format("feeder={}", address.feeder ? "yes" : "no"),
                       fmt::format("network={}", uri.choice("network", {"no", "yes"}) == 1 ? "yes" : "no")};
  const std::vector<std::string> ours = with_common_options({"dpi", "feeder", "network"});
  for (const auto& [name, value] : uri.options) {
    if (std::ranges::count(ours, name) == 0) address.arguments.push_back(fmt::format("{}={}", name, value));
  }
}

void read_camera(const Uri& uri, const fs::path& folder, CaptureAddress& address) {
  const std::vector<std::string> settings{"width", "height", "focus", "exposure"};
  uri.allow_options(with_common_options(settings));
  if (uri.location.empty()) throw InputError("the device is missing, as in camera:///dev/video0");
  address.device = (folder / uri.location).string();
  for (const std::string& name : settings) {
    if (const std::optional<int> value = uri.number(name, 0, 100'000))
      address.arguments.push_back(fmt::format("{}={}", name, *value));
  }
}

/// Adds what is the same for every device.
class Mounted final : public CaptureDevice {
 public:
  Mounted(std::unique_ptr<CaptureDevice> device, CaptureAddress address)
      : device_(std::move(device)), address_(std::move(address)) {}

  [[nodiscard]] Supply supply() const override { return device_->supply(); }
  void get_ready() override { device_->get_ready(); }
  std::optional<Capture> next() override { return finished(device_->next()); }
  std::optional<Capture> left_over() override { return finished(device_->left_over()); }

 private:
  [[nodiscard]] std::optional<Capture> finished(std::optional<Capture> capture) const {
    if (!capture) return capture;
    capture->leading_edge_up = address_.leading_edge_up;
    if (address_.calibration) capture->image = address_.calibration->corrected(capture->image);
    return capture;
  }

  std::unique_ptr<CaptureDevice> device_;
  CaptureAddress address_;
};

std::unique_ptr<CaptureDevice> open_bare(const CaptureAddress& address) {
  if (address.kind == Kind::scanner) return open_scanner(address);
  if (address.kind == Kind::camera) return watch_frames(frames_of_camera(address), address.wait);
  if (address.kind == Kind::folder) return watch_folder(address.device, address.wait);
  return capture_by_command(address.arguments, address.wait);
}

}  // namespace

std::vector<std::string> command_line(const Uri& uri, const fs::path& folder) {
  const bool is_path = uri.location.find('/') != std::string::npos;
  std::vector<std::string> words{is_path ? fs::absolute(folder / uri.location).string() : uri.location};
  if (find_program(words[0]).empty()) {
    throw InputError(fmt::format("\"{}\" is not an executable file{}", words[0],
                                 is_path ? "" : " on the PATH; one beside the rig file is written ./NAME"));
  }
  for (const auto& [name, value] : uri.options) {
    if (name == "arg") words.push_back(value);
  }
  return words;
}

CaptureAddress CaptureAddress::parse(const std::string& text, const fs::path& folder) {
  const std::vector<std::string> schemes{"sane", "camera", "folder", "command", "virtual"};
  const Uri uri = Uri::parse(text);
  CaptureAddress address;
  address.uri = text;
  int usual_wait = 300;
  if (uri.scheme == "sane") {
    address.kind = Kind::scanner;
    read_scanner(uri, address);
  } else if (uri.scheme == "camera") {
    address.kind = Kind::camera;
    read_camera(uri, folder, address);
    usual_wait = 15;
  } else if (uri.scheme == "folder") {
    uri.allow_options(with_common_options({}));
    address.device = (folder / (uri.location.empty() ? "." : uri.location)).string();
    usual_wait = 120;
  } else if (uri.scheme == "command") {
    address.kind = Kind::command;
    uri.allow_options(with_common_options({"arg"}));
    address.arguments = command_line(uri, folder);
  } else {
    throw InputError(fmt::format("unknown kind of capture \"{}\"{}", uri.scheme, suggestion(uri.scheme, schemes)));
  }
  address.wait = std::chrono::seconds(uri.number("wait", 1, longest_wait_seconds).value_or(usual_wait));
  address.leading_edge_up = uri.choice("lead", {"unknown", "up"}) == 1;
  if (const std::string name = uri.text("calibration"); !name.empty())
    address.calibration = std::make_shared<const Calibration>(Calibration::load(folder / name));
  return address;
}

std::unique_ptr<CaptureDevice> CaptureAddress::open() const {
  return std::make_unique<Mounted>(open_bare(*this), *this);
}

}  // namespace dotproof::rig
