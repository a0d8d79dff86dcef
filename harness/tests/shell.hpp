#pragma once

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <nlohmann/json.hpp>
#include <thread>

#include "harness/run/tag.hpp"
#include "reference/input/file.hpp"
#include "reference/tests/support.hpp"
#include "rig/capture/image_file.hpp"

namespace dotproof {

/// The program, run in a folder of its own.
class Shell {
 public:
  /// SANE gets only its two simulated backends, so that no test looks for real scanners.
  Shell() {
    write_file(path("sane/dll.conf"), "pnm\ntest\n");
    setenv("SANE_CONFIG_DIR", path("sane").c_str(), 1);
  }

  /// With a terminal, its prompts go there too.
  pid_t start(std::vector<std::string> arguments, const char* terminal = nullptr) const {
    arguments.insert(arguments.begin(), DOTPROOF_PROGRAM);
    return start_any(arguments, "", terminal);
  }

  /// Any program. What it says goes to NAMEstdout and NAMEstderr. Each gets the next run number, so that a test
  /// always prints the same tags.
  pid_t start_any(std::vector<std::string> arguments, const std::string& name = "",
                  const char* terminal = nullptr) const {
    std::vector<char*> pointers(arguments.size() + 1);
    std::ranges::transform(arguments, pointers.begin(), [](std::string& argument) { return argument.data(); });
    static std::atomic<unsigned> started = 0;
    std::string run_number = "DOTPROOF_RUN_NUMBER=" + std::to_string(++started % run::run_numbers);
    std::vector<char*> environment;
    for (char** variable = environ; *variable != nullptr; ++variable) environment.push_back(*variable);
    environment.insert(environment.end(), {run_number.data(), nullptr});
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, path("").c_str());
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, (name + "stdout").c_str(), O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, (name + "stderr").c_str(), O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, terminal == nullptr ? "/dev/null" : terminal,
                                     O_RDWR | O_NOCTTY, 0);
    if (terminal != nullptr) posix_spawn_file_actions_adddup2(&actions, STDIN_FILENO, STDERR_FILENO);
    pid_t process = 0;
    const int error = posix_spawnp(&process, pointers[0], &actions, nullptr, pointers.data(), environment.data());
    posix_spawn_file_actions_destroy(&actions);
    BOOST_REQUIRE(error == 0);
    return process;
  }

  static int wait_for(pid_t process) {
    int status = 0;
    waitpid(process, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  [[nodiscard]] int run(const std::vector<std::string>& arguments) const { return wait_for(start(arguments)); }
  /// A line for the system's shell.
  [[nodiscard]] int system(const std::string& line) const { return wait_for(start_any({"sh", "-c", line})); }
  [[nodiscard]] int run_numbered(const std::string& number, std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"env", "DOTPROOF_RUN_NUMBER=" + number, DOTPROOF_PROGRAM});
    return wait_for(start_any(arguments));
  }
  [[nodiscard]] std::filesystem::path path(const std::string& name) const { return folder_ / name; }
  [[nodiscard]] std::string text(const std::string& name) const { return read_file(path(name)); }
  [[nodiscard]] nlohmann::json json(const std::string& name) const { return nlohmann::json::parse(text(name)); }
  [[nodiscard]] Bitmap sheet(const std::string& name) const { return rig::bitmap_of(rig::read_image(path(name))); }

  /// Shows all that the program said if its status is another.
  [[nodiscard]] boost::test_tools::assertion_result exits(int status, int wanted) const {
    boost::test_tools::assertion_result result(status == wanted);
    result.message() << "status " << status << ":\n" << text("stdout") << text("stderr");
    return result;
  }

  /// As rig.yaml, with one station.
  void write_rig(const std::string& model, const std::string& printer, const std::string& more = "") const {
    write_file(path("rig.yaml"), "format: 1\nstations:\n  - {name: bench, model: " + model + ", printer: '" + printer +
                                     "', " + more + "}\n");
  }

  /// As s.yaml.
  void write_suite(const std::string& cases, const std::string& language = "slcs") const {
    write_file(path("s.yaml"), "format: 1\nsuite: s\nlanguage: " + language + "\ncases:\n" + cases);
  }

  void write_script(const std::string& name, const std::string& lines) const {
    write_file(path(name), "#!/bin/sh\n" + lines + "\n");
    permissions(path(name), std::filesystem::perms::owner_all);
  }

  /// Those of a run's cases, each followed by a space.
  [[nodiscard]] std::string verdicts(const std::string& run) const {
    std::string all;
    const nlohmann::json results = json(run + "/results.json");
    for (const nlohmann::json& each : results["cases"]) all += each["verdict"].get<std::string>() + " ";
    return all;
  }

  /// Waits until the program has printed `part`, and returns the rest of that line.
  [[nodiscard]] std::string await(const std::string& part, const std::string& file = "stdout") const {
    for (int attempt = 0; attempt < 3000; ++attempt) {
      const std::string output = text(file);
      const std::size_t at = output.find(part);
      if (at != std::string::npos) return output.substr(at, output.find_first_of(";\n", at) - at);
      std::this_thread::sleep_for(std::chrono::milliseconds{10});
    }
    return "";
  }

 private:
  TemporaryFolder folder_;
};

}  // namespace dotproof
