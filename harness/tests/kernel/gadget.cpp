// dotproof_gadget DEVICE FOLDER [VIDEO_OUTPUT]: a faulty virtual XT5-40 at the device's end of a kernel gadget. Its
// last sheet goes to FOLDER/page.pgm and to the video output. While FOLDER/paper-out exists, its USB port status says
// so.
#include <fcntl.h>
#include <linux/usb/g_printer.h>
#include <linux/videodev2.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <opencv2/core.hpp>
#include <thread>

#include "harness/tests/doubles/far_printer.hpp"
#include "reference/input/file.hpp"
#include "rig/system/descriptor.hpp"

namespace {

using namespace dotproof;
using namespace std::chrono_literals;

constexpr int desk_grey = 240;

/// Plays one picture over and over, in the format that OpenCV will ask of the input.
class Screen {
 public:
  explicit Screen(const char* device) : output_(open(device, O_RDWR)) {
    v4l2_format format{};
    format.type = V4L2_BUF_TYPE_VIDEO_OUTPUT;
    ioctl(output_.get(), VIDIOC_G_FMT, &format);
    format.fmt.pix.pixelformat = V4L2_PIX_FMT_BGR24;
    format.fmt.pix.bytesperline = format.fmt.pix.sizeimage = 0;
    ioctl(output_.get(), VIDIOC_S_FMT, &format);
    size_ = cv::Size(static_cast<int>(format.fmt.pix.width), static_cast<int>(format.fmt.pix.height));
    show({});
    std::thread([this] {
      while (play()) {
      }
    }).detach();
  }

  void show(const cv::Mat1b& page) {
    cv::Mat1b grey(size_, desk_grey);
    const cv::Rect area = cv::Rect({}, page.size()) & cv::Rect({}, size_);
    if (!area.empty()) page(area).copyTo(grey(area));
    cv::Mat frame;
    cv::merge(std::vector<cv::Mat>(3, grey), frame);
    const std::scoped_lock lock(mutex_);
    frame_ = frame;
  }

 private:
  bool play() {
    std::unique_lock lock(mutex_);
    const cv::Mat frame = frame_;
    lock.unlock();
    return write(output_.get(), frame.data, frame.total() * frame.elemSize()) > 0;
  }

  rig::Descriptor output_;
  cv::Size size_;
  std::mutex mutex_;
  cv::Mat frame_;
};

}  // namespace

int main(int count, char** arguments) try {
  if (count < 3) return 2;
  const rig::Descriptor device(open(arguments[1], O_RDWR | O_NOCTTY));
  const std::filesystem::path folder = arguments[2];
  if (termios mode{}; tcgetattr(device.get(), &mode) == 0) {
    cfmakeraw(&mode);
    tcsetattr(device.get(), TCSANOW, &mode);
  }
  std::optional<Screen> screen;
  FarPrinter printer("bixolon-xt5-40", {"xor-as-or"});
  printer.on_page(1, [&](const cv::Mat1b& page) {
    write_file(folder / "page.pgm", encode_pgm(page));
    if (screen) screen->show(page);
  });
  for (std::array<char, 8192> block{};;) {
    // The stream costs much under emulation, so it starts only when it is wanted.
    if (count > 3 && !screen && exists(folder / "camera-on")) screen.emplace(arguments[3]);
    ioctl(device.get(), GADGET_SET_PRINTER_STATUS,
          PRINTER_SELECTED | (exists(folder / "paper-out") ? PRINTER_PAPER_EMPTY : PRINTER_NOT_ERROR));
    const bool is_ready = rig::await_ready(device.get(), POLLIN, rig::Clock::now() + 50ms);
    const ssize_t received = is_ready ? read(device.get(), block.data(), block.size()) : 0;
    const std::string reply = received > 0 ? printer.feed({block.data(), static_cast<std::size_t>(received)}) : "";
    if (received <= 0 || (!reply.empty() && write(device.get(), reply.data(), reply.size()) < 0))
      std::this_thread::sleep_for(10ms);
  }
} catch (const std::exception&) {
  return 1;
}
