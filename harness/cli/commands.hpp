#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "harness/farm/bus.hpp"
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

/// Which cases, how far to go with them, and where their record goes.
struct PlanOptions {
  std::vector<std::filesystem::path> suites;
  std::vector<std::string> tags;
  std::vector<std::string> cases;
  std::string shard;
  std::filesystem::path waivers;
  int retries = 2;
  int failure_retries = 0;
  double paper_metres = 0;
  std::filesystem::path out;
  bool resume = false;
  bool single_file = false;
};

struct RunOptions {
  PlanOptions plan;
  std::vector<std::string> allow;
  std::filesystem::path rig;
  std::string station;
  std::string model;
  std::vector<std::string> faults;
  bool shares = false;
  bool dry_run = false;
  bool unattended = false;
};
int run_suites(const RunOptions& options);

struct JudgeOptions {
  run::JudgeRequest request;
  bool again = false;
  std::string model;
  std::filesystem::path out;
};
int judge(const JudgeOptions& options);

struct ReportOptions {
  std::filesystem::path folder;
  std::filesystem::path waivers;
  std::filesystem::path out;
  bool single_file = false;
  std::vector<std::string> cases;
};
int report(const ReportOptions& options);

struct KeyOptions {
  std::filesystem::path folder;
  std::filesystem::path key;
};
int verify(const KeyOptions& options);
int sign(const KeyOptions& options);

struct RunsOptions {
  std::vector<std::filesystem::path> folders;
  std::filesystem::path out;
};
int compare(const RunsOptions& options);
int merge(const RunsOptions& options);
int show_history(const RunsOptions& options);

struct PruneOptions {
  std::filesystem::path folder;
  std::optional<int> keep;
  std::optional<int> days;
  bool all = false;
  bool dry_run = false;
};
int prune(const PruneOptions& options);

struct FarmOptions {
  farm::Server server;
  std::filesystem::path rig;
  std::string name;
  std::filesystem::path spool;
  PlanOptions plan;
  std::vector<std::string> models;
  int wait = 30;
  int lease = 30;
  bool as_json = false;
};
int serve_farm(const FarmOptions& options);
int run_on_farm(const FarmOptions& options);
int show_farm(const FarmOptions& options);

struct DoctorOptions {
  std::string network;
  std::filesystem::path write_rig;
  bool udev_rules = false;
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
