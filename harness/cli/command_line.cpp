#include "harness/cli/command_line.hpp"

#include <CLI/CLI.hpp>
#include <functional>

#include "harness/cli/commands.hpp"
#include "harness/cli/syntax.hpp"
#include "harness/suite/case.hpp"
#include "reference/input/error.hpp"
#include "reference/input/strings.hpp"

namespace dotproof::cli {
namespace {

constexpr const char* model_help = "A name from \"dotproof models\", or the path of a model file";
constexpr const char* suite_help = "Suite files or folders; without any, the built-in suites";
constexpr const char* unattended_help = "Never ask anything at the terminal";
constexpr const char* single_file_help = "Put the pictures into report.html, so that it can be sent alone";
constexpr const char* waivers_help = "A file of failures that are accepted for a time";
constexpr const char* run_help = "The folder of the run";
constexpr const char* fault_help = "Give the virtual printer a fault from \"dotproof faults\"; may be repeated";

/// An option or an argument. `type` stands for its value in the help, and tells the completion what to offer.
template <typename Value>
CLI::Option* add_value(CLI::App& command, const char* name, const char* type, Value& value, const char* help) {
  return command.add_option(name, value, help)->type_name(type);
}

/// The command line, and the command that it selects.
class Program {
 public:
  Program() {
    app_.set_version_flag("--version", "dotproof " DOTPROOF_VERSION);
    app_.require_subcommand(1);
    app_.footer(
        "Exit status: 0 nothing failed or was inconclusive; 1 something failed, or differs; 2 bad usage or input;\n"
        "3 nothing failed, but something was inconclusive.");
    add_render();
    add_check();
    add_run();
    add_judge();
    add_reports();
    add_upkeep();
    add_farm();
    add_learn();
    add_doctor();
    add_calibrate();
    add_emulate();
    add_coverage();
    add("models", "List the built-in printer models", list_models);
    add("faults", "List the faults that the virtual printer can be given", list_faults);
  }

  int run(int count, char** arguments) {
    // For the man page and completion. They come before the parser, as a half-typed line would not pass it.
    const std::string_view first = count > 1 ? arguments[1] : "";
    if (first == "--complete") return complete(syntax_of(app_), {arguments + 2, arguments + count});
    if (first == "--roff") return print_roff(syntax_of(app_));
    try {
      app_.parse(count, arguments);
    } catch (const CLI::ParseError& error) {
      if (count > 1 && arguments[1][0] != '-' && app_.get_subcommands().empty()) {
        throw InputError("unknown command \"" + std::string(arguments[1]) + "\"" + suggestion(arguments[1], names_));
      }
      return app_.exit(error) == 0 ? all_well : bad_input;
    }
    return chosen_();
  }

 private:
  CLI::App& add(const std::string& name, const std::string& help, std::function<int()> action) {
    names_.push_back(name);
    return *app_.add_subcommand(name, help)->callback([this, action = std::move(action)] { chosen_ = action; });
  }

  void add_render() {
    CLI::App& command = add("render", "Draw the sheets that a job should print", [this] { return render(render_); });
    add_value(command, "JOB", "FILE", render_.job, "The bytes that a printer would be sent")->required();
    add_value(command, "--model", "MODEL", render_.model, model_help)->required();
    add_value(command, "--out", "DIR", render_.out, "The folder for sheet-0001.png, ... and printout.json")->required();
    command.add_flag("--strict", render_.strict, "Exit with 1 if any command is in error");
    add_value(command, "--clock", "TIME", render_.clock, "What a printer's clock shows until the job sets it")
        ->capture_default_str();
  }

  void add_check() {
    CLI::App& command =
        add("check", "Judge scans or photographs that you already have", [this] { return check(check_, json_); });
    add_value(command, "EXPECTED", "FILE", check_.expected, "A job (with --model), or a PNG of one pixel a dot")
        ->required();
    add_value(command, "CAPTURE", "FILE", check_.captures,
              "An image of each sheet, in order, at any position, scale and angle")
        ->required();
    add_value(command, "--model", "MODEL", check_.model, model_help);
    CLI::Option* out =
        add_value(command, "--out", "DIR", check_.folder, "A new folder for the pictures and the report");
    command.add_flag("--json", json_, "Print one JSON object with the verdict and the findings");
    command.add_flag("--single-file", check_.single_file, single_file_help)->needs(out);
  }

