#pragma once

#include <memory>
#include <opencv2/core/mat.hpp>

#include "rig/system/process.hpp"

namespace dotproof::rig {

/// The program dotproof-capture, which holds a scanner or a camera for us. Their libraries can hang or crash, and
/// take long to load. rig/cli/channel.hpp has its end of the conversation. Every call may throw CaptureError, after
/// which the program is gone, and the next call starts it again.
class Driver {
 public:
  /// `name` is for messages, and `patience` is for each answer.
  Driver(std::string name, std::vector<std::string> arguments, Millis patience);
  Driver(const Driver&) = delete;
  Driver& operator=(const Driver&) = delete;
  Driver(Driver&&) = delete;
  Driver& operator=(Driver&&) = delete;
  ~Driver();

  /// Returns the lines that it said before it was ready.
  std::vector<std::string> start();
  /// Empty if it has no paper.
  cv::Mat1b next_image();

 private:
  std::string read_line(Clock::time_point deadline);
  void read_more(Clock::time_point deadline);
  [[noreturn]] void fail(const std::string& cause);
  void stop();

  std::string name_;
  std::vector<std::string> arguments_;
  Millis patience_;
  std::unique_ptr<Process> process_;
  std::string received_;
};

}  // namespace dotproof::rig
