#include "harness/cli/terminal.hpp"

#include <fmt/core.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <mutex>

#include "harness/cli/console.hpp"
#include "reference/input/strings.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::cli {
namespace {

constexpr std::chrono::minutes longest_absence{10};

class Person final : public run::Operator {
 public:
  [[nodiscard]] bool offers(const std::string& step) const override {
    const std::scoped_lock lock(mutex_);
    return !has_left_ && !declined_.contains(step);
  }

  /// The stations take turns.
  run::Answer ask(const run::Request& request) override {
    const std::scoped_lock turn(turn_);
    if (!offers(request.step)) return run::Answer::cannot;
    hide_activities(true);
    const run::Answer answer = hear(request);
    hide_activities(false);
    return answer;
  }

 private:
  run::Answer hear(const run::Request& request) {
    const std::string text =
        fmt::format("{}{}{}: {}{} [{}, s: skip, a: skip all of this kind]", request.station,
                    request.case_id.empty() ? "" : ", ", request.case_id, request.prompt,
                    request.is_question() ? "" : ".", request.is_question() ? "y, n" : "Enter: done");
    while (const std::optional<std::string> line = prompt(text)) {
      if (line == "y" || line == "yes" || (line->empty() && !request.is_question())) return run::Answer::yes;
      if ((line == "n" || line == "no") && request.is_question()) return run::Answer::no;
      const std::scoped_lock lock(mutex_);
      if (line == "a") declined_.insert(request.step);
      if (line == "a" || line == "s" || line == "skip") return run::Answer::cannot;
    }
    if (!rig::interrupted()) complain("Nobody answers, so the run goes on without an operator.");
    has_left_ = true;
    return run::Answer::cannot;
  }

  std::mutex turn_;
  mutable std::mutex mutex_;
  std::atomic<bool> has_left_ = false;
  std::set<std::string> declined_;
};

}  // namespace

bool is_at_terminal() {
  // A job in the background would be stopped by reading.
  const pid_t foreground = tcgetpgrp(STDIN_FILENO);
  return isatty(STDIN_FILENO) != 0 && isatty(STDERR_FILENO) != 0 && (foreground < 0 || foreground == getpgrp());
}

std::optional<std::string> prompt(const std::string& text) {
  tcflush(STDIN_FILENO, TCIFLUSH);  // A key that was pressed earlier is no answer to this.
  complain(text);
  if (!rig::await_input(STDIN_FILENO, rig::Clock::now() + longest_absence)) return std::nullopt;
  std::array<char, 4096> line{};
  const ssize_t count = read(STDIN_FILENO, line.data(), line.size());
  if (count <= 0) return std::nullopt;
  return lower_case(trimmed({line.data(), static_cast<std::size_t>(count)}));
}

run::Surroundings surroundings(bool unattended) {
  run::Surroundings around;
  if (!unattended && is_at_terminal()) around.person = std::make_shared<Person>();
  around.notify = complain;
  return around;
}

}  // namespace dotproof::cli
