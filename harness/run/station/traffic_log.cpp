#include "harness/run/station/traffic_log.hpp"

#include <fmt/chrono.h>

#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t bytes_per_line = 32;
constexpr std::size_t longest_note = 2000;

std::string time_now() {
  const auto now = std::chrono::system_clock::now();
  const auto micros = std::chrono::duration_cast<std::chrono::microseconds>(now.time_since_epoch()).count();
  return fmt::format("{:%Y-%m-%dT%H:%M:%S}.{:06}Z", fmt::gmtime(std::chrono::system_clock::to_time_t(now)),
                     micros % 1'000'000);
}

class LoggedLink final : public rig::Link {
 public:
  LoggedLink(std::unique_ptr<rig::Link> link, TrafficLog& log) : link_(std::move(link)), log_(log) {}

  std::size_t write_some(std::string_view bytes, rig::Millis timeout) override {
    const std::size_t taken = link_->write_some(bytes, timeout);
    log_.add('>', bytes.substr(0, taken));
    return taken;
  }

  std::string read(rig::Millis timeout) override {
    std::string bytes = link_->read(timeout);
    log_.add('<', bytes);
    return bytes;
  }

  rig::Nameplate nameplate() override { return link_->nameplate(); }
  std::optional<std::string> trouble() override { return link_->trouble(); }
  void reset() override { link_->reset(); }

  bool change_port(const rig::PortSettings& settings) override {
    const bool changed = link_->change_port(settings);
    log_.note(fmt::format("the port {} set to {}", changed ? "is" : "cannot be", settings.text()));
    return changed;
  }

 private:
  std::unique_ptr<rig::Link> link_;
  TrafficLog& log_;
};

}  // namespace

void TrafficLog::continue_in(const std::filesystem::path& file) {
  path_ = file;
  std::error_code ignored;
  create_directories(file.parent_path(), ignored);
  file_ = std::ofstream(file, std::ios::app);
  write("");
}

void TrafficLog::close() {
  path_.clear();
  file_ = {};
}

void TrafficLog::note(std::string_view what) {
  write(fmt::format("{} # {}\n", time_now(), printable(what, longest_note)));
}

void TrafficLog::add(char direction, std::string_view bytes) {
  const std::string time = time_now();
  std::string lines;
  for (std::size_t at = 0; at < bytes.size(); at += bytes_per_line)
    lines += fmt::format("{} {} {}\n", time, direction, to_hex(bytes.substr(at, bytes_per_line), " "));
  write(lines);
}

void TrafficLog::write(std::string_view lines) {
  if (path_.empty() || (file_ << lines << std::flush)) return;
  throw InputError(fmt::format("{}: cannot be written: {}", path_.string(), rig::system_cause()));
}

std::unique_ptr<rig::Link> TrafficLog::watch(std::unique_ptr<rig::Link> link) {
  return std::make_unique<LoggedLink>(std::move(link), *this);
}

}  // namespace dotproof::run
