#include <fmt/core.h>

#include <atomic>
#include <fstream>

#include <random>

#include "harness/tests/doubles/loopback_printer.hpp"
#include "harness/tests/shell.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

BOOST_AUTO_TEST_SUITE(schedule_test)

constexpr const char* xor_label =
    "  - {id: xor, job: [SW240, 'SL120,0', 'BD50,40,190,70,O', 'BD100,30,130,85,E', P1]}\n";

std::string queries(int count) {
  return fmt::format("  - {{id: q, title: '${{n}}', matrix: {{n: [{}]}}, job: ^cp}}\n", [count] {
    std::string numbers = "1";
    for (int i = 2; i <= count; ++i) numbers += fmt::format(", {}", i);
    return numbers;
  }());
}

struct Floor : Shell {
  static run::Station station_at(const LoopbackPrinter& printer, const std::string& name) {
    return {name, load_model("sato-pv4"), rig::LinkAddress::of(printer.address()), {}, false};
  }

  [[nodiscard]] run::Plan plan_of(std::vector<run::Station> stations, const std::string& text) const {
    run::Plan plan{std::move(stations), cases(text), true, path("run"), false, {300ms}};
    plan.policy.retries = 1;
    return plan;
  }

  static reports::RunRecord carry_out(const run::Plan& plan) {
    return run::execute(plan, [](const auto&, const auto&) {});
  }

  static bool comes_true(const std::function<bool()>& condition) {
    for (int attempt = 0; attempt < 3000 && !condition(); ++attempt) std::this_thread::sleep_for(10ms);
    return condition();
  }
};

BOOST_FIXTURE_TEST_CASE(stations_run_at_once_and_print_while_the_last_case_is_judged, Floor) {
  run::Plan plan =
      plan_of({run::virtual_station("sato-pv4", {}), run::virtual_station("sato-pv4", {})}, xor_label + queries(8));
  plan.stations[1].name = "other";
  std::atomic<int> begun = 0;
  plan.surroundings.watch = [&begun](const std::string&, const std::string& activity) {
    begun += activity.starts_with("s/") ? 1 : 0;
  };
  // While no result can be entered, each station gets as far as its second case, and no further.
  int begun_meanwhile = 0;
  run::execute(plan, [&](const reports::Tally& tally, const auto&) {
    if (tally.cases() > 1) return;
    comes_true([&] { return begun >= 3; });
    std::this_thread::sleep_for(300ms);
    begun_meanwhile = begun;
  });
  BOOST_TEST((begun_meanwhile == 3 || begun_meanwhile == 4), begun_meanwhile);
  BOOST_TEST(begun == 18);
}

BOOST_FIXTURE_TEST_CASE(stations_that_have_a_device_in_common_take_turns, Floor) {
  write_file(path("rig.yaml"),
             "format: 1\nstations:\n"
             "  - {name: a, model: sato-pv4, printer: 'tcp://127.0.0.1:1'}\n"
             "  - {name: b, model: sato-pv4, printer: 'virtual://'}\n"
             "  - {name: c, model: sato-pv4, printer: 'tcp://127.0.0.1:2', capture: 'folder://sane'}\n"
             "  - {name: d, model: sato-pv4, printer: 'tcp://127.0.0.1:1', capture: 'folder://sane'}\n");
  BOOST_TEST((run::groups_taking_turns(run::load_rig(path("rig.yaml"))) ==
              std::vector<std::vector<std::size_t>>{{1}, {0, 2, 3}}));
}

BOOST_FIXTURE_TEST_CASE(a_sick_station_is_set_aside_and_its_shared_cases_move, Floor) {
  LoopbackPrinter sick("sato-pv4", {}, [](auto& own, std::string_view bytes) {
    const std::string reply = own.feed(bytes);
    if (bytes.find("SD7") != std::string_view::npos) own.undergo(Action::paper_out);
    return bytes.find("SD7") == std::string_view::npos ? reply : std::string("\x80");
  });
  const LoopbackPrinter sound("sato-pv4");
  run::Plan plan =
      plan_of({station_at(sick, "sick"), station_at(sound, "sound")}, "  - {id: a, job: [SD7, ^cp]}\n" + queries(3));
  plan.shares = true;
  plan.surroundings.watch = [&](const std::string& station, const std::string& activity) {
    if (station == "sound" && activity == "a health check")
      comes_true([&] { return sick.received().find("SD7") != std::string::npos; });
  };
  const reports::RunRecord run = carry_out(plan);
  BOOST_TEST(run.tally() == "4 pass (1 flaky)");
  CHECK_CONTAINS(run.stations[0].set_aside, "the paper is out");
  BOOST_TEST(run.cases[0].station == "sound");
  BOOST_TEST(run.cases[0].attempts.at(0).station == "sick");
  BOOST_TEST(exists(path("run") / run.cases[0].attempts.at(0).traffic_file));
}

