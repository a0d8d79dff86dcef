// dotproof_gadget DEVICE FOLDER [VIDEO_OUTPUT]: a faulty virtual XT5-40 at the device's end of a kernel gadget. Its
// last sheet goes to FOLDER/page.pgm and to the video output. While FOLDER/paper-out exists, its USB port status says
// so.
#include <fcntl.h>
#include <linux/usb/g_printer.h>
#include <linux/videodev2.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <iostream>
#include <opencv2/core.hpp>
#include <thread>

#include "harness/tests/doubles/far_printer.hpp"
#include "reference/input/file.hpp"
#include "rig/system/descriptor.hpp"

namespace {

using namespace dotproof;
using namespace std::chrono_literals;

constexpr int desk_grey = 240;

/// vivid keeps showing the last buffer that it was given, so a new picture is simply drawn into that.
class Screen {
 public:
  explicit Screen(const char* device) : output_(open(device, O_RDWR)) {
    v4l2_format format{};
    format.type = V4L2_BUF_TYPE_VIDEO_OUTPUT;
    ioctl(output_.get(), VIDIOC_G_FMT, &format);
    format.fmt.pix.pixelformat = V4L2_PIX_FMT_BGR24;  // What OpenCV will ask of the input.
    format.fmt.pix.bytesperline = format.fmt.pix.sizeimage = 0;
    ioctl(output_.get(), VIDIOC_S_FMT, &format);
    v4l2_requestbuffers request{};
    request.count = 2;
    request.type = format.type;
    request.memory = V4L2_MEMORY_MMAP;
    ioctl(output_.get(), VIDIOC_REQBUFS, &request);
    for (unsigned index = 0; index < request.count; ++index) {
      v4l2_buffer buffer{};
      buffer.index = index;
      buffer.type = request.type;
      buffer.memory = request.memory;
      ioctl(output_.get(), VIDIOC_QUERYBUF, &buffer);
      void* const pixels =
          mmap(nullptr, buffer.length, PROT_READ | PROT_WRITE, MAP_SHARED, output_.get(), buffer.m.offset);
      frame_ =
          cv::Mat(static_cast<int>(format.fmt.pix.height), static_cast<int>(format.fmt.pix.width), CV_8UC3, pixels);
      buffer.bytesused = buffer.length;
      if (ioctl(output_.get(), VIDIOC_QBUF, &buffer) != 0) throw std::runtime_error(rig::system_cause());
    }
    show({});
    if (ioctl(output_.get(), VIDIOC_STREAMON, &request.type) != 0) throw std::runtime_error(rig::system_cause());
  }

  void show(const cv::Mat1b& page) {
    cv::Mat1b grey(frame_.size(), desk_grey);
    const cv::Rect area = cv::Rect({}, page.size()) & cv::Rect({}, frame_.size());
    if (!area.empty()) page(area).copyTo(grey(area));
    cv::merge(std::vector<cv::Mat>(3, grey), frame_);
  }

 private:
  rig::Descriptor output_;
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
} catch (const std::exception& error) {
  std::cerr << "dotproof_gadget: " << error.what() << '\n';
  return 1;
}
