#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/run/check.hpp"
#include "harness/run/late_paper.hpp"

// Each command returns the program's exit status, or throws InputError.
namespace dotproof::cli {

enum ExitStatus { all_well = 0, failed = 1, bad_input = 2, inconclusive = 3 };

struct RenderOptions {
  std::filesystem::path job;
  std::string model;
  std::filesystem::path out;
  bool strict = false;
  std::string clock = "2000-01-01T00:00:00";
};
int render(const RenderOptions& options);

int check(const run::CheckRequest& request, bool as_json);

struct RunOptions {
  std::vector<std::filesystem::path> suites;
  std::vector<std::string> tags;
  std::vector<std::string> allow;
  std::filesystem::path rig;
  std::string model;
  std::vector<std::string> faults;
  std::filesystem::path out;
  bool resume = false;
  bool dry_run = false;
  bool unattended = false;
};
int run_suites(const RunOptions& options);

int judge(const run::JudgeRequest& request);

struct DoctorOptions {
  std::string network;
  std::filesystem::path write_rig;
  std::filesystem::path rig;
  std::string station;
  std::filesystem::path out;
  bool unattended = false;
};
int examine(const DoctorOptions& options);

struct LearnOptions {
  std::filesystem::path source;  ///< A run's folder or a job. Without either, charts are printed.
  std::vector<std::filesystem::path> captures;
  std::filesystem::path rig;
  std::string station;
  std::string model;
  std::vector<std::string> fonts;
  std::filesystem::path out;
  bool unattended = false;
};
int learn_pack(const LearnOptions& options);

struct CalibrateOptions {
  std::string capture;
  std::filesystem::path blank;
  std::vector<std::filesystem::path> boards;
  std::filesystem::path out;
};
int calibrate(const CalibrateOptions& options);

struct EmulateOptions {
  std::string model;
  std::string listen = "tcp://127.0.0.1:9100";
  std::filesystem::path out;
  std::vector<std::string> faults;
};
int emulate(const EmulateOptions& options);

struct CoverageOptions {
  std::vector<std::filesystem::path> suites;
  std::string model;
  bool as_json = false;
  bool mutate = false;
  std::vector<std::string> commands;
};
int show_coverage(const CoverageOptions& options);

int list_models();
int list_faults();

}  // namespace dotproof::cli