  static void add_plan(CLI::App& command, PlanOptions& plan) {
    add_value(command, "SUITE", "PATH", plan.suites, suite_help);
    add_value(command, "--out", "DIR", plan.out,
              "A new folder for results.json, junit.xml, the reports and the evidence");
    add_value(command, "--tag", "TAG", plan.tags, "Run only the cases with this tag, such as smoke; may be repeated")
        ->allow_extra_args(false);
    add_value(command, "--case", "ID", plan.cases, "Run only this case; * stands for any text; may be repeated")
        ->allow_extra_args(false);
    add_value(command, "--shard", "I/N", plan.shard, "Run only part I of N of the cases, for \"dotproof merge\"");
    add_value(command, "--waivers", "FILE", plan.waivers, waivers_help);
    add_value(command, "--retries", "N", plan.retries, "How often a case is tried again after trouble with the rig")
        ->check(CLI::Range(0, 100))
        ->capture_default_str();
    add_value(command, "--retry-failures", "N", plan.failure_retries,
              "How often a failed case is tried again, to tell a flaky one")
        ->check(CLI::Range(0, 100));
    add_value(command, "--paper-budget", "METRES", plan.paper_metres,
              "The most paper that each station may use, in metres")
        ->check(CLI::Range(0.001, 1e6));
    command.add_flag("--resume", plan.resume, "Carry on with the run in that folder, if there is one");
    command.add_flag("--single-file", plan.single_file, single_file_help);
  }

  void add_run() {
    CLI::App& command = add("run", "Print suites of cases, capture and judge them, and write the reports",
                            [this] { return run_suites(run_); });
    add_plan(command, run_.plan);
    CLI::Option* rig = add_value(command, "--rig", "FILE", run_.rig, "The file that lists the stations");
    add_value(command, "--model", "MODEL", run_.model, "Use one virtual printer of this model")->excludes(rig);
    add_value(command, "--fault", "FAULT", run_.faults, fault_help)->excludes(rig)->allow_extra_args(false);
    add_value(command, "--station", "NAME", run_.station, "Use only this station of the rig")->needs(rig);
    command.add_flag("--share", run_.shares, "Have the stations of one model divide the cases among them")->needs(rig);
    add_value(command, "--allow", "LIST", run_.allow,
              "Let cases change a real printer's stored settings, write to its flash, or delete what it holds")
        ->delimiter(',')
        ->transform(CLI::IsMember(suite::permission_names(), CLI::ignore_case))
        ->allow_extra_args(false);
    command.add_flag("--dry-run", run_.dry_run, "Only tell how much paper and time the run needs");
    command.add_flag("--unattended", run_.unattended, unattended_help);
  }

  void add_judge() {
    CLI::App& command =
        add("judge", "Complete a run from scans of its paper, in any order", [this] { return judge(judge_); });
    run::JudgeRequest& request = judge_.request;
    add_value(command, "RUN_DIR", "DIR", request.folder, run_help)->required();
    CLI::Option* again = command.add_flag("--again", judge_.again, "Judge all of its stored captures anew, into --out");
    add_value(command, "IMAGE", "PATH", request.images,
              "Scans or folders of them; without any, list the missing sheets")
        ->excludes(again);
    add_value(command, "--case", "ID", request.case_id, "The case that the pages without a tag belong to, in order")
        ->excludes(again);
    command.add_flag("--lead-up", request.leading_edge_up, "The end that left the printer first is at the top")
        ->excludes(again);
    again->needs(
        add_value(command, "--out", "DIR", judge_.out, "A new folder for the run as it is judged again")->needs(again));
    add_value(command, "--model", "MODEL", judge_.model,
              "Judge by this font pack or model file, in place of the stored one")
        ->needs(again);
  }

  void add_reports() {
    CLI::App& again = add("report", "Write the reports of a stored run again", [this] { return report(report_); });
    add_value(again, "RUN_DIR", "DIR", report_.folder, run_help)->required();
    add_value(again, "--waivers", "FILE", report_.waivers, waivers_help);
    CLI::Option* out = add_value(again, "--out", "PATH", report_.out,
                                 "A new folder for a copy of the run; with --single-file, the one page");
    CLI::Option* single = again.add_flag("--single-file", report_.single_file, single_file_help);
    add_value(again, "--case", "ID", report_.cases, "Put only this case on the page; may be repeated")
        ->needs(single, out)
        ->allow_extra_args(false);

    CLI::App& sides =
        add("compare", "Show where printers, or firmware versions, differ", [this] { return compare(runs_); });
    add_value(sides, "RUN_DIR", "DIR", runs_.folders, "The folders of the runs, the oldest first")->required();
    add_value(sides, "--out", "DIR", runs_.out, "The folder for compare.html, compare.csv and compare.json")
        ->required();

    CLI::App& past =
        add("history", "Show how printers have fared over many runs", [this] { return show_history(runs_); });
    add_value(past, "FOLDER", "DIR", runs_.folders, "It holds the folders of the runs")->required()->expected(1);
    add_value(past, "--out", "DIR", runs_.out, "The folder for history.html and history.json; by default the same");
  }

