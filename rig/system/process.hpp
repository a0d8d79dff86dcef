#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "rig/system/descriptor.hpp"
#include "rig/system/error.hpp"

namespace dotproof::rig {

class ProcessError : public RigError {
 public:
  using RigError::RigError;
};

/// A child that is started without a shell, and whose standard input and output are ours. It is killed, with all
/// that it has started, when this object ends. It does not outlive the thread that started it.
class Process {
 public:
  /// `environment` holds further NAME=VALUE. Throws ProcessError if there is no such program.
  explicit Process(std::vector<std::string> arguments, std::vector<std::string> environment = {});
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  Process(Process&&) = delete;
  Process& operator=(Process&&) = delete;
  ~Process();

  /// A few bytes, which a child that has ended never gets.
  void tell(std::string_view bytes);
  void end_input();
  /// Empty at the end of the output. Throws ProcessError if nothing comes by the deadline.
  std::string read(Clock::time_point deadline);
  /// The exit status, or 128 plus the signal that ended it. Nothing if it is still running at the deadline.
  std::optional<int> wait(Clock::time_point deadline);

 private:
  std::string name_;
  Descriptor input_;
  Descriptor output_;
  pid_t id_ = -1;
};

/// The file that a program's name stands for, by PATH unless it has a slash. Empty if there is none to execute.
std::string find_program(const std::string& name);

struct Outcome {
  int status = 0;
  std::string output;
};

/// Runs a program to its end. Throws ProcessError, and kills it, if that takes longer than `limit`.
Outcome run_program(const std::vector<std::string>& arguments, std::vector<std::string> environment, Millis limit);

}  // namespace dotproof::rig
