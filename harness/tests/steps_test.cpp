#include <thread>

#include "harness/tests/support.hpp"
#include "rig/links/tcp_server.hpp"

using namespace dotproof;
using namespace std::chrono_literals;

namespace {

reports::CaseRecord on_virtual(const std::string& text, const std::vector<std::string>& faults = {}) {
  const TemporaryFolder folder;
  return run_on(run::virtual_station("bixolon-xt5-40", faults), cases(text), folder / "run").cases.at(0);
}

std::string step_label(const std::string& commands) {
  return "[SW240, 'SL110,0', " + commands + ", P1]";
}

struct Visit {
  reports::CaseRecord record;
  std::string received;
};

/// Runs a case on a printer on loopback that answers each status query, but for the one after `last_word`.
Visit on_real(const std::string& text, const std::set<Lasting>& allowed, const std::string& last_word = "never") {
  Visit visit;
  const auto answer = [&](std::string_view bytes) {
    visit.received += bytes;
    return std::string(bytes.ends_with("^cu\r\n") && !visit.received.ends_with(last_word + "\r\n^cu\r\n") ? 1 : 0,
                       '\0');
  };
  rig::TcpServer server({"127.0.0.1", 0}, {answer, [] {}});
  std::jthread thread([&server] { server.run(); });
  const TemporaryFolder folder;
  const run::Station station{
      "real", load_model("bixolon-xt5-40"), rig::LinkAddress::of(server.address()), {}, false, allowed, "SA7\r\n"};
  visit.record =
      run::execute({{station}, cases(text), true, folder / "run", false, {300ms}}, [](const auto&, const auto&) {
      }).cases.at(0);
  server.stop();
  thread.join();
  return visit;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(steps_test)

BOOST_AUTO_TEST_CASE(two_jobs_that_should_print_the_same_are_compared) {
  // The reference leaves vector text open, so only the comparison can see the margin go.
  const std::string text = "  - {id: a, job: " + step_label("'SM6,0', \"V50,40,U,30,30,0,N,N,N,0,L,0,'Ab'\"") +
                           ", same-as: " + step_label("\"V56,40,U,30,30,0,N,N,N,0,L,0,'Ab'\"") + "}\n";
  BOOST_TEST(name_of(on_virtual(text).verdict) == "pass");
  BOOST_TEST(on_virtual(text, {"margin-ignored"}).findings.at(0).kind == "not-same");
}

BOOST_AUTO_TEST_CASE(so_are_two_that_should_differ) {
  const std::string text = "  - {id: a, job: " + step_label("'SM6,0', \"V50,40,U,30,30,0,N,N,N,0,L,0,'Ab'\"") +
                           ", differs-from: " + step_label("\"V50,40,U,30,30,0,N,N,N,0,L,0,'Ab'\"") + "}\n";
  BOOST_TEST(name_of(on_virtual(text).verdict) == "pass");
  BOOST_TEST(on_virtual(text, {"margin-ignored"}).findings.at(0).kind == "not-different");
}

BOOST_AUTO_TEST_CASE(the_reference_must_bear_out_a_comparison) {
  CHECK_CONTAINS(
      error_of([] {
        on_virtual("  - {id: a, job: " + step_label("'BD50,40,90,60,O'") + ", same-as: " + step_label("CB") + "}\n");
      }),
      "expects two jobs to print the same dots");
}

BOOST_AUTO_TEST_CASE(a_value_out_of_range_is_observed_whatever_the_printer_does) {
  const std::string text = "  - {id: a, job: " + step_label("\"T40,30,0,5,2,0,0,N,N,'Wide'\"") + "}\n";
  BOOST_TEST(name_of(on_virtual(text).verdict) == "observed");
  BOOST_TEST(name_of(on_virtual(text, {"multiplier-ignored"}).verdict) == "observed");
}

BOOST_AUTO_TEST_CASE(lasting_changes_need_permission) {
  for (const auto& [job, words] : {std::pair<std::string, std::string>{"SA5", "settings"},
                                   {"\"TD'DP_X'\"", "flash"},
                                   {"\"TD'Mine'\"", "flash,delete"},
                                   {"ID*", "flash,delete"}}) {
    const Visit visit = on_real("  - {id: a, job: " + job + "}\n", {});
    BOOST_TEST(name_of(visit.record.verdict) == "skipped");
    BOOST_TEST(visit.record.reason.ends_with("--allow " + words), visit.record.reason);
    BOOST_TEST(visit.received.empty());
  }
}

BOOST_AUTO_TEST_CASE(settings_are_put_back_even_if_the_printer_falls_silent) {
  const Visit visit =
      on_real("  - {id: a, steps: [{job: SA5}, {job: SA6}], finally: SA0}\n", {Lasting::settings}, "SA5");
  BOOST_TEST(name_of(visit.record.verdict) == "inconclusive");
  BOOST_TEST(visit.received.find("SA6") == std::string::npos);
  CHECK_CONTAINS(visit.received, "SA0\r\nSA7\r\n");
}

BOOST_AUTO_TEST_CASE(a_power_cycle_needs_a_virtual_printer) {
  const std::string text =
      "  - {id: a, steps: [{job: 'SM9,9'}, {operator: power-cycle}, {job: " + step_label("'BD50,40,90,60,O'") + "}]}\n";
  BOOST_TEST(name_of(on_virtual(text).verdict) == "pass");
  CHECK_CONTAINS(on_real(text, {}).record.reason, "needs an operator for the step power-cycle");
}

BOOST_AUTO_TEST_CASE(a_case_is_skipped_on_a_model_that_it_is_not_for) {
  CHECK_CONTAINS(on_real("  - {id: a, requires: {dpi: [300, 600]}, job: ^cp}\n", {}).record.reason,
                 "dpi is 300 or 600");
  CHECK_CONTAINS(on_real("  - {id: a, job: SB1}\n", {}).record.reason, "SB is not a command of");
}

BOOST_AUTO_TEST_SUITE_END()
