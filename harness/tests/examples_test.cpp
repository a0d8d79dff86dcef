#include "harness/tests/shell.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(examples_test)

struct Examples : Shell {
  Examples() {
    write_suite(
        "  - {id: idle, job: ^cp}\n  - {id: xor, job: [SW240, 'SL120,0', 'BD50,40,190,70,O', 'BD100,30,130,85,E', "
        "P1]}\n");
    write_rig("sato-pv4", "virtual://?fault=xor-as-or");
    create_directory(path("bin"));
    create_symlink(DOTPROOF_PROGRAM, path("bin/dotproof"));
  }

  [[nodiscard]] int as_user(const std::string& line) const {
    return system("export PATH=$PWD/bin:$PATH RIG=rig.yaml SUITES=s.yaml; " + line);
  }

  std::string folder = DOTPROOF_SOURCE "/docs/examples/";
};

BOOST_FIXTURE_TEST_CASE(systemd_takes_the_timer_and_its_script_keeps_a_history, Examples) {
  BOOST_TEST(exits(system("for unit in dotproof-nightly.service dotproof-nightly.timer dotproof-agent.service; do sed "
                          "\"s,=dotproof-nightly,=" +
                          folder + "dotproof-nightly,; s,=dotproof farm,=" DOTPROOF_PROGRAM " farm,\" " + folder +
                          "$unit > $unit; done; "
                          "systemd-analyze verify ./dotproof-*.service ./dotproof-nightly.timer 2>&1 | grep dotproof"),
                   1));
  BOOST_TEST(exits(system("systemd-analyze verify ./dotproof-nightly.timer"), 0));
  BOOST_TEST(exits(as_user("RUNS=runs " + folder + "dotproof-nightly"), 1));
  BOOST_TEST(json("runs/history.json")["printers"][0]["cases"][0]["id"] == "s/xor");
  // As after a power cut: the same night's run is carried on, and nothing is printed again.
  BOOST_TEST(exits(as_user("RUNS=runs " + folder + "dotproof-nightly"), 1));
  BOOST_TEST(text("stdout").find("[1/2]") == std::string::npos);
}

BOOST_FIXTURE_TEST_CASE(the_jobs_of_the_ci_example_run_their_shards_and_merge_them, Examples) {
  const auto script_of = [this](const std::string& job) {
    return "sed -n '/^" + job + ":/,/^$/s/^    - //p' " + folder + "gitlab-ci.yml | sh -e";
  };
  BOOST_TEST(exits(as_user("export CI_NODE_TOTAL=2; for i in 1 2; do export CI_NODE_INDEX=$i; " + script_of("print") +
                           " || exit; done"),
                   0));
  BOOST_TEST(exits(as_user(script_of("verdict")), 1));
  BOOST_TEST(verdicts("conformance") == "pass fail ");
}

BOOST_AUTO_TEST_SUITE_END()