  void add_upkeep() {
    CLI::App& checking = add("verify", "Name the files of a run that were changed, are missing or were added",
                             [this] { return verify(key_); });
    add_value(checking, "RUN_DIR", "DIR", key_.folder, run_help)->required();
    add_value(checking, "--key", "FILE", key_.key, "The public key that must have signed it");

    CLI::App& signing = add("sign", "Sign the manifest of a run", [this] { return sign(key_); });
    add_value(signing, "RUN_DIR", "DIR", key_.folder, run_help)->required();
    add_value(signing, "--key", "FILE", key_.key, "An Ed25519 private key, in PEM")->required();

    CLI::App& merging =
        add("merge", "Make one run of several, such as the shards of one", [this] { return merge(runs_); });
    add_value(merging, "RUN_DIR", "DIR", runs_.folders, "The folders of the runs")->required();
    add_value(merging, "--out", "DIR", runs_.out, "A new folder for the whole")->required();

    CLI::App& pruning =
        add("prune", "Delete the evidence of old runs, and keep their results", [this] { return prune(prune_); });
    add_value(pruning, "FOLDER", "DIR", prune_.folder, "It holds the folders of the runs")->required();
    add_value(pruning, "--keep", "N", prune_.keep, "Leave so many of the newest runs whole")
        ->check(CLI::Range(0, 1'000'000));
    add_value(pruning, "--older-than", "DAYS", prune_.days, "Leave the runs of so many days whole")
        ->check(CLI::Range(0, 10'000));
    pruning.add_flag("--all", prune_.all, "Also that of the cases which did not pass");
    pruning.add_flag("--dry-run", prune_.dry_run, "Only tell how much would be freed");
  }

  void add_farm() {
    CLI::App& farm =
        *app_.add_subcommand(names_.emplace_back("farm"), "Use the printers of many hosts, through a NATS server")
             ->require_subcommand(1);
    const auto add_part = [&](const char* name, const char* help, int (*action)(const FarmOptions&)) -> CLI::App& {
      CLI::App& command = *farm.add_subcommand(name, help)->callback([this, action] {
        chosen_ = [this, action] { return action(farm_); };
      });
      farm::Server& server = farm_.server;
      add_value(command, "--server", "URL", server.url, "nats://HOST:PORT or tls://HOST:PORT; several with commas")
          ->required();
      add_value(command, "--secret-file", "FILE", server.secret_file,
                "A file that holds the server's token, or USER:PASSWORD");
      add_value(command, "--credentials", "FILE", server.credentials, "A NATS .creds file");
      add_value(command, "--tls-ca", "FILE", server.authority, "The certificate that the server's must be signed with");
      CLI::Option* key = add_value(command, "--tls-key", "FILE", server.key, "The key of our own certificate");
      key->needs(add_value(command, "--tls-cert", "FILE", server.certificate, "Our own certificate")->needs(key));
      return command;
    };
    CLI::App& agent = add_part("agent", "Offer the stations of this host, until it is interrupted", serve_farm);
    add_value(agent, "--rig", "FILE", farm_.rig, "The file that lists the stations")->required();
    add_value(agent, "--name", "NAME", farm_.name, "It must be unique in the farm; by default the host's");
    add_value(agent, "--spool", "DIR", farm_.spool,
              "Where evidence waits to be sent; by default among the temporary files");

    CLI::App& running = add_part("run", "Queue cases by model, and gather their results into one run", run_on_farm);
    add_plan(running, farm_.plan);
    running.get_option("--out")->required();
    add_value(running, "--model", "MODEL", farm_.models,
              "A model to test; may be repeated; by default each that is offered")
        ->allow_extra_args(false);
    add_value(running, "--wait", "SECONDS", farm_.wait, "Seconds to wait while no sound station offers a model")
        ->check(CLI::Range(1, 86'400))
        ->capture_default_str();
    add_value(running, "--lease", "SECONDS", farm_.lease, "Seconds after which a silent agent's cases go to another")
        ->check(CLI::Range(1, 3600))
        ->capture_default_str();

    add_part("status", "List the stations and their health", show_farm)
        .add_flag("--json", farm_.as_json, "Print one JSON object");
  }

  void add_learn() {
    CLI::App& command = add("learn", "Learn a good printer's glyphs, and its answers to open points, into a font pack",
                            [this] { return learn_pack(learn_); });
    CLI::Option* source = add_value(command, "SOURCE", "PATH", learn_.source,
                                    "The folder of a good run, or a job; without either, charts are printed");
    add_value(command, "CAPTURE", "FILE", learn_.captures, "An image of each sheet of the job, in order");
    CLI::Option* rig = add_value(command, "--rig", "FILE", learn_.rig, "The rig that has the printer");
    add_value(command, "--station", "NAME", learn_.station, "Its station, if the rig or the run has several");
    add_value(command, "--model", "MODEL", learn_.model,
              "The printer's model; charts are then printed on a virtual one")
        ->excludes(rig);
    add_value(command, "--font", "NAME", learn_.fonts, "Print only this font's charts; may be repeated")
        ->excludes(source)
        ->allow_extra_args(false);
    add_value(command, "--out", "DIR", learn_.out, "The folder for pack.yaml and proof.png")->required();
    command.add_flag("--unattended", learn_.unattended, unattended_help);
  }

  void add_doctor() {
    CLI::App& command = add("doctor", "List printers, ports, scanners and cameras, or test the stations of a rig",
                            [this] { return examine(doctor_); });
    CLI::Option* rig = add_value(command, "--rig", "FILE", doctor_.rig, "Test each station of this rig with one sheet");
    add_value(command, "--station", "NAME", doctor_.station, "Test only this one")->needs(rig);
    add_value(command, "--out", "DIR", doctor_.out, "A new folder for the tests' reports")->needs(rig);
    command.add_flag("--unattended", doctor_.unattended, unattended_help)->needs(rig);
    add_value(command, "--write-rig", "FILE", doctor_.write_rig, "Write a rig file for what is found")->excludes(rig);
    add_value(command, "--network", "RANGE", doctor_.network,
              "Also search this range, such as 192.168.1.0/24, and for scanners")
        ->excludes(rig);
    command.add_flag("--udev-rules", doctor_.udev_rules, "Only print the udev rules that let users open USB printers")
        ->excludes(rig, "--write-rig", "--network");
  }

  void add_calibrate() {
    CLI::App& command =
        add("calibrate", "Measure a fixed camera's lens and lighting", [this] { return calibrate(calibrate_); });
    add_value(command, "--out", "DIR", calibrate_.out, "The folder for the calibration, and for the board to print")
        ->required();
    add_value(command, "--capture", "ADDRESS", calibrate_.capture, "Take the pictures with this device, at a terminal");
    add_value(command, "--blank", "FILE", calibrate_.blank, "A picture that blank paper fills");
    add_value(command, "--board", "FILE", calibrate_.boards, "Three or more pictures of the board");
  }

  void add_emulate() {
    CLI::App& command = add("emulate", "Be a virtual printer on a TCP port, and write what it prints",
                            [this] { return emulate(emulate_); });
    add_value(command, "--model", "MODEL", emulate_.model, model_help)->required();
    add_value(command, "--listen", "ADDRESS", emulate_.listen, "The address; port 0 takes a free one")
        ->capture_default_str();
    add_value(command, "--out", "DIR", emulate_.out, "A new folder for sheet-0001.png, ... and printout.json")
        ->required();
    add_value(command, "--fault", "FAULT", emulate_.faults, fault_help)->allow_extra_args(false);
  }

  void add_coverage() {
    CLI::App& command = add("coverage", "List the cases that exercise each command and parameter of a model",
                            [this] { return show_coverage(coverage_); });
    add_value(command, "SUITE", "PATH", coverage_.suites, suite_help);
    add_value(command, "--model", "MODEL", coverage_.model, model_help)->required();
    command.add_flag("--json", coverage_.as_json, "Print one JSON object, with every case for every value");
    CLI::Option* mutate =
        command.add_flag("--mutate", coverage_.mutate,
                         "Have a virtual printer ignore or misread each in turn, and list what no case catches");
    add_value(command, "--command", "NAME", coverage_.commands,
              "Mutate only this command, such as \"GS ( k\"; may be repeated")
        ->needs(mutate)
        ->allow_extra_args(false);
  }

  CLI::App app_{"dotproof tells whether a thermal printer does what its manual says.", "dotproof"};
  std::vector<std::string> names_;
  std::function<int()> chosen_;
  RenderOptions render_;
  run::CheckRequest check_;
  bool json_ = false;
  RunOptions run_;
  JudgeOptions judge_;
  ReportOptions report_;
  RunsOptions runs_;
  KeyOptions key_;
  PruneOptions prune_;
  FarmOptions farm_;
  LearnOptions learn_;
  DoctorOptions doctor_;
  CalibrateOptions calibrate_;
  EmulateOptions emulate_;
  CoverageOptions coverage_;
};

}  // namespace

int run_command_line(int count, char** arguments) {
  return Program().run(count, arguments);
}

}  // namespace dotproof::cli
