#include "rig/capture/driver.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "reference/input/strings.hpp"
#include "rig/capture/capture_device.hpp"

namespace dotproof::rig {
namespace {

constexpr Millis time_to_let_go{1000};

std::string program_path() {
  std::error_code ignored;
  return (std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path() / "dotproof-capture").string();
}

}  // namespace

Driver::Driver(std::string name, std::vector<std::string> arguments, Millis patience)
    : name_(std::move(name)), arguments_(std::move(arguments)), patience_(patience) {
  arguments_.insert(arguments_.begin(), program_path());
}

Driver::~Driver() {
  stop();
}

std::vector<std::string> Driver::start() {
  if (process_) return {};
  try {
    process_ = std::make_unique<Process>(arguments_);
  } catch (const ProcessError& error) {
    fail(error.what());
  }
  // However short the wait for paper, the libraries and the lamp need their time.
  const Clock::time_point deadline = Clock::now() + std::max<Millis>(patience_, std::chrono::seconds{60});
  std::vector<std::string> lines;
  for (std::string line = read_line(deadline); line != "ready"; line = read_line(deadline)) lines.push_back(line);
  return lines;
}

cv::Mat1b Driver::next_image() {
  start();
  const Clock::time_point deadline = Clock::now() + patience_;
  process_->tell("\n");
  const std::string line = read_line(deadline);
  if (line == "empty") return {};
  const std::vector<std::string_view> words = split(line, ' ');
  const int width = words.size() == 3 ? parse_integer(words[1]).value_or(0) : 0;
  const int height = words.size() == 3 ? parse_integer(words[2]).value_or(0) : 0;
  if (words[0] != "image" || width <= 0 || height <= 0) fail("its driver said \"" + printable(line) + "\"");
  cv::Mat1b image(height, width);
  while (received_.size() < image.total()) read_more(deadline);
  received_.copy(image.ptr<char>(), image.total());
  received_ = received_.substr(image.total());
  return image;
}

std::string Driver::read_line(Clock::time_point deadline) {
  constexpr std::string_view error = "error ";
  while (received_.find('\n') == std::string::npos) read_more(deadline);
  std::string line = received_.substr(0, received_.find('\n'));
  received_.erase(0, line.size() + 1);
  if (line.starts_with(error)) fail(line.substr(error.size()));
  return line;
}

void Driver::read_more(Clock::time_point deadline) {
  try {
    const std::string more = process_->read(deadline);
    if (more.empty()) fail("its driver crashed");
    received_ += more;
  } catch (const ProcessError&) {
    fail("it did not answer in time, and its driver was stopped");
  }
}

void Driver::fail(const std::string& cause) {
  stop();
  throw CaptureError(fmt::format("{}: {}", name_, cause));
}

void Driver::stop() {
  received_.clear();
  if (!process_) return;
  process_->end_input();
  process_->wait(Clock::now() + time_to_let_go);
  process_.reset();
}

}  // namespace dotproof::rig
