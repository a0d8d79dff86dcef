#include "rig/links/file_link.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <thread>

namespace dotproof::rig {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t block_bytes = 4096;
constexpr Millis retry_pause{5};  // Some drivers are always "ready", and then move nothing.

class FileLink final : public Link {
 public:
  FileLink(const fs::path& device, bool replies)
      : name_(device.string()),
        file_(open(device.c_str(), (replies ? O_RDWR : O_WRONLY) | O_APPEND | O_NONBLOCK | O_NOCTTY | O_CLOEXEC)) {
    struct stat status {};
    if (!file_ || fstat(file_.get(), &status) != 0) throw LinkError(cannot_open(device));
    if (S_ISBLK(status.st_mode)) throw LinkError(fmt::format("{} is a disk, not a printer", name_));
    if (replies && !S_ISCHR(status.st_mode))
      throw LinkError(fmt::format("{} is not a device, and cannot answer; add ?replies=no to its address", name_));
    if (S_ISFIFO(status.st_mode)) std::signal(SIGPIPE, SIG_IGN);
    // A terminal would otherwise change line ends, and echo the printer's replies back to it.
    if (termios mode{}; tcgetattr(file_.get(), &mode) == 0) {
      cfmakeraw(&mode);
      tcsetattr(file_.get(), TCSANOW, &mode);
    }
  }
  FileLink(const FileLink&) = delete;
  FileLink& operator=(const FileLink&) = delete;
  FileLink(FileLink&&) = delete;
  FileLink& operator=(FileLink&&) = delete;
  // usblp drops the block that is in flight when its file is closed.
  ~FileLink() override { await_ready(file_.get(), POLLOUT, Clock::now() + std::chrono::seconds{2}); }

  std::size_t write_some(std::string_view bytes, Millis timeout) override {
    return move(POLLOUT, timeout,
                [&] { return ::write(file_.get(), bytes.data(), std::min(bytes.size(), block_bytes)); });
  }

  std::string read(Millis timeout) override {
    std::array<char, block_bytes> block{};
    return {block.data(), move(POLLIN, timeout, [&] { return ::read(file_.get(), block.data(), block.size()); })};
  }

 private:
  template <typename Transfer>
  std::size_t move(short event, Millis timeout, Transfer transfer) {
    const Clock::time_point deadline = Clock::now() + timeout;
    while (await_ready(file_.get(), event, deadline)) {
      const ssize_t count = transfer();
      if (count > 0) return static_cast<std::size_t>(count);
      if (count < 0 && errno != EAGAIN && errno != EINTR)
        throw LinkError(fmt::format("{}: {}", name_, errno == ENOSPC ? "out of paper, or of space" : system_cause()));
      if (pollfd state{file_.get(), 0, 0}; poll(&state, 1, 0) > 0)
        throw LinkError(fmt::format("{}: the device is gone", name_));
      if (Clock::now() >= deadline) break;
      std::this_thread::sleep_for(retry_pause);
    }
    return 0;
  }

  std::string name_;
  Descriptor file_;
};

}  // namespace

std::unique_ptr<Link> open_file(const fs::path& device, bool replies) {
  return std::make_unique<FileLink>(device, replies);
}

// realpath() would do on a real host, but under umockdev it runs on to a pseudo-terminal, and crashes there.
fs::path device_behind(const fs::path& name) {
  constexpr int most_links = 40;
  std::error_code error;
  fs::path path = fs::absolute(name, error).lexically_normal();
  for (int i = 0; i < most_links; ++i) {
    if (path.parent_path().filename() == "dev" && fs::exists("/sys/class/tty" / path.filename(), error))
      return "/dev" / path.filename();
    const fs::path target = fs::read_symlink(path, error);
    if (error) break;
    path = (path.parent_path() / target).lexically_normal();
  }
  return path;
}

std::vector<std::string> file_lock_names(const fs::path& device) {
  const fs::path real = device_behind(device);
  std::vector<std::string> names{real.string()};
  // usblp's file and libusb reach the same printer. Its interface is named PORT:CONFIGURATION.NUMBER.
  std::error_code error;
  const std::string interface =
      fs::read_symlink("/sys/class/usbmisc" / real.filename() / "device", error).filename().string();
  if (!error) names.push_back("usb port " + interface.substr(0, interface.find(':')));
  return names;
}

std::string cannot_open(const fs::path& device) {
  if (errno == EACCES || errno == EPERM)
    return fmt::format("no permission to open {}; run \"dotproof doctor\" for the way out", device.string());
  if (errno == ENOENT) return fmt::format("{} is not there: check the cable and the power", device.string());
  return fmt::format("cannot open {}: {}", device.string(), system_cause());
}

}  // namespace dotproof::rig