BOOST_FIXTURE_TEST_CASE(the_cases_of_a_station_that_was_set_aside_are_taken_up_by_a_resumed_run, Floor) {
  LoopbackPrinter printer("sato-pv4");
  printer.suffer(Action::cover_open);
  run::Plan plan = plan_of({station_at(printer, "bench")}, queries(3));
  const reports::RunRecord first = carry_out(plan);
  BOOST_TEST(first.tally() == "3 inconclusive");
  CHECK_CONTAINS(first.cases[2].reason, "was set aside");
  printer.suffer(Action::all_clear);
  plan.resume = true;
  const reports::RunRecord second = carry_out(plan);
  BOOST_TEST(second.tally() == "3 pass (1 flaky)");
  BOOST_TEST(second.stations[0].set_aside == "");
}

BOOST_FIXTURE_TEST_CASE(a_failure_that_does_not_come_again_is_flaky_and_one_that_does_stands, Floor) {
  for (const int faulty_prints : {1, 9}) {
    run::Plan plan = plan_of({run::virtual_station("sato-pv4", {})}, xor_label);
    plan.stations[0].faults.push_back(rig::command_fault(
        "lapse", Language::slcs, "BD", "", [left = std::make_shared<int>(faulty_prints)](const std::string& bytes) {
          return bytes.starts_with("BD100") && (*left)-- > 0 ? "BD100,30,130,85,O\r\n" : bytes;
        }));
    plan.policy.failure_retries = 2;
    plan.folder /= std::to_string(faulty_prints);
    const reports::RunRecord run = carry_out(plan);
    BOOST_TEST(run.tally() == (faulty_prints == 1 ? "1 pass (1 flaky)" : "1 fail"));
    BOOST_TEST(run.cases[0].attempts.size() == (faulty_prints == 1 ? 1U : 2U));
  }
}

BOOST_FIXTURE_TEST_CASE(a_dead_heater_sends_shared_cases_to_a_sound_printer, Floor) {
  const std::string crossed =
      "  - {id: c, title: '${n}', matrix: {n: [1, 2, 3, 4]}, job: [SW400, 'SL240,16,C', 'BD60,50,200,110,O', P1]}\n";
  run::Plan plan =
      plan_of({run::virtual_station("sato-pv4", {"dead-heater"}), run::virtual_station("sato-pv4", {})}, crossed);
  plan.stations[1].name = "sound";
  plan.shares = true;
  const reports::RunRecord run = carry_out(plan);
  BOOST_TEST(run.count(reports::Verdict::pass) == 4, run.tally());
  CHECK_CONTAINS(run.stations[0].set_aside, "hardware is at fault");
}

BOOST_FIXTURE_TEST_CASE(the_paper_budget_is_not_overdrawn, Floor) {
  // Each label and its gap are 203 dots, which is 25.4 mm.
  write_suite("  - {id: a, title: '${n}', matrix: {n: [1, 2, 3]}, job: [SW240, 'SL179,24', 'BD50,50,190,90,O', P1]}\n");
  BOOST_TEST(exits(run({"run", "s.yaml", "--model", "sato-pv4", "--out", "o", "--paper-budget", "0.06"}), 3));
  BOOST_TEST(verdicts("o") == "pass pass inconclusive ");
  BOOST_TEST(
      exits(run({"run", "s.yaml", "--model", "sato-pv4", "--out", "o", "--paper-budget", "0.07", "--resume"}), 3));
  BOOST_TEST(
      exits(run({"run", "s.yaml", "--model", "sato-pv4", "--out", "o", "--paper-budget", "0.08", "--resume"}), 0));
}

BOOST_FIXTURE_TEST_CASE(hooks_flash_once_and_wake_a_printer_that_is_silent, Floor) {
  const LoopbackPrinter printer("sato-pv4", {}, [this](auto& own, std::string_view bytes) {
    return exists(path("is-on")) ? own.feed(bytes) : "";
  });
  write_script("hook", "cd \"${0%/*}\"; echo \"$DOTPROOF_STATION $*\" >> calls; touch is-on; [ \"$1\" != broken ]");
  write_suite(queries(2));
  write_rig("sato-pv4", printer.address().uri(), "patience: 1, power-cycle: 'command://./hook?arg=socket 3'");
  BOOST_TEST(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "woken"}), 0));
  write_rig("sato-pv4", printer.address().uri(), "flash: 'command://./hook?arg=$(new).bin'");
  for (int time = 0; time < 2; ++time)
    BOOST_TEST(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "flashed", "--resume"}), 0));
  BOOST_TEST(text("calls") == "bench socket 3\nbench $(new).bin\n");
  write_rig("sato-pv4", printer.address().uri(), "flash: 'command://./hook?arg=broken'");
  BOOST_TEST(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "not"}), 3));
  CHECK_CONTAINS(text("stdout"), "it could not be flashed");
}

