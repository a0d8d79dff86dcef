#include "rig/cli/channel.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace dotproof::rig::cli {
namespace {

std::FILE* channel = nullptr;

}  // namespace

void open_channel() {
  channel = fdopen(fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1), "w");
  dup2(STDERR_FILENO, STDOUT_FILENO);
}

void say(std::string line) {
  std::ranges::replace(line, '\n', ' ');
  std::fputs((line + '\n').c_str(), channel);
  std::fflush(channel);
}

void serve(const std::function<cv::Mat1b()>& image, const std::function<void()>& after) {
  say("ready");
  while (std::getchar() != EOF) {
    const cv::Mat1b pixels = image();
    say(pixels.empty() ? "empty" : fmt::format("image {} {}", pixels.cols, pixels.rows));
    for (int row = 0; row < pixels.rows; ++row) std::fwrite(pixels[row], 1, pixels.cols, channel);
    std::fflush(channel);
    after();
  }
}

}  // namespace dotproof::rig::cli
