#include "rig/system/process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <thread>

#include "reference/input/strings.hpp"
#include "rig/system/interruption.hpp"

namespace dotproof::rig {
namespace {

constexpr std::size_t max_output_megabytes = 1024;
constexpr int cannot_execute = 127;

std::vector<char*> pointers_to(std::vector<std::string>& texts) {
  std::vector<char*> pointers;
  pointers.reserve(texts.size() + 1);
  for (std::string& text : texts) pointers.push_back(text.data());
  pointers.push_back(nullptr);
  return pointers;
}

void inherit_environment(std::vector<std::string>& environment) {
  const std::vector<std::string> own = environment;
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view text = *entry;
    const auto replaces = [name = text.substr(0, text.find('=') + 1)](const std::string& other) {
      return other.starts_with(name);
    };
    if (std::ranges::none_of(own, replaces)) environment.emplace_back(text);
  }
}

}  // namespace

std::string find_program(const std::string& name) {
  const auto runs = [](const std::string& path) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(path, ignored) && access(path.c_str(), X_OK) == 0;
  };
  if (name.find('/') != std::string::npos) return runs(name) ? name : "";
  const char* const folders = std::getenv("PATH");
  for (const std::string_view folder : split(folders == nullptr ? "/usr/bin:/bin" : folders, ':')) {
    if (std::string path = (std::filesystem::path(folder) / name).string(); runs(path)) return path;
  }
  return "";
}

Process::Process(std::vector<std::string> arguments, std::vector<std::string> environment) : name_(arguments.at(0)) {
  const std::string program = find_program(name_);
  if (program.empty()) throw ProcessError(fmt::format("{} is not there, or is not executable", name_));
  inherit_environment(environment);
  const std::vector<char*> argument_list = pointers_to(arguments);
  const std::vector<char*> environment_list = pointers_to(environment);
  // The output is a pipe, so that a script can open /dev/stdout. The input is a socket, which raises no SIGPIPE.
  std::array<int, 2> in{-1, -1};
  std::array<int, 2> out{-1, -1};
  const bool connected =
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, in.data()) == 0 && pipe2(out.data(), O_CLOEXEC) == 0;
  input_ = Descriptor(in[0]);
  output_ = Descriptor(out[0]);
  const Descriptor its_input(in[1]);
  const Descriptor its_output(out[1]);
  if (connected) id_ = fork();
  if (id_ < 0) throw ProcessError(fmt::format("{} cannot be started: {}", name_, system_cause()));
  setpgid(id_, id_);  // In both processes, as either may run first.
  if (id_ > 0) return;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  dup2(its_input.get(), STDIN_FILENO);
  dup2(its_output.get(), STDOUT_FILENO);
  // A device that stayed open in a child would stay busy after we have closed it.
  close_range(STDERR_FILENO + 1, ~0U, 0);
  execve(program.c_str(), argument_list.data(), environment_list.data());
  _exit(cannot_execute);
}

Process::~Process() {
  kill(-id_, SIGKILL);
  // A driver can keep a process from dying; that must not hold us too.
  constexpr Millis dying{2000};
  wait(Clock::now() + dying);
  waitpid(id_, nullptr, WNOHANG);
}

void Process::tell(std::string_view bytes) {
  send(input_.get(), bytes.data(), bytes.size(), MSG_NOSIGNAL | MSG_DONTWAIT);
}

void Process::end_input() {
  input_ = Descriptor();
}

std::string Process::read(Clock::time_point deadline) {
  if (!await_input(output_.get(), deadline) || Clock::now() > deadline)
    throw ProcessError(fmt::format("{} did not finish in time, and was stopped", name_));
  std::array<char, 65536> block{};
  const ssize_t count = ::read(output_.get(), block.data(), block.size());
  return {block.data(), static_cast<std::size_t>(std::max<ssize_t>(count, 0))};
}

std::optional<int> Process::wait(Clock::time_point deadline) {
  constexpr int signalled = 128;
  for (;; std::this_thread::sleep_for(Millis{2})) {
    siginfo_t end{};
    // The child is left a zombie, so that its id cannot become another's before the destructor signals it.
    waitid(P_PID, static_cast<id_t>(id_), &end, WEXITED | WNOHANG | WNOWAIT);
    if (end.si_pid != 0) return end.si_code == CLD_EXITED ? end.si_status : signalled + end.si_status;
    if (Clock::now() >= deadline) return std::nullopt;
  }
}

Outcome run_program(const std::vector<std::string>& arguments, std::vector<std::string> environment, Millis limit) {
  const Clock::time_point deadline = Clock::now() + limit;
  Process process(arguments, std::move(environment));
  process.end_input();
  Outcome outcome;
  for (std::string more = process.read(deadline); !more.empty(); more = process.read(deadline)) {
    outcome.output += more;
    if (outcome.output.size() > max_output_megabytes << 20U)
      throw ProcessError(fmt::format("{} wrote more than {} MB, and was stopped", arguments[0], max_output_megabytes));
  }
  const std::optional<int> status = process.wait(deadline);
  if (!status) throw ProcessError(fmt::format("{} did not finish in time, and was stopped", arguments[0]));
  outcome.status = *status;
  return outcome;
}

}  // namespace dotproof::rig