BOOST_FIXTURE_TEST_CASE(ctrl_c_leaves_a_report_and_resuming_refuses_other_firmware_or_suites, Floor) {
  const std::vector<std::string> command{"run", "s.yaml", "--rig", "rig.yaml", "--out", "o", "--resume"};
  const std::string slow =
      "  - {id: slow, title: '${n}', matrix: {n: [1, 2, 3, 4, 5]}, job: [SW240, 'SL179,24', 'BD50,50,190,90,O', P1]}\n";
  write_suite(queries(1) + slow);
  write_rig("sato-pv4", "virtual://?firmware=1&speed=1");
  const pid_t process = start(command);
  BOOST_TEST(await("[1/6]") != "");
  kill(process, SIGINT);
  BOOST_TEST(exits(wait_for(process), 3));
  BOOST_TEST(json("o/results.json")["complete"] == false);
  BOOST_TEST(exits(run({"verify", "o"}), 0));
  write_rig("sato-pv4", "virtual://?firmware=2");
  BOOST_TEST(exits(run(command), 2));
  CHECK_CONTAINS(text("stderr"), "its firmware has changed from 1 to 2");
  write_rig("sato-pv4", "virtual://?firmware=1");
  write_suite(queries(1) + changed(slow, "id: slow", "id: slow, covers: [BD]"));
  BOOST_TEST(exits(run(command), 2));
  CHECK_CONTAINS(text("stderr"), "the suites have changed");
  BOOST_TEST(exits(run({"verify", "o"}), 0));
  write_suite(queries(1) + slow);
  BOOST_TEST(exits(run(command), 0));
}

BOOST_FIXTURE_TEST_CASE(only_a_terminal_gets_a_line_for_each_station, Floor) {
  write_suite(queries(2));
  const std::string command = DOTPROOF_PROGRAM " run s.yaml --model sato-pv4 --unattended --out ";
  BOOST_TEST(exits(system("TERM=xterm script -qec '" + command + "live' /dev/null"), 0));
  CHECK_CONTAINS(text("stdout"), "virtual  2 pass; done");
  BOOST_TEST(exits(system("TERM=xterm " + command + "plain"), 0));
  BOOST_TEST(text("stdout").find('\033') == std::string::npos);
}

BOOST_FIXTURE_TEST_CASE(a_disk_that_fills_up_costs_no_result, Floor) {
  write_suite(queries(150));
  // No file may grow beyond 50 kB, which the journal reaches in the middle of a line.
  BOOST_TEST(exits(system("trap '' XFSZ; ulimit -f 100; " DOTPROOF_PROGRAM " run s.yaml --model sato-pv4 --out o"), 3));
  CHECK_CONTAINS(text("stderr"), "cannot be written");
  const auto decided = std::ranges::count(text("stdout"), '\n');
  BOOST_TEST(decided > 20);
  std::ofstream(path("o/journal.jsonl"), std::ios::app) << std::string(100, '\0') << "}}\n";
  BOOST_TEST(exits(run({"run", "s.yaml", "--model", "sato-pv4", "--out", "o", "--resume"}), 0));
  CHECK_CONTAINS(text("stdout").substr(0, 9), fmt::format("{}/150]", decided + 1));
  CHECK_CONTAINS(text("stdout"), "pass: 150 pass");
}

// "-- all" after the test's name kills 50 runs.
BOOST_FIXTURE_TEST_CASE(a_run_that_is_killed_at_any_moment_and_resumed_has_the_same_verdicts, Floor) {
  write_suite(queries(6) + xor_label + "  - {id: bar, job: [SW240, 'SL120,0', 'BD50,40,190,70,O', P1]}\n");
  write_file(path("rig.yaml"),
             "format: 1\nstations:\n  - {name: a, model: sato-pv4, printer: 'virtual://?fault=xor-as-or'}\n"
             "  - {name: b, model: sato-pv4, printer: 'virtual://?fault=dead-heater'}\n");
  const auto command = [](const std::string& out) {
    return std::vector<std::string>{"run", "s.yaml", "--rig", "rig.yaml", "--out", out, "--resume"};
  };
  const auto start_time = rig::Clock::now();
  BOOST_TEST(exits(run(command("whole")), 1));
  const auto duration = rig::Clock::now() - start_time;
  std::mt19937 chance(8);
  for (int round = boost::unit_test::framework::master_test_suite().argc > 1 ? 50 : 8; round > 0; --round) {
    const std::string out = std::to_string(round);
    const pid_t process = start(command(out));
    std::this_thread::sleep_for(duration * std::uniform_real_distribution(0.0, 1.0)(chance));
    kill(process, SIGKILL);
    wait_for(process);
    const std::string before = text("stdout");
    BOOST_TEST_MESSAGE("killed after " << std::ranges::count(before, '[') << " lines");
    BOOST_TEST(exits(run(command(out)), 1));
    BOOST_TEST(verdicts(out) == verdicts("whole"));
    for (const std::string_view line : split(before, '\n')) {
      if (line.starts_with('['))
        BOOST_TEST(text("stdout").find(std::string(line.substr(line.find(':') - 1)) + "\n") == std::string::npos,
                   line << " again");
    }
    BOOST_TEST(exits(run({"verify", out}), 0));
  }
}

BOOST_AUTO_TEST_SUITE_END()
